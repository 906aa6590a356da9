import { inLibrary } from '../runtime/boundary.ts';
import { apply, isThenable, nodeModule } from '../runtime/builtins.ts';
import { shared } from '../runtime/shared.ts';
import { ADDED_CALLBACK } from '../values/known-objects.ts';
import { isRecord } from '../values/value-type.ts';
import { mockedValues } from '../runtime/mocked.ts';

/** Under this key a function tells `util.promisify` what to give in place of a wrapper around it. */
export const PROMISIFY: symbol = Symbol.for('nodejs.util.promisify.custom');

/** How the callback form of a function stands for its promise form. */
interface Convention {
  withCallback(args: unknown[], callback: Function): unknown[];
  /** What the promise resolves to; it throws what the promise rejects with. */
  outcome(results: unknown[], args: unknown[]): unknown;
}

const USUAL: Convention = {
  withCallback: (args, callback) => [...args, callback],
  outcome([error, value]) {
    if (error) throw error;
    return value;
  },
};
const EXEC: Convention = {
  ...USUAL,
  outcome([error, stdout, stderr]) {
    // A fake for a runner's spy, which has no promise form, puts the output into its error or its one result.
    if (error) throw Object.assign(error, { stdout, stderr }, stdout === undefined && { ...error });
    return isRecord(stdout) && stderr === undefined ? stdout : { stdout, stderr };
  },
};

/** By the name of one of Node's functions: its module, and its convention. */
const NODE_CONVENTIONS = new Map<string, [string, Convention]>([
  ['exec', ['child_process', EXEC]],
  ['execFile', ['child_process', EXEC]],
  ['exists', ['fs', { ...USUAL, outcome: ([exists]) => exists }]],
  [
    'setTimeout',
    ['timers', { withCallback: ([delay], callback) => [callback, delay], outcome: (_, [, value]) => value }],
  ],
  ['setImmediate', ['timers', { withCallback: (_, callback) => [callback], outcome: (_, [value]) => value }]],
]);

/** By the callback that a promise form passes: what to run where the original would run. */
const realForms = shared('realPromiseForms', () => new WeakMap<object, () => unknown>());

/**
 * The promise form of a mocked function. The real one calls the original directly; this one calls the mock, with
 * a callback. Only where the mock would run the original does the real promise form run.
 */
export function promisified(mocked: Function, original: Function, realForm: Function): Function {
  const convention = conventionOf(original);
  return function promiseForm(this: unknown, ...args: unknown[]): unknown {
    let real: unknown;
    let settle!: (results: unknown[]) => void;
    const promise = new Promise<unknown[]>(resolve => (settle = resolve)).then(results =>
      convention.outcome(results, args),
    );
    const callback = (...results: unknown[]): void => settle(results);
    (callback as unknown as Record<symbol, boolean>)[ADDED_CALLBACK] = true;
    const runRealForm = (): void => void (real = apply(realForm, this, args));
    inLibrary(promiseForm, () => realForms.set(callback, runRealForm));
    try {
      const child = apply(mocked, this, convention.withCallback(args, callback));
      // An arrangement may answer the promise form directly, with `resolves` or `rejects`.
      if (real !== undefined || isThenable(child)) return real ?? child;
      return convention === EXEC ? Object.assign(promise, { child }) : promise;
    } catch (error) {
      return Promise.reject(error);
    }
  };
}

/** While it is patched, Node's function is a mocked one. A user's function may have the same name. */
function conventionOf(original: Function): Convention {
  const [module, convention] = NODE_CONVENTIONS.get(original.name) ?? [];
  const nodes =
    module === undefined ? undefined : nodeModule<Record<string, unknown>>(`node:${module}`)?.[original.name];
  return nodes === original || mockedValues.has(nodes) ? convention! : USUAL;
}

/** The function to run as the original of a call with these arguments. */
export function realFormOf(original: Function, args: readonly unknown[]): Function {
  return realForms.get(args.at(-1) as object) ?? realForms.get(args[0] as object) ?? original;
}
