import type { AnyFunction } from '../../contracts/functions.ts';
import { checkKeys } from '../../core/mock/options.ts';
import { entryPoint, inLibrary } from '../../core/runtime/boundary.ts';
import { isThenable } from '../../core/runtime/builtins.ts';
import { standing } from '../../core/runtime/guard.ts';
import { currentScope, isolatedScope, openScope, runInScope, type Scope } from '../../core/runtime/scope.ts';
import { isConcurrentJestTest } from '../../core/third-party/jest.ts';
import { whenRunnerGivesUp } from '../../core/third-party/runners.ts';
import { verifyObligations } from '../../core/verification/verify.ts';
import { findingsOf, report } from './findings.ts';
import { abandonScope, closeQuietly, closeScope, mocksAmongFixtures } from './lifetime.ts';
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
    const opened = open(args);
    // A test that timed out never ends, and its patches would stay for the next one.
    return {
      scope: opened,
      stopWatching: whenRunnerGivesUp(
        args,
        entryPoint(() => abandonScope(opened)),
      ),
    };
  });
  const pass = entryPoint((result: unknown): unknown => {
    stopWatching();
    closeScope(scope, () => check(scope, verifiesAll));
    return result;
  });
  const fail = (error: unknown): never => {
    inLibrary(fail, stopWatching);
    inLibrary(fail, () => closeQuietly(scope));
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

function open(args: readonly unknown[]): Scope {
  const hasNoHooks = isConcurrentJestTest();
  const parent = hasNoHooks ? isolatedScope() : currentScope();
  const guard = hasNoHooks ? standing.guard : parent?.guard;
  const fixtures = mocksAmongFixtures(args);
  return openScope({ parent, kind: 'isolated', guard, args, fixtures: () => fixtures });
}

function check(scope: Scope, verifiesAll: boolean): void {
  const { parent, guard, unexpectedCalls, arrangements } = scope;
  // The test around it answers for its arrangements, unless that is one of several.
  const hasHeir = parent?.live === true && !parent.isShared;
  if (hasHeir) parent.arrangements.push(...arrangements);
  if (guard) {
    const findings = findingsOf(scope, verifiesAll || guard.verifyAll === true);
    report(hasHeir && !verifiesAll ? findings.filter(({ kind }) => kind === 'swallowed') : findings);
  } else if (verifiesAll) {
    verifyObligations('every arrangement of this test to be used, and no unexpected call', [
      ...unexpectedCalls,
      ...arrangements,
    ]);
  } else verifyObligations('no unexpected call in this test', unexpectedCalls);
}
