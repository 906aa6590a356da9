import { findDescriptor, isStackOverflow } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { asItWas } from '../values/as-it-was.ts';
import { formatAccess } from '../values/format.ts';
import { UNREAD } from '../values/getters.ts';
import { isGone, isKept, type Recall } from '../values/kept.ts';
import { holdsValue, mockedValues } from '../runtime/mocked.ts';
import { fieldsOf, isUnreadUnderneath, type View } from '../values/view.ts';

/** Stands for a value that has changed since the call, and was not kept. */
export const LOST: unique symbol = Symbol('lost');

/** The value of any key, as it was at the call: a field, an item, or something that the class provides. */
export function valueAt(view: View, key: PropertyKey, recall: Recall): unknown {
  const { source, type, items, length } = view;
  const { keys, values } = fieldsOf(view);
  if (view.answers?.get(key) === UNREAD) throw computedAnswer(source, key);
  if (keys.includes(key)) return resolve(values[keys.indexOf(key)], view, key, recall);
  if (view.answers?.has(key)) return view.answers.get(key);
  if (type.kind === 'array' || type.kind === 'bytes') {
    if (key === 'length') return length;
    if (typeof key === 'string' && /^\d+$/.test(key)) return resolve(items[Number(key)], view, key, recall);
  }
  if (isGone(view))
    return type.kind === 'record' || (type.kind === 'array' && !(key in [])) ? undefined : LOST;
  const mocked = mockedValues.get(source);
  const wasAddedLater = mocked
    ? holdsValue(mocked, key)
    : Object.prototype.propertyIsEnumerable.call(source, key) && !type.ignores?.(key);
  if (isKept(view) && wasAddedLater) return undefined;
  const isGetter = mocked ? isUnreadUnderneath(source, key) : findDescriptor(source, key)?.get !== undefined;
  return isGetter ? readGetter(view, key, recall) : Reflect.get(source, key);
}

function computedAnswer(double: object, key: PropertyKey): Error {
  return misuse(
    `${mockedValues.get(double)!.label}${formatAccess(key)} cannot be compared, since it is arranged with calls, and so has a value only when it is read.`,
    'Arrange it with returns, or match the double itself.',
  );
}

/** `value` itself, unless it stands for a getter that has not run yet. */
export function resolve(value: unknown, view: View, key: PropertyKey, recall: Recall): unknown {
  return value === UNREAD ? readGetter(view, key, recall) : value;
}

/** Of an object that has changed, a getter runs on a copy as it was. Hidden state cannot be copied. */
function readGetter(view: View, key: PropertyKey, recall: Recall): unknown {
  const { source, type } = view;
  const owner = mockedValues.get(source)?.dataUnderneath ?? source;
  const canBeCopied = type.hiddenState === 'none';
  if (!isKept(view) || !recall.hasChanged(view)) return Reflect.get(owner, key, canBeCopied ? source : owner);
  if (!canBeCopied || owner !== source) return LOST;
  let isLost = false;
  try {
    const value: unknown = Reflect.get(
      source,
      key,
      asItWas(view, recall, () => (isLost = true)),
    );
    return isLost ? LOST : value;
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    // A built-in's getter accepts no copy.
    return LOST;
  }
}
