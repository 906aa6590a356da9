import { isStackOverflow } from '../runtime/builtins.ts';
import { shared } from '../runtime/shared.ts';
import { mockedValues } from './mocked.ts';
import { typeOf, type ValueType } from './value-type.ts';

/**
 * One level of an object, read without running its getters. Comparing and printing work on shapes. A
 * snapshot is a shape whose fields and items were replaced with shapes in turn, at the time of a call.
 */
export interface Shape {
  readonly source: object;
  readonly type: ValueType;
  /** The primitive inside a Date, RegExp, URL or boxed value. */
  content: unknown;
  /** The elements of a list or set; the keys and values of a map, in turns. */
  items: ArrayLike<unknown>;
  length: number;
  /** The first items as they were when the snapshot was taken. */
  copied: unknown[];
  /** Read through `fieldsOf`, because listing the keys of a long array is slow. */
  fields: Fields | undefined;
}

export interface Fields {
  readonly keys: PropertyKey[];
  readonly values: unknown[];
}

const NONE: never[] = [];

export const Shape: new (source: object, type: ValueType) => Shape = shared(
  'Shape',
  () =>
    class implements Shape {
      readonly source: object;
      readonly type: ValueType;
      content: unknown = undefined;
      items: ArrayLike<unknown> = NONE;
      length = 0;
      copied: unknown[] = NONE;
      fields: Fields | undefined = undefined;

      constructor(source: object, type: ValueType) {
        this.source = source;
        this.type = type;
      }
    },
);

/** Stands for the value of a getter, which runs only when a comparison needs it. */
export interface Getter {
  readonly read: () => unknown;
}

export const Getter: new (source: object, key: PropertyKey) => Getter = shared(
  'Getter',
  () =>
    class implements Getter {
      readonly read: () => unknown;

      constructor(source: object, key: PropertyKey) {
        this.read = () => Reflect.get(source, key);
      }
    },
);

/** `instanceof` for values of unknown origin: a revoked proxy throws on the plain operator. */
export function isA<T>(value: unknown, type: abstract new (...args: never) => T): value is T {
  try {
    return value instanceof type;
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return false;
  }
}

/** The value that was really passed, where `value` may be its snapshot. */
export function originalOf(value: unknown): unknown {
  return isA(value, Shape) ? value.source : value;
}

/**
 * The shape of `value`, or `undefined` if it can only be compared by identity, or if its shape would
 * hold more than `room` values. A list's shape holds none: it reads them from the list.
 */
export function shapeOf(value: unknown, room: number = Infinity): Shape | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (isA(value, Shape)) return value;
  if (mockedValues.has(value)) return undefined;
  try {
    return look(value, room);
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    // It has the prototype of a built-in but is none, or it is a proxy that refuses.
    return undefined;
  }
}

function look(value: object, room: number): Shape | undefined {
  const type = typeOf(value);
  if (type.kind === 'opaque') return undefined;
  const keys = type.kind === 'array' ? undefined : ownKeys(value, type);
  if ((keys?.length ?? 0) + entryCount(value, type) > room) return undefined;

  const shape = new Shape(value, type);
  if (type.kind === 'scalar') shape.content = contentOf(value, type.base!);
  shape.items = itemsOf(value, type);
  shape.length = shape.items.length;
  shape.fields = keys && readFields(shape, keys);
  return type.kind === 'instance' && shape.fields!.keys.length === 0 ? undefined : shape;
}

function entryCount(value: object, { kind }: ValueType): number {
  if (kind === 'set') return Reflect.get(Set.prototype, 'size', value) as number;
  return kind === 'map' ? 2 * (Reflect.get(Map.prototype, 'size', value) as number) : 0;
}

function contentOf(value: object, base: string): unknown {
  if (base === 'Headers') return JSON.stringify([...(value as Iterable<unknown>)]);
  if (base === 'RegExp' || base.startsWith('URL')) return (value as RegExp).toString();
  const { prototype } = { Date, Number, String, Boolean, BigInt, Symbol }[base]!;
  return (prototype as { valueOf(): unknown }).valueOf.call(value);
}

function itemsOf(value: object, type: ValueType): ArrayLike<unknown> {
  switch (type.kind) {
    case 'array':
      return value as unknown[];
    case 'set':
      return [...Set.prototype.values.call(value)];
    case 'map':
      return [...Map.prototype.entries.call(value)].flat();
    case 'bytes':
      if (type.base === 'TypedArray') return value as Uint8Array;
      return ArrayBuffer.isView(value)
        ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
        : new Uint8Array(value as ArrayBuffer);
    default:
      return NONE;
  }
}

export function itemAt(shape: Shape, index: number): unknown {
  return index < shape.copied.length ? shape.copied[index] : shape.items[index];
}

export function fieldsOf(shape: Shape): Fields {
  return (shape.fields ??= readFields(shape, ownKeys(shape.source, shape.type)));
}

export function fieldAt(fields: Fields, key: PropertyKey): unknown {
  return fields.values[fields.keys.indexOf(key)];
}

const ERROR_KEYS: PropertyKey[] = ['name', 'message', 'cause', 'errors'];

function readFields({ source, type }: Shape, keys: PropertyKey[]): Fields {
  const fields: Fields = { keys: [], values: [] };
  if (type.kind === 'error') {
    for (const key of ERROR_KEYS) {
      if (key in source) add(fields, key, peek(source, key));
    }
  }
  for (const key of keys) {
    const descriptor = Reflect.getOwnPropertyDescriptor(source, key);
    if (descriptor?.enumerable) add(fields, key, descriptor.get ? new Getter(source, key) : descriptor.value);
  }
  return fields;
}

function add(fields: Fields, key: PropertyKey, value: unknown): void {
  fields.keys.push(key);
  fields.values.push(value);
}

function ownKeys(source: object, type: ValueType): PropertyKey[] {
  if (type.kind === 'bytes' || type.base === 'String') return NONE;
  // Runtimes keep the insides of URL and its kin under symbols.
  if (type.kind === 'scalar') return Object.keys(source);
  const keys = Reflect.ownKeys(source);
  if (type.kind === 'array') return keys.slice(keys.lastIndexOf('length') + 1);
  return type.kind === 'error' ? keys.filter(key => key !== 'stack' && !ERROR_KEYS.includes(key)) : keys;
}

/** An own or inherited value, or a `Getter` in place of running one. */
export function peek(source: object, key: PropertyKey): unknown {
  for (let owner: object | null = source; owner !== null; owner = Reflect.getPrototypeOf(owner)) {
    const descriptor = Reflect.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return descriptor.get ? new Getter(source, key) : descriptor.value;
  }
  return undefined;
}
