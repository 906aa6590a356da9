import {
  hookedScope,
  isolatedScope,
  isWithin,
  nearestLive,
  runningScopes,
  type Obligation,
  type Scope,
} from './scope.ts';

interface CalledMock {
  /** The test that made it. */
  readonly scope: Scope | undefined;
  /** The order at which it was made, or last cleared. */
  readonly since: number;
  readonly arrangements: readonly Obligation[];
}

interface Blame {
  /** The tests that own the mock, or made the call. */
  readonly responsible: readonly Scope[];
  /** The tests that may have caused the call. They fail too, since one of them would otherwise pass wrongly. */
  readonly suspected: readonly Scope[];
}

/** The tests that must fail for an unexpected call that is being made on `mock`. */
export function testsToBlame(mock: CalledMock): Blame {
  const blame = isolatedTestsToBlame(mock);
  const hooked = hookedScope();
  if (!hooked || blame.responsible.length > 0 || blame.suspected.some(scope => isWithin(scope, hooked)))
    return blame;
  // A call on the mock of an earlier test is taken to trail behind that test, unless this one uses the mock too.
  const isLeftOver = mock.scope !== undefined && !nearestLive(mock.scope);
  const isInUse =
    !isLeftOver ||
    mock.since > hooked.openedAt ||
    hasArranged(hooked, mock) ||
    hooked.fixtures().includes(mock);
  return isInUse ? { ...blame, responsible: [hooked] } : blame;
}

/** Async context alone cannot say: a server or a timer keeps that of whoever started it, whichever test it works for. */
function isolatedTestsToBlame(mock: CalledMock): Blame {
  const caller = isolatedScope();
  const maker = nearestLive(mock.scope);
  // Before version 30, Jest runs concurrent tests beside a hooked one, whose mocks are not theirs.
  const running = runningScopes().filter(
    scope => scope.kind === 'isolated' && (maker?.kind !== 'hooked' || isWithin(scope, maker)),
  );
  const owners =
    maker?.kind === 'isolated' ? [maker] : running.filter(({ fixtures }) => fixtures().includes(mock));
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
