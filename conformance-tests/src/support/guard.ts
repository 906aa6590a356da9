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

/** Takes the running test from under the guard of a set-up file. Gives the means to put the guard's settings back. */
export function liftUsersGuard(): () => void {
  const guard = Reflect.get(globalThis, Symbol.for('@semantic-mocking/guard')) as
    { lift(): () => void } | undefined;
  return guard?.lift() ?? (() => {});
}
