import { inLibrary } from '../../core/runtime/boundary.ts';
import { doNothing } from '../../core/runtime/builtins.ts';
import { endStackAtSites } from '../../core/runtime/errors.ts';
import { standing, type Guard } from '../../core/runtime/guard.ts';
import { at } from '../../core/runtime/lookup.ts';
import { runningChecks, unawaitedCheckOf } from '../../core/runtime/running-checks.ts';
import { hookedScope, isWithin, openScope, type Scope } from '../../core/runtime/scope.ts';
import { shared } from '../../core/runtime/shared.ts';
import type { Ending, HookedTest } from '../../core/third-party/hooked-test.ts';
import { findingsOf, report, type Finding } from './findings.ts';
import { closeQuietly, closeScope, mocksAmongFixtures } from './lifetime.ts';

/** A test between its first hook and its end. */
interface GuardedTest {
  readonly hooked: HookedTest;
  readonly scope: Scope;
  /** One for each call of `guardTests` that covers it, and those whose `afterEach` is still to come. */
  readonly guards: Set<Guard>;
  readonly waiting: Set<Guard>;
  /** What an `afterEach` has cleared away before the guard could look. */
  readonly cleared: Finding[];
  afterHooks: (hooksThis: unknown) => void;
}

/** Oldest first. */
const tests = shared('guardedTests', (): GuardedTest[] => []);

export function beforeTest(hooked: HookedTest, guard: Guard, args: unknown[]): void {
  standing.isUsed = true;
  let test = tests.findLast(other => other.hooked.id === hooked.id);
  if (test?.guards.has(guard)) {
    // An earlier attempt whose hooks were cut short. Without an id, it may be a neighbour.
    if (hooked.id !== undefined) abandon(test);
    test = undefined;
  }
  test ??= start(hooked, args);
  test.guards.add(guard);
  test.waiting.add(guard);
  test.scope.guard = { ...test.scope.guard, ...guard };
}

export function afterTest(id: unknown, guard: Guard, hooksThis: unknown): void {
  const test = tests.find(({ hooked, waiting }) => hooked.id === id && waiting.has(guard));
  test?.waiting.delete(guard);
  if (test?.waiting.size === 0) test.afterHooks(hooksThis);
}

/** Lets go of the running tests, and takes the guard's settings away. Gives the means to put those back. */
export function liftGuard(): () => void {
  for (const test of tests.toReversed()) abandon(test);
  const { guard, isUsed } = standing;
  standing.guard = undefined;
  return () => {
    standing.guard = guard;
    standing.isUsed = isUsed;
  };
}

function start(hooked: HookedTest, args: unknown[]): GuardedTest {
  const test: GuardedTest = {
    hooked,
    scope: scopeFor(hooked, args),
    guards: new Set(),
    waiting: new Set(),
    cleared: [],
    afterHooks: doNothing,
  };
  tests.push(test);
  if (!test.scope.isShared) test.scope.aroundClear = clear => keepFindings(test, clear);
  const ending: Ending = {
    checkEarly: hasHooksToCome => forRunner(ending.checkEarly, () => checkEarly(test, hasHooksToCome)),
    finish: () => forRunner(ending.finish, () => finish(test)),
    abandon: () => inLibrary(ending.abandon, () => abandon(test)),
    whenSuspect: listener => whenSuspect(test, listener),
  };
  test.afterHooks = hooked.follow(ending);
  return test;
}

/** Below such a check there are only the runner's frames, and those by which the guard follows it. */
function forRunner(entry: Function, check: () => void): void {
  try {
    inLibrary(entry, check);
  } catch (error) {
    endStackAtSites(error);
    throw error;
  }
}

function scopeFor(hooked: HookedTest, args: unknown[]): Scope {
  const neighbours = tests.filter(other => !isInside(hooked, other.hooked));
  for (const { scope } of neighbours) scope.isShared = true;
  if (neighbours.length === 0 && !hooked.isBesideSuite) closeSharedScopes();
  const parent = hookedScope();
  if (parent?.isShared) return parent;
  const fixtures = (): object[] => mocksAmongFixtures(args);
  const scope = openScope({ parent, kind: 'hooked', guard: {}, args, fixtures });
  scope.isShared = hooked.isBesideSuite === true;
  return scope;
}

/** It is a subtest, or a test's own code plays the runner. */
function isInside(inner: HookedTest, outer: HookedTest): boolean {
  if (inner.id === undefined) return outer.id !== undefined;
  return outer.path !== undefined && inner.path !== outer.path && inner.path?.startsWith(outer.path) === true;
}

/** What concurrent tests have patched is restored once none of them runs. */
function closeSharedScopes(): void {
  for (let scope = hookedScope(); scope?.isShared; scope = hookedScope()) {
    if (tests.some(test => test.scope.isShared)) return;
    closeQuietly(scope);
  }
}

/** Tells whether the test has a scope of its own to close. */
function leave(test: GuardedTest): boolean {
  if (!tests.includes(test)) return false;
  tests.splice(tests.indexOf(test), 1);
  if (!test.scope.isShared) {
    // Subtests that were not awaited end with it.
    for (const inner of tests.filter(({ scope }) => isWithin(scope, test.scope))) abandon(inner);
    return true;
  }
  // The suite beside it may have patched for tests that are yet to start.
  if (!test.hooked.isBesideSuite) closeSharedScopes();
  return false;
}

function abandon(test: GuardedTest): void {
  if (leave(test)) closeQuietly(test.scope);
}

function finish(test: GuardedTest): void {
  if (test.hooked.verdict()?.state === 'excused') abandon(test);
  else if (leave(test)) closeScope(test.scope, () => report(worthTelling(test)));
}

function checkEarly(test: GuardedTest, hasHooksToCome: boolean): void {
  const { scope, hooked } = test;
  if (scope.isShared || hooked.verdict()?.state === 'excused') return;
  const unawaited = unawaitedCheckOf(scope);
  if (unawaited) throw unawaited;
  report(findingsOf(scope, scope.guard?.verifyAll === true && !hasHooksToCome));
}

function whenSuspect(test: GuardedTest, listener: () => void): void {
  const { scope } = test;
  if (runningChecks.size > 0 || worthTelling(test).length > 0) return listener();
  scope.onUnexpectedCall = () => {
    scope.onUnexpectedCall = undefined;
    listener();
  };
}

/** A test that has failed by itself hears only of what may explain that. */
function worthTelling({ scope, hooked, cleared }: GuardedTest): Finding[] {
  const findings = [...cleared, ...findingsOf(scope, scope.guard?.verifyAll === true)];
  const verdict = hooked.verdict();
  if (verdict?.state !== 'failed') return findings;
  const told = verdict.errors.map(error => at(error, 'message'));
  if (findings.some(({ cause }) => cause && told.includes(at(cause, 'message')))) return [];
  return findings.filter(({ kind }) => kind !== 'unused');
}

/** A test may clear a call to excuse it. An `afterEach` that resets a shared mock excuses nothing. */
function keepFindings({ scope, hooked, cleared }: GuardedTest, clear: () => void): void {
  if (!hooked.verdict()) return clear();
  const verifiesAll = scope.guard?.verifyAll === true;
  const before = findingsOf(scope, verifiesAll);
  clear();
  const left = new Set(findingsOf(scope, verifiesAll).map(({ obligation }) => obligation));
  cleared.push(...before.filter(({ obligation }) => !left.has(obligation)));
}
