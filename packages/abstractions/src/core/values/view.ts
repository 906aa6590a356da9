import { findDescriptor, isStackOverflow, ownValue } from '../runtime/builtins.ts';
import { holdsValue, mockedValues, type Mocked } from '../runtime/mocked.ts';
import { isHiddenBookkeeping } from '../third-party/package-values.ts';
import { peek, UNREAD, valueIn } from './getters.ts';
import { arrangedOn } from './patched-getters.ts';
import { typeOf, type ValueType } from './value-type.ts';

/** One level of an object: all that comparing, keeping and printing see of it. Taking it changes nothing. */
export interface View {
  readonly source: object;
  readonly type: ValueType;
  /** The primitive inside a Date, RegExp, URL or boxed value. */
  readonly content: unknown;
  /** The elements of a list or set; the keys and values of a map, in turns. */
  readonly items: ArrayLike<unknown>;
  readonly length: number;
  /** Read through `fieldsOf`, because listing the keys of a long array is slow. */
  fields: Fields | undefined;
  /** What its arranged properties give, or `UNREAD`. They are the test's own, and so are not looked into. */
  readonly answers: Map<PropertyKey, unknown> | undefined;
}

export interface Fields {
  readonly keys: PropertyKey[];
  /** `UNREAD` for a getter that might change something. */
  readonly values: unknown[];
  /** How many come first because they are enumerable. Then come hidden fields and the class's getters. */
  enumerable: number;
}

export const NO_FIELDS: Fields = { keys: [], values: [], enumerable: 0 };
const NO_ITEMS: never[] = [];
/** Longer arrays are not copied, and their fields are listed only on demand. */
const SHORT_LIST = 2000;

const DOUBLE: ValueType = { kind: 'instance', name: 'mock', id: 'mock', hiddenState: 'unseen', getters: [] };

/** `instanceof` for values of unknown origin: a revoked proxy throws on the plain operator. */
export function isA<T>(value: unknown, type: abstract new (...args: never) => T): value is T {
  try {
    return value instanceof type;
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return false;
  }
}

/** The object as it is now. `undefined` if it is opaque: a function, a DOM node, or something that cannot be read. */
export function viewOf(source: object): View | undefined {
  try {
    const mocked = mockedValues.get(source);
    if (mocked) return viewOfMocked(source, mocked);
    if (typeof source === 'function' || source === globalThis) return undefined;
    const type = typeOf(source);
    if (type.kind === 'opaque') return undefined;
    const items = itemsOf(source, type);
    const content = type.content?.(source as never);
    const fields = items.length > SHORT_LIST && type.kind === 'array' ? undefined : readFields(source, type);
    return { source, type, content, items, length: items.length, fields, answers: arrangedOn(source) };
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    // It has the prototype of a built-in but is none, or it is a proxy that refuses.
    return undefined;
  }
}

export function fieldsOf(view: View): Fields {
  return (view.fields ??= readFields(view.source, view.type));
}

export function fieldAt(fields: Fields, key: PropertyKey): unknown {
  return fields.values[fields.keys.indexOf(key)];
}

function viewOfMocked(
  source: object,
  { dataUnderneath, writtenKeys, arrangedKeys }: Mocked,
): View | undefined {
  const view = viewThrough(source, dataUnderneath) ?? viewOfDouble(source, writtenKeys);
  if (!view || !arrangedKeys) return view;
  const answers = new Map<PropertyKey, unknown>();
  for (const [key, kind] of arrangedKeys) {
    const value: unknown = Reflect.get(source, key);
    answers.set(key, value === undefined && kind === 'computed' ? UNREAD : value);
  }
  return { ...view, answers };
}

/** A chain's child over plain data is that data, with what is arranged in place. */
function viewThrough(child: object, data: object | undefined): View | undefined {
  const view = data && !mockedValues.has(data) ? viewOf(data) : undefined;
  if (view?.type.hiddenState !== 'none' || !['record', 'instance', 'array'].includes(view.type.kind))
    return undefined;
  // An unarranged method is the object's own, though the child wraps it to record its calls.
  const valueAt = (key: PropertyKey, own: unknown): unknown =>
    typeof own === 'function' ? own : isUnreadUnderneath(child, key) ? UNREAD : Reflect.get(child, key);
  const keys = Reflect.ownKeys(child).filter(
    key => view.type.kind !== 'array' || !/^(?:\d+|length)$/.test(String(key)),
  );
  const fields = listedFields(keys, key => valueAt(key, ownValue(data!, key)));
  const items = Array.from(view.items, (item, index) => valueAt(index, item));
  return { ...view, source: child, items, fields };
}

/** Whether a chain's child leaves `key` to a getter of the object underneath that might change something. */
export function isUnreadUnderneath(child: object, key: PropertyKey): boolean {
  const mocked = mockedValues.get(child);
  const data = mocked?.dataUnderneath;
  return data !== undefined && peek(data, key) === UNREAD && !holdsValue(mocked!, key);
}

/** The library's own reads of a double are not recorded. */
function viewOfDouble(source: object, keys: PropertyKey[] | undefined): View | undefined {
  if (!keys) return undefined;
  const fields = listedFields(keys, key => Reflect.get(source, key));
  return { source, type: DOUBLE, content: undefined, items: NO_ITEMS, length: 0, fields, answers: undefined };
}

function listedFields(keys: PropertyKey[], valueAt: (key: PropertyKey) => unknown): Fields {
  return { keys, values: keys.map(valueAt), enumerable: keys.length };
}

function itemsOf(source: object, type: ValueType): ArrayLike<unknown> {
  const items = type.items?.(source as never) ?? NO_ITEMS;
  if (type.kind !== 'array' || items.length > SHORT_LIST) return items;
  const copy: unknown[] = [];
  for (let index = 0, { length } = items; index < length; index++) copy.push(peek(source, index));
  return copy;
}

const ERROR_KEYS: PropertyKey[] = ['name', 'message', 'cause', 'errors'];

function readFields(source: object, type: ValueType): Fields {
  if (type.kind === 'bytes') return NO_FIELDS;
  const fields: Fields = { keys: [], values: [], enumerable: 0 };
  const add = (key: PropertyKey, value: unknown): void => {
    fields.keys.push(key);
    fields.values.push(value);
  };
  if (type.kind === 'error') for (const key of ERROR_KEYS) if (key in source) add(key, peek(source, key));

  const hidden: PropertyKey[] = [];
  for (const key of ownKeys(source, type)) {
    const descriptor = Reflect.getOwnPropertyDescriptor(source, key);
    if (descriptor?.enumerable) add(key, valueIn(descriptor, source, key));
    else hidden.push(key);
  }
  fields.enumerable = fields.keys.length;

  if (type.kind === 'instance' || (type.kind === 'error' && typeof type.id !== 'string'))
    for (const key of hidden) if (isHiddenField(source, key, type)) add(key, peek(source, key));
  const arranged = type.getters.length > 0 ? arrangedOn(source) : undefined;
  for (const getter of type.getters) {
    const { key, isHarmless } = getter;
    if (fields.keys.includes(key)) continue;
    add(key, arranged?.has(key) ? arranged.get(key) : valueIn(getter, source, key, isHarmless));
  }
  return fields;
}

function ownKeys(source: object, { kind, ignores }: ValueType): PropertyKey[] {
  const keys = Reflect.ownKeys(source);
  if (kind === 'array') return keys.slice(keys.lastIndexOf('length') + 1);
  return ignores
    ? keys.filter(key => !ignores(key) && !(kind === 'error' && ERROR_KEYS.includes(key)))
    : keys;
}

/** Where Bun, Safari and Firefox note the place of an error, and where libraries keep their insides. */
const ERROR_BOOKKEEPING = /^(?:_.*|Symbol\(.*|(?:original)?(?:line|column)(?:Number)?|sourceURL|fileName)$/i;

/** An instance's non-enumerable member is state, unless it is a bound method, or the bookkeeping of a framework. */
function isHiddenField(source: object, key: PropertyKey, { kind }: ValueType): boolean {
  if (kind === 'error' && ERROR_BOOKKEEPING.test(String(key))) return false;
  const inherited = findDescriptor(Reflect.getPrototypeOf(source), key);
  if (inherited?.get || typeof inherited?.value === 'function') return false;
  const value = ownValue(source, key);
  if (isHiddenBookkeeping(key, value)) return false;
  // Bookkeeping points back at the instance that it is about.
  return (
    typeof value !== 'object' ||
    value === null ||
    !Reflect.ownKeys(value).some(inner => ownValue(value, inner) === source)
  );
}
