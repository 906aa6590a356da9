import { currentScope, isWithin, nearestLive, runningScopes, type Obligation, type Scope } from './scope.ts';

interface CalledMock {
  /** The test that made it. */
  readonly scope: Scope | undefined;
  readonly arrangements: readonly Obligation[];
}

interface Blame {
  /** The tests that own the mock, or made the call. */
  readonly responsible: readonly Scope[];
  /** The tests that may have caused the call. They fail too, since one of them would otherwise pass wrongly. */
  readonly suspected: readonly Scope[];
}

/**
 * The tests that must fail for an unexpected call that is being made on `mock`. Async context alone cannot
 * say: a server or a timer keeps the context of whoever started it, whichever test it works for now.
 */
export function testsToBlame(mock: CalledMock): Blame {
  const running = runningScopes();
  const caller = currentScope();
  const maker = nearestLive(mock.scope);
  const owners = maker ? [maker] : running.filter(({ fixtures }) => fixtures.includes(mock));
  const isCallersToUse = owners.length === 0 || owners.some(owner => isWithin(caller, owner));
  const responsible = caller && isCallersToUse ? [caller] : owners;

  // Calls that trail behind a test, on its own mock, must not fail the tests after it.
  const isLeftOver = mock.scope?.live === false;
  const isSuspected = (scope: Scope): boolean => {
    // A test's server or timer also works for the subtests that run inside it.
    if (!isLeftOver && responsible.some(outer => isWithin(scope, outer))) return true;
    if (owners.length > 0) return false;
    if (!caller) return !isLeftOver || hasArranged(scope, mock);
    return !isWithin(caller, scope) && hasArranged(scope, mock) && !hasArranged(caller, mock);
  };
  return {
    responsible,
    suspected: running.filter(scope => !responsible.includes(scope) && isSuspected(scope)),
  };
}

function hasArranged(scope: Scope, mock: CalledMock): boolean {
  const ofMock = new Set(mock.arrangements);
  return scope.arrangements.some(arrangement => ofMock.has(arrangement));
}
