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
  /** Arrays of values that are yet to be replaced with their shapes. */
  readonly #queue: unknown[][] = [];
  readonly #longLists: Shape[] = [];

  /** Breadth first, and long lists last, so that one large value does not crowd out its small neighbours. */
  take(args: readonly unknown[]): unknown[] {
    const copies = [...args];
    this.#queue.push(copies);
    for (const values of this.#queue) {
      for (let index = 0; index < values.length; index++) values[index] = this.#copy(values[index]);
    }
    for (const shape of this.#longLists) this.#copyItems(shape, Math.min(shape.length, this.#room));
    return copies;
  }

  #copy(value: unknown): unknown {
    if (typeof value !== 'object' || value === null || isA(value, Getter)) return value;
    const known = this.#shapes.get(value);
    if (known) return known;
    const shape = shapeOf(value, this.#room);
    refuseMatcher(value, shape);
    if (!shape) return value;

    this.#shapes.set(value, shape);
    if (shape.length > this.#room) {
      this.#longLists.push(shape);
      return shape;
    }
    const { values } = fieldsOf(shape);
    this.#room -= values.length;
    this.#queue.push(values);
    if (shape.length > 0) this.#queue.push(this.#copyItems(shape, shape.length));
    return shape;
  }

  #copyItems(shape: Shape, count: number): unknown[] {
    const { items, type } = shape;
    const copied: unknown[] = [];
    while (copied.length < count)
      copied.push(type.kind === 'array' ? peek(items, copied.length) : items[copied.length]);
    this.#room -= copied.length;
    return (shape.copied = copied);
  }
}

function refuseMatcher(value: object, shape: Shape | undefined): void {
  if (!isA(value, Matcher) && !(shape?.fields && fieldAt(shape.fields, '$$typeof') === ASYMMETRIC_MATCHER))
    return;
  throw misuse(
    `The matcher ${format(value)} was passed to the double itself, where it means nothing.`,
    'Matchers belong in a selector: mock.when(m => m.find(arg.any())), not mock.instance.find(arg.any()).',
  );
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
