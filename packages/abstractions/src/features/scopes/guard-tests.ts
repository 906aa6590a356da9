import type { Fallback, Unarranged } from '../../contracts/mock.ts';
import { checkKeys, checkOptions } from '../../core/mock/options.ts';
import { callOut, entryPoint, requireFunction } from '../../core/runtime/boundary.ts';
import { isObject } from '../../core/runtime/builtins.ts';
import { misuse } from '../../core/runtime/errors.ts';
import { standing, type Guard } from '../../core/runtime/guard.ts';
import { guardHooks } from '../../core/third-party/hooked-test.ts';
import { hookedTest } from '../../core/third-party/runners.ts';
import { format } from '../../core/values/format.ts';
import { afterTest, beforeTest, liftGuard } from './guarded-tests.ts';

/** Where the conformance suite finds the guard, since its cases make mistakes on purpose. */
const GUARD = Symbol.for('@semantic-mocking/guard');

/** What `guardTests` needs of the runner. */
export interface RunnerHooks {
  readonly beforeEach: (hook: () => void) => unknown;
  readonly afterEach: (hook: () => void) => unknown;
  /** With it, each verification counts as an assertion. */
  readonly expect?: ((value: never) => unknown) | undefined;
}

/** Settings of `guardTests`. */
export interface GuardOptions {
  /** Also fail a test if one of its arrangements, queued answers or `nextInstance`s is unused. */
  readonly verifyAll?: boolean | undefined;
  /** The default for new mocks. The spies of `spyOn`, `spyOnFunction` and `spyOnModule` still run the original. */
  readonly unarranged?: Exclude<Unarranged, 'original'> | Fallback | undefined;
}

/**
 * Restores each test's patches, and fails it for mistakes that would pass in silence: an unexpected call that was
 * swallowed, a check that is not awaited, or a call that missed its arrangement. Call it before any other hook.
 *
 * @example guardTests({ beforeEach, afterEach, expect });
 */
export function guardTests(hooks: RunnerHooks, options: GuardOptions = {}): void {
  checkHooks(hooks);
  const guard = toGuard(hooks, options);
  const afterHook = entryPoint(function (this: unknown, ...args: unknown[]): void {
    afterTest(hookedTest(this, args).id, guard, this);
  });
  const beforeHook = entryPoint(function (this: unknown, ...args: unknown[]): void {
    beforeTest(hookedTest(this, args), guard, args);
  });
  guardHooks.add(afterHook);
  callOut('user', hooks.beforeEach, hooks, [beforeHook]);
  callOut('user', hooks.afterEach, hooks, [afterHook]);
  // Without isolation, Vitest runs the set-up file again for each test file, whose own settings end there.
  standing.guard = { ...(standing.isUsed ? undefined : standing.guard), ...guard };
  standing.isUsed = false;
  Reflect.defineProperty(globalThis, GUARD, { value: { lift: entryPoint(liftGuard) }, configurable: true });
}

function checkHooks(hooks: unknown): void {
  const given = (isObject(hooks) ? hooks : {}) as Partial<Record<keyof RunnerHooks, unknown>>;
  for (const name of ['beforeEach', 'afterEach'] as const) {
    if (typeof given[name] === 'function') continue;
    throw misuse(
      `guardTests needs the runner's ${name}, but got ${format(given[name], 80)}.`,
      "Write guardTests({ beforeEach, afterEach }), in a file that has them: Jest's setupFilesAfterEnv, or Mocha's --file.",
    );
  }
  if (given.expect !== undefined)
    requireFunction(given.expect, "guardTests's expect", 'guardTests({ beforeEach, afterEach, expect })');
  const misplaced = OPTIONS.find(name => name in given);
  if (misplaced === undefined) return;
  throw misuse(
    `guardTests takes ${misplaced} in its second argument.`,
    `Write guardTests({ beforeEach, afterEach }, { ${misplaced}: … }).`,
  );
}

const OPTIONS = ['verifyAll', 'unarranged'];

/** It has only the settings that were given, so that it can be laid over an earlier guard. */
function toGuard({ expect }: RunnerHooks, options: unknown): Guard {
  checkKeys(options, 'guardTests', OPTIONS);
  const { verifyAll } = options;
  const { unarranged } = checkOptions({ unarranged: options['unarranged'] }, 'guardTests');
  if (verifyAll !== undefined && typeof verifyAll !== 'boolean')
    throw misuse(`The verifyAll option cannot be ${format(verifyAll, 80)}.`, 'Give true or false.');
  if (unarranged === 'original') {
    throw misuse(
      "unarranged: 'original' cannot be the default, since the mock of an interface has no real code to run.",
      'Give it to the mocks that need it: mock(Class, options).',
    );
  }
  return {
    ...(verifyAll !== undefined && { verifyAll }),
    ...(unarranged && { unarranged }),
    ...(expect && { expect }),
  };
}
