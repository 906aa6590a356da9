import { coreOf } from '../../core/mock/handle.ts';
import { doNothing, errorOf } from '../../core/runtime/builtins.ts';
import { unawaitedCheckOf } from '../../core/runtime/running-checks.ts';
import { emptyScope, endScope, isWithin, runningScopes, type Scope } from '../../core/runtime/scope.ts';
import { fixturesOf } from '../../core/third-party/runners.ts';
import { restoreScope } from '../patching/restore.ts';

/** The mocks on the context that the runner has passed in `args`. */
export function mocksAmongFixtures(args: readonly unknown[]): object[] {
  return fixturesOf(args).flatMap(value => coreOf(value)?.double.mock ?? []);
}

/** Ends a test: restores its patches, refuses a check that is still running, and then runs `check`. */
export function closeScope(scope: Scope, check: () => void): void {
  // An isolated test that is still running inside a hooked one has timed out.
  if (scope.kind === 'hooked')
    for (const inner of runningScopes()) if (inner !== scope && isWithin(inner, scope)) abandonScope(inner);
  endScope(scope);
  try {
    const unawaited = unawaitedCheckOf(scope);
    restoreScope(scope);
    if (unawaited) throw unawaited;
    check();
  } finally {
    emptyScope(scope);
  }
}

/** Ends a test whose own failure is the one to report. */
export function closeQuietly(scope: Scope): void {
  errorOf(() => closeScope(scope, doNothing));
}

/** Ends a test that the runner has given up on. */
export function abandonScope(scope: Scope): void {
  scope.abandoned = true;
  closeQuietly(scope);
}
