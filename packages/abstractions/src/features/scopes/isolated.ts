import type { AnyFunction } from '../../contracts/functions.ts';
import { coreOf } from '../../core/mock/handle.ts';
import { checkKeys } from '../../core/mock/options.ts';
import { entryPoint, inLibrary } from '../../core/runtime/boundary.ts';
import { isThenable } from '../../core/runtime/builtins.ts';
import { unawaitedCheckOf } from '../../core/runtime/running-checks.ts';
import { endScope, openScope, runInScope, type Scope } from '../../core/runtime/scope.ts';
import { fixturesOf, whenRunnerGivesUp } from '../../core/third-party/runners.ts';
import { verifyObligations } from '../../core/verification/verify.ts';
import { restoreScope } from '../patching/restore.ts';
import { wrap } from './wrap-test.ts';

/** Settings of `isolated`. */
export interface IsolatedOptions {
  /** Also fail if an arrangement or a `nextInstance` that the test made is unused. */
  readonly verifyAll?: boolean | undefined;
}

/**
 * Wraps a test function so that its patches are restored however it ends, and so that it fails if the
 * tested code swallowed an unexpected call.
 *
 * @example test('reads the clock', isolated(() => { spyOn(Date).when(d => d.now()).returns(0); … }));
 */
export function isolated<Test extends AnyFunction>(test: Test, options: IsolatedOptions = {}): Test {
  checkKeys(options, 'isolated', ['verifyAll']);
  return wrap(test, (run, { args }) => runIsolated(run, args, Boolean(options.verifyAll)), {
    acceptsThrowFromDoneTest: true,
  });
}

function runIsolated(run: () => unknown, args: readonly unknown[], verifiesAll: boolean): unknown {
  const { scope, stopWatching } = inLibrary(runIsolated, () => {
    const opened = openScope(fixturesOf(args).flatMap(value => coreOf(value)?.double.mock ?? []));
    // A test that timed out never ends, and its patches would stay for the next one.
    return { scope: opened, stopWatching: whenRunnerGivesUp(args, () => abandon(opened)) };
  });
  const pass = entryPoint((result: unknown): unknown => {
    stopWatching();
    const unawaited = close(scope);
    if (unawaited) throw unawaited;
    check(scope, verifiesAll);
    return result;
  });
  const fail = (error: unknown): never => {
    inLibrary(fail, stopWatching);
    closeAfterFailure(scope);
    throw error;
  };

  let result: unknown;
  try {
    result = runInScope(scope, run);
  } catch (error) {
    fail(error);
  }
  return isThenable(result) ? result.then(pass, fail) : pass(result);
}

/** Gives the refusal of a check that is still running. */
function close(scope: Scope): Error | undefined {
  endScope(scope);
  restoreScope(scope);
  return unawaitedCheckOf(scope);
}

function abandon(scope: Scope): void {
  scope.abandoned = true;
  closeAfterFailure(scope);
}

function closeAfterFailure(scope: Scope): void {
  try {
    inLibrary(closeAfterFailure, () => close(scope));
  } catch {
    // The test's own failure is the one to report.
  }
}

function check({ parent, unexpectedCalls, arrangements }: Scope, verifiesAll: boolean): void {
  // Async context can outlive the test, and would keep its mocks.
  const unexpected = unexpectedCalls.splice(0);
  const arranged = arrangements.splice(0);
  parent?.arrangements.push(...arranged);
  if (verifiesAll)
    verifyObligations('every arrangement of this test to be used, and no unexpected call', [
      ...unexpected,
      ...arranged,
    ]);
  else verifyObligations('no unexpected call in this test', unexpected);
}
