import { guardTests, type GuardOptions, type RunnerHooks } from '@semantic-mocking/abstractions';

/** The hooks that `guardTests` has registered. */
export interface Hooks {
  before: () => void;
  after: () => void;
}

export function hooksOfGuard(options?: GuardOptions, expect?: RunnerHooks['expect']): Hooks {
  const hooks: Partial<Hooks> = {};
  guardTests(
    { beforeEach: hook => (hooks.before = hook), afterEach: hook => (hooks.after = hook), expect },
    options,
  );
  return hooks as Hooks;
}

/** Plays the runner for one test. */
export function guarded(test: () => unknown, { before, after }: Hooks = hooksOfGuard()): void {
  before();
  try {
    test();
  } catch (error) {
    try {
      after();
    } catch {
      // The test's own failure comes first.
    }
    throw error;
  }
  after();
}
