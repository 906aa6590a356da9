import { findDescriptor } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { holdsValue, mockedValues } from '../runtime/mocked.ts';
import { LOST, readLate } from '../values/as-it-was.ts';
import { formatAccess } from '../values/format.ts';
import { UNREAD } from '../values/getters.ts';
import { isGone, isKept, type ChangeDetector } from '../values/kept.ts';
import { fieldsOf, isUnreadUnderneath, type View } from '../values/view.ts';

/** The value of any key, as it was at the call: a field, an item, or something that the class provides. */
export function valueAt(view: View, key: PropertyKey, changes: ChangeDetector): unknown {
  const { source, type, items, length } = view;
  const { keys, values } = fieldsOf(view);
  if (view.answers?.get(key) === UNREAD) return resolve(UNREAD, view, key, changes);
  if (keys.includes(key)) return resolve(values[keys.indexOf(key)], view, key, changes);
  if (view.answers?.has(key)) return view.answers.get(key);
  if (type.kind === 'array' || type.kind === 'bytes') {
    if (key === 'length') return length;
    if (typeof key === 'string' && /^\d+$/.test(key)) return resolve(items[Number(key)], view, key, changes);
  }
  if (isGone(view))
    return type.kind === 'record' || (type.kind === 'array' && !(key in [])) ? undefined : LOST;
  const mocked = mockedValues.get(source);
  const wasAddedLater = mocked
    ? holdsValue(mocked, key)
    : Object.prototype.propertyIsEnumerable.call(source, key) && !type.ignores?.(key);
  if (isKept(view) && wasAddedLater) return undefined;
  const isGetter = mocked ? isUnreadUnderneath(source, key) : findDescriptor(source, key)?.get !== undefined;
  return isGetter ? readLate(view, key, changes) : Reflect.get(source, key);
}

export function computedAnswer(label: string): Error {
  return misuse(
    `${label} cannot be compared, since it is arranged with calls, and so has a value only when it is read.`,
    'Arrange it with returns, or match the double itself.',
  );
}

/** `value` itself, unless it stands for a getter that has not run yet. */
export function resolve(value: unknown, view: View, key: PropertyKey, changes: ChangeDetector): unknown {
  if (value !== UNREAD) return value;
  if (view.answers?.get(key) !== UNREAD) return readLate(view, key, changes);
  throw computedAnswer((mockedValues.get(view.source)?.label ?? view.type.name) + formatAccess(key));
}
