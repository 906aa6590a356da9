import { misuse } from '../runtime/errors.ts';
import { format } from './format.ts';
import { Matcher } from './known-objects.ts';
import { fieldAt, fieldsOf, Getter, isA, itemAt, peek, Shape, shapeOf } from './shape.ts';

const MAX_VALUES = 1000;
const ASYMMETRIC_MATCHER = Symbol.for('jest.asymmetricMatcher');

/** The arguments as they are now, whatever happens to them later. Past 1,000 values, the rest is kept by reference. */
export function snapshot(args: readonly unknown[]): readonly unknown[] {
  for (let index = 0; index < args.length; index++) {
    if (typeof args[index] === 'object' && args[index] !== null) return new Snapshotter().take(args);
  }
  return args;
}

class Snapshotter {
  #room = MAX_VALUES;
  readonly #shapes = new Map<object, Shape>();

  take(args: readonly unknown[]): unknown[] {
    const copies = args.map(value => this.#enqueue(value));
    // Breadth first, and long lists last, so that one large value does not crowd out its small neighbours.
    const tooLarge: Shape[] = [];
    for (const shape of this.#shapes.values()) {
      if (shape.length + (shape.fields?.keys.length ?? 0) > this.#room) tooLarge.push(shape);
      else this.#copy(shape);
    }
    for (const shape of tooLarge) this.#copyItems(shape, value => value);
    return copies;
  }

  #copy(shape: Shape): void {
    const { values } = fieldsOf(shape);
    this.#room -= values.length;
    for (let index = 0; index < values.length; index++) values[index] = this.#enqueue(values[index]);
    this.#copyItems(shape, value => this.#enqueue(value));
  }

  #copyItems(shape: Shape, copyOf: (value: unknown) => unknown): void {
    const count = Math.min(shape.length, this.#room);
    if (count <= 0) return;
    this.#room -= count;
    const { items, type } = shape;
    shape.copied = [];
    for (let index = 0; index < count; index++) {
      shape.copied.push(copyOf(type.kind === 'array' ? peek(items, index) : items[index]));
    }
  }

  #enqueue(value: unknown): unknown {
    if (typeof value !== 'object' || value === null || isA(value, Getter)) return value;
    const shape = this.#shapes.get(value) ?? shapeOf(value);
    if (isA(value, Matcher) || (shape?.fields && fieldAt(shape.fields, '$$typeof') === ASYMMETRIC_MATCHER)) {
      throw misuse(
        `The matcher ${format(value)} was passed to the double itself, where it means nothing.`,
        'Matchers belong in a selector: mock.when(m => m.find(arg.any())), not mock.instance.find(arg.any()).',
      );
    }
    if (!shape) return value;
    this.#shapes.set(value, shape);
    return shape;
  }
}

/** For code that cannot read snapshots: the very value if it has not changed, or else a copy of its plain data as it was. */
export function asItWas(value: unknown, rebuilt: Map<Shape, unknown> = new Map()): unknown {
  if (isA(value, Getter)) return value.read();
  if (!isA(value, Shape)) return value;
  if (rebuilt.has(value)) return rebuilt.get(value);
  const { source, type } = value;
  rebuilt.set(value, source);
  if (type.kind !== 'record' && type.kind !== 'array') return source;

  const { keys, values } = fieldsOf(value);
  const items = Array.from({ length: value.length }, (_, index) => asItWas(itemAt(value, index), rebuilt));
  const fields = Object.fromEntries(keys.map((key, index) => [key, asItWas(values[index], rebuilt)]));
  const copy = type.kind === 'array' ? Object.assign(items, fields) : fields;
  const copyKeys = Reflect.ownKeys(copy);
  const isUnchanged =
    copyKeys.length === Reflect.ownKeys(source).length &&
    copyKeys.every(key => Object.is(Reflect.get(copy, key), Reflect.get(source, key)));
  if (isUnchanged) return source;
  rebuilt.set(value, copy);
  return copy;
}
