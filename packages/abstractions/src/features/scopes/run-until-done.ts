import { inLibrary } from '../../core/runtime/boundary.ts';
import { apply, doNothing, isThenable } from '../../core/runtime/builtins.ts';
import { isJasminesDone, relayedCallbacks, type Done } from './find-done.ts';
import { at } from '../../core/runtime/lookup.ts';

/**
 * Runs a test with a callback of its own in place of the runner's, and settles when that is called. What the
 * test throws before it has called back is thrown from here.
 */
export function runUntilDone(
  test: Function,
  thisValue: unknown,
  args: readonly unknown[],
  runnersDone: Done,
): Promise<void> {
  let resolve!: () => void;
  let reject!: (error: unknown) => void;
  const ended = new Promise<void>((onSuccess, onFailure) => {
    resolve = onSuccess;
    reject = onFailure;
  });
  let conclude: (() => void) | undefined;
  let hasReturned = false;
  const end = (hasFailed: boolean, error: unknown): void => {
    if (conclude) return runnersDone(error || new Error('done() was called more than once.'));
    conclude = hasFailed ? () => reject(error) : resolve;
    if (hasReturned || hasFailed) conclude();
  };
  const onReturn = (): void => {
    hasReturned = true;
    conclude?.();
  };
  const relayedArgs = inLibrary(runUntilDone, () =>
    args.with(args.lastIndexOf(runnersDone), imitate(runnersDone, end)),
  );

  // A test that throws after calling done has failed, so done waits for the return, and for a returned promise.
  try {
    const result = apply(test, thisValue, relayedArgs);
    if (isThenable(result)) result.then(onReturn, reject);
    else onReturn();
  } catch (error) {
    if (conclude) reject(error);
    else {
      // The throw is the test's failure. Nobody will wait for a `done` that comes after it.
      ended.catch(doNothing);
      throw error;
    }
  }
  return ended;
}

function imitate(runnersDone: Done, end: (hasFailed: boolean, error: unknown) => void): Done {
  // Jasmine alone fails a spec for `done(false)` or `done(null)`, and has `done.fail()`.
  const isJasmine = isJasminesDone(runnersDone);
  const done: Done = error => end(isJasmine ? error !== undefined : Boolean(error), error);
  relayedCallbacks.add(done);
  if (!isJasmine) return done;
  const fail: Done = error => end(true, error ?? new Error('done.fail() was called.'));
  return Object.assign(done, { fail });
}

/** Tells the runner how the wrapped test has ended. */
export function reportTo(done: Done, thisValue: unknown, outcome: unknown): undefined {
  const mochasTest = inLibrary(reportTo, () => at(thisValue, 'test') as { pending?: unknown } | undefined);
  const fail = (error: unknown): void => {
    // Mocha's `this.skip()` has ended the test already, and throws only to stop it.
    if (mochasTest?.pending === true) return;
    // Runners take a falsy argument for success.
    done(error || new Error(`The test failed with ${String(error)}.`));
  };
  inLibrary(reportTo, () => void (outcome as Promise<unknown>).then(() => done(), fail));
}
