import type { Restorable } from '../../core/mock/core.ts';
import { misuse } from '../../core/runtime/errors.ts';
import {
  abandonedScope,
  abandonStalledScope,
  currentScope,
  isAnotherTests,
  isWithin,
  type Scope,
} from '../../core/runtime/scope.ts';
import { shared } from '../../core/runtime/shared.ts';

/** Every live patch and pending `nextInstance`, oldest first, with the test that made it. */
const pending = shared('restorables', () => new Map<Restorable, Scope | undefined>());

export function restoreLater(restorable: Restorable): void {
  if (abandonedScope()) {
    restorable.restore();
    throw misuse(
      'The runner has given up on this test, so what it replaces now would stay for the tests after it.',
      'Make the test end before its timeout, or give it a longer one.',
    );
  }
  pending.set(restorable, currentScope());
}

export function markRestored(restorable: Restorable): void {
  pending.delete(restorable);
}

/**
 * Undoes every patch and drops every pending `nextInstance`. Inside an `isolated` test it spares those
 * of the tests that run beside it.
 *
 * @example afterEach(restoreAll);
 */
export function restoreAll(): void {
  // A test that timed out is restored already. What is patched by now belongs to later tests.
  if (abandonedScope()) return;
  restoreWhere(owner => !isAnotherTests(owner));
  abandonStalledScope();
}

export function restoreScope(scope: Scope): void {
  restoreWhere(owner => isWithin(owner, scope));
}

/** One patch that cannot be undone must not keep the others in place. */
function restoreWhere(isSelected: (owner: Scope | undefined) => boolean): void {
  const selected = [...pending].filter(([, owner]) => isSelected(owner));
  runEach(
    selected.toReversed().map(
      ([restorable]) =>
        () =>
          restorable.restore(),
    ),
  );
}

/** Runs every step, and then throws the first error. */
export function runEach(steps: readonly (() => void)[]): void {
  const errors: unknown[] = [];
  for (const step of steps) {
    try {
      step();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
