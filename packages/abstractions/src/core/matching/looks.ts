import { isObject } from '../runtime/builtins.ts';
import { mockedValues } from '../runtime/mocked.ts';
import { shared } from '../runtime/shared.ts';
import { sourceOf } from '../source/text.ts';
import { isForeignMock } from '../third-party/other-tools.ts';
import type { View } from '../values/view.ts';
import type { IdentityReason } from './difference.ts';

// Two `new Email('a')` with a `#value` differ by identity alone. Compared by their looks, they are equal.

const looks = shared('looks', () => ({ decide: false, mayDiffer: false }));

/** Whether an instance that would be compared by identity is to be compared by its fields and getters. */
export function goesByLooks(reason: IdentityReason, view: View | undefined): boolean {
  return (reason === 'privateState' || reason === 'noVisibleState') && isOfUsersClass(view!) && ask();
}

/** Whether these are to count as one method, of which each instance has a copy: `equals = other => …`. */
export function looksLikeOneMethod(owner: View, expected: unknown, actual: unknown): boolean {
  if (!isRealFunction(expected) || expected === actual || !isRealFunction(actual)) return false;
  return isOfUsersClass(owner) && sourceOf(expected) === sourceOf(actual) && ask();
}

/** What `search` finds by looks. `undefined` if no comparison since the last such search could have come out otherwise. */
export function byLooks<Result>(search: () => Result): Result | undefined {
  if (!looks.mayDiffer) return undefined;
  looks.decide = true;
  try {
    return search();
  } finally {
    looks.decide = looks.mayDiffer = false;
  }
}

function ask(): boolean {
  looks.mayDiffer = true;
  return looks.decide;
}

/** Nobody takes two promises or two WeakMaps for equal. A built-in's id is its name. */
function isOfUsersClass({ type }: View): boolean {
  return type.kind === 'error' || (type.kind === 'instance' && !type.base && isObject(type.id));
}

function isRealFunction(value: unknown): value is Function {
  return typeof value === 'function' && !mockedValues.has(value) && !isForeignMock(value);
}
