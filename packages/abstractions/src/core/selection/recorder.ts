import type { ArgumentsPattern } from '../matching/arguments.ts';
import { misuse } from '../runtime/errors.ts';
import { SELF, type Key, type Step } from './pattern.ts';

/** Asks a recorder for the function behind `anyCall` and `callStartingWith`. */
const SELECT_CALL: symbol = Symbol.for('@semantic-mocking/anyCall');

/** The remedy for every selector that selects no single thing. */
export const ONE_THING: string =
  'Select one call, read or write: m => m.find(1), m => m.title or m => { m.title = arg.any(); }.';

// A bound function can be called and constructed, and has no fixed property that a trap must report.
const TARGET = function () {}.bind(undefined);
const NO_ARGS: readonly unknown[] = [];

/** What one run of a selector has touched. */
export interface Recording {
  tip: Recorder | undefined;
  /** The first access that did not continue the chain. */
  branch: Recorder | undefined;
}

/**
 * Stands in for the mock inside a selector. Each access gives a new recorder that points back to this
 * one. The traps run as user code, so they call no built-in that could be patched.
 */
export class Recorder implements ProxyHandler<Function> {
  readonly proxy: Function;
  readonly previous: Recorder | undefined;
  readonly step: Step | undefined;
  readonly #recording: Recording;

  constructor(recording: Recording, previous?: Recorder, step?: Step) {
    this.#recording = recording;
    this.previous = previous;
    this.step = step;
    this.proxy = new Proxy(TARGET, this);
  }

  get(_target: Function, key: Key): unknown {
    if (key === SELECT_CALL) return (selected: ArgumentsPattern) => this.#call(selected);
    return this.#extend(this, { kind: 'read', key, args: NO_ARGS, where: undefined });
  }

  set(_target: Function, key: Key, value: unknown): boolean {
    this.#extend(this, { kind: 'write', key, args: [value], where: undefined });
    return true;
  }

  apply(_target: Function, _thisValue: unknown, args: unknown[]): unknown {
    return this.#call({ args, where: undefined });
  }

  construct(_target: Function, args: unknown[]): object {
    return this.#call({ args, where: undefined });
  }

  has(): never {
    throw unsupported("'key' in m");
  }

  ownKeys(): never {
    throw unsupported('{ ...m }');
  }

  deleteProperty(): never {
    throw unsupported('delete m.key');
  }

  /** A call takes the place of the read that fetched the method. */
  #call(selected: ArgumentsPattern): Function {
    return this.step?.kind === 'read'
      ? this.#extend(this.previous!, { kind: 'call', key: this.step.key, ...selected })
      : this.#extend(this, { kind: 'call', key: SELF, ...selected });
  }

  #extend(previous: Recorder, step: Step): Function {
    const recording = this.#recording;
    const next = new Recorder(recording, previous, step);
    if (recording.tip === this) recording.tip = next;
    else recording.branch ??= next;
    return next.proxy;
  }
}

/** The function that selects a call of `method`, which must be a recorder. The other two are for the message. */
export function callSelectorOf(
  method: unknown,
  apiName: string,
  exampleArguments: string,
): (selected: ArgumentsPattern) => unknown {
  const selectCall: unknown = typeof method === 'function' && Reflect.get(method, SELECT_CALL);
  if (typeof selectCall === 'function') return selectCall as (selected: ArgumentsPattern) => unknown;
  throw misuse(
    `${apiName} needs a method of the selector's parameter.`,
    `Write mock.when(m => ${apiName}(m.find${exampleArguments})), not ${apiName}(mock.instance.find${exampleArguments}).`,
  );
}

function unsupported(expression: string): Error {
  return misuse(`A selector cannot select ${expression}.`, ONE_THING);
}
