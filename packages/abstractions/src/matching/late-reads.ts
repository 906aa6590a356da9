import { findDescriptor, isStackOverflow } from '../runtime/builtins.ts';
import { asItWas } from '../values/as-it-was.ts';
import { UNREAD } from '../values/getters.ts';
import { isKept, type Recall } from '../values/kept.ts';
import { mockedValues } from '../values/mocked.ts';
import { fieldsOf, isUnreadUnderneath, type View } from '../values/view.ts';

/** Stands for a value that has changed since the call, and was not kept. */
export const LOST: unique symbol = Symbol('lost');

/** The value of any key, as it was at the call: a field, an item, or something that the class provides. */
export function valueAt(view: View, key: PropertyKey, recall: Recall): unknown {
  const { source, type, items, length } = view;
  const { keys, values } = fieldsOf(view);
  if (keys.includes(key)) return resolve(values[keys.indexOf(key)], view, key, recall);
  if (type.kind === 'array' || type.kind === 'bytes') {
    if (key === 'length') return length;
    if (typeof key === 'string' && /^\d+$/.test(key)) return resolve(items[Number(key)], view, key, recall);
  }
  if (isRevoked(source)) return type.kind === 'record' ? undefined : LOST;
  const mocked = mockedValues.get(source);
  const wasAddedLater = mocked
    ? mocked.keysWithValues?.includes(key)
    : Object.prototype.propertyIsEnumerable.call(source, key) && !type.ignores?.(key);
  if (isKept(view) && wasAddedLater) return undefined;
  const isGetter = mocked ? isUnreadUnderneath(source, key) : findDescriptor(source, key)?.get !== undefined;
  return isGetter ? readGetter(view, key, recall) : Reflect.get(source, key);
}

/** A proxy that no longer answers, such as a finished draft of Immer's. */
function isRevoked(source: object): boolean {
  try {
    Array.isArray(source);
    return false;
  } catch {
    return true;
  }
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
