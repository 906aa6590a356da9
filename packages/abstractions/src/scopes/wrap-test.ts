import type { AnyFunction, Untyped } from '../contracts/functions.ts';
import { inLibrary, requireFunction } from '../runtime/boundary.ts';
import { apply, isThenable } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { endsWithDone, testName } from './runners.ts';

/** What a wrapper knows of the test that it is around. */
export interface TestContext {
  /** The test's name, where the runner tells it; else the name of its function. */
  readonly name: string;
  readonly thisValue: unknown;
  /** What the runner passed to the test function. */
  readonly args: readonly unknown[];
}

/** Wraps a test function. The result goes to the runner in its place. */
export type TestWrapper = <Test extends AnyFunction>(test: Test) => Test;

/**
 * Makes a wrapper for test functions. `run` runs the test and gives its result, which is a promise if the
 * test is asynchronous or takes a `done` callback.
 *
 * @example
 * const twice = wrapTest(async run => {
 *   await run();
 *   await run();
 * });
 * test('is repeatable', twice(() => { … }));
 */
export function wrapTest(around: (run: () => unknown, context: TestContext) => unknown): TestWrapper {
  inLibrary(wrapTest, () => requireFunction(around, 'wrapTest', 'wrapTest((run, context) => run())'));
  return function wrap<Test extends AnyFunction>(test: Test): Test {
    return inLibrary(wrap, () => {
      requireFunction(test, 'A test wrapper', "test('name', isolated(() => { … }))");
      function wrapped(this: unknown, ...args: unknown[]): unknown {
        const { context, takesDone } = inLibrary(wrapped, () => ({
          context: { name: testName(test, this, args), thisValue: this, args },
          takesDone: endsWithDone(test, this, args),
        }));
        if (!takesDone) return runAround(around, () => apply(test, this, args), context);
        const done = args.at(-1) as (error?: unknown) => void;
        const finish = async (): Promise<unknown> =>
          runAround(around, () => runUntilDone(test, context), context);
        // Runners take a falsy argument for success.
        finish().then(
          () => done(),
          (error: unknown) => done(error || new Error(`The test failed with ${String(error)}.`)),
        );
        return undefined;
      }
      return disguise(wrapped, test);
    });
  };
}

/** Runners read the arity to know of `done`, and Vitest reads the source for the names of fixtures. */
function disguise<Test extends AnyFunction>(wrapped: Function, test: Test): Test {
  return Object.defineProperties(Object.assign(wrapped, test), {
    name: { value: test.name },
    length: { value: test.length },
    toString: { value: () => test.toString(), configurable: true, writable: true },
  });
}

/** A wrapper that forgets to run the test, or to wait for it, must not turn a failing test into a passing one. */
function runAround(
  around: Parameters<typeof wrapTest>[0],
  start: () => unknown,
  context: TestContext,
): unknown {
  let runs = 0;
  const unfinished: (PromiseLike<unknown> | undefined)[] = [];
  const run = (): unknown => {
    runs++;
    const result = start();
    if (isThenable(result)) {
      const index = unfinished.length;
      unfinished[index] = result;
      const forget = (): void => (unfinished[index] = undefined);
      result.then(forget, forget);
    }
    return result;
  };
  const conclude = (result: unknown): unknown =>
    inLibrary(conclude, () => {
      if (runs === 0) {
        throw misuse(
          'The test wrapper ended without running the test.',
          'Call run() inside wrapTest((run, context) => …).',
        );
      }
      const pending = unfinished.filter(isThenable);
      return pending.length === 0 ? result : Promise.all(pending).then(() => result);
    });

  const result = around(run, context);
  return isThenable(result) ? result.then(conclude) : conclude(result);
}

function runUntilDone(test: AnyFunction, { thisValue, args }: TestContext): Promise<void> {
  const runnersDone = args.at(-1) as (error?: unknown) => void;
  return new Promise((resolve, reject) => {
    let isDone = false;
    let conclude: (() => void) | undefined;
    let hasReturned = false;
    const done = (error?: Untyped): void => {
      if (isDone) return runnersDone(error || new Error('done() was called more than once.'));
      isDone = true;
      conclude = () => (error ? reject(error) : resolve());
      if (hasReturned) conclude();
    };
    // A test that throws after calling done has failed, so an early done waits for the return.
    const result = apply(test, thisValue, args.with(-1, done));
    hasReturned = true;
    if (isThenable(result)) result.then(() => conclude?.(), reject);
    else conclude?.();
  });
}
