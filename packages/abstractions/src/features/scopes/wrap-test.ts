import type { AnyFunction } from '../../contracts/functions.ts';
import { entryPoint, inLibrary, requireFunction } from '../../core/runtime/boundary.ts';
import { apply, isThenable } from '../../core/runtime/builtins.ts';
import { misuse } from '../../core/runtime/errors.ts';
import { findDone } from './find-done.ts';
import { withGeneratorRun } from './generators.ts';
import { followJasmine } from '../../core/third-party/jasmine.ts';
import { reportTo, runUntilDone } from './run-until-done.ts';
import { testName } from '../../core/third-party/runners.ts';
import { TestRun } from './test-run.ts';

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
  requireFunction(around, 'wrapTest', 'wrapTest((run, context) => run())');
  return entryPoint<TestWrapper>(test => wrap(test, around, { acceptsThrowFromDoneTest: false }));
}

type Around = Parameters<typeof wrapTest>[0];

interface WrapOptions {
  /**
   * Whether `run` may throw, in place of rejecting, when a test that takes `done` throws at once. The error
   * then reaches the runner as a throw, which is how Jasmine's `pending()` works.
   */
  readonly acceptsThrowFromDoneTest: boolean;
}

export function wrap<Test extends AnyFunction>(test: Test, around: Around, options: WrapOptions): Test {
  requireFunction(test, 'A test wrapper', "test('name', isolated(() => { … }))");
  const body = withGeneratorRun(test);
  followJasmine();
  // No runner starts a test before the code that declares it has ended.
  let isJustWrapped = true;
  void Promise.resolve().then(() => (isJustWrapped = false));

  function wrapped(this: unknown, ...args: unknown[]): unknown {
    const { context, done } = inLibrary(wrapped, () => ({
      context: { name: testName(this, args) ?? test.name, thisValue: this, args },
      done: findDone({ test, thisValue: this, args, isJustWrapped }),
    }));
    if (!done) return runAround(around, () => apply(body, this, args), context);
    const start = (): Promise<void> => runUntilDone(body, this, args, done);
    if (options.acceptsThrowFromDoneTest) return reportTo(done, this, runAround(around, start, context));
    const finish = async (): Promise<unknown> => runAround(around, async () => start(), context);
    return reportTo(done, this, finish());
  }
  return disguise(wrapped, test);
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
function runAround(around: Around, start: () => unknown, context: TestContext): unknown {
  let runs = 0;
  const asyncRuns: TestRun[] = [];
  const run = (): unknown => {
    runs++;
    const result = start();
    return isThenable(result) ? (asyncRuns[asyncRuns.length] = new TestRun(result)).promise : result;
  };
  const conclude = entryPoint((result: unknown): unknown => {
    if (runs === 0) {
      throw misuse(
        'The test wrapper ended without running the test.',
        'Call run() inside wrapTest((run, context) => …).',
      );
    }
    const unseen = asyncRuns.filter(({ isUnseen }) => isUnseen).map(({ promise }) => promise);
    return unseen.length === 0 ? result : Promise.all(unseen).then(() => result);
  });

  const result = around(run, context);
  return isThenable(result) ? result.then(conclude) : conclude(result);
}
