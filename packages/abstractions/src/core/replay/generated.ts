import { isObject } from '../runtime/builtins.ts';
import { mockedValues } from '../runtime/mocked.ts';
import { fieldsOf, viewOf } from '../values/view.ts';

/** The values that the real dependency has made up, such as ids, each under the mock's value in its place. */
export class GeneratedValues {
  readonly #real = new Map<unknown, unknown>();

  note(mocked: unknown, real: unknown): void {
    // Other calls pass these for reasons of their own.
    if (mocked === undefined || mocked === null || typeof mocked === 'boolean') return;
    this.#real.set(mocked, real);
  }

  standsFor(mocked: unknown, real: unknown): boolean {
    return this.#real.has(mocked) && this.#real.get(mocked) === real;
  }

  /** The arguments of a later call. An object that holds such a value is copied, and any other is left as it is. */
  translate(args: readonly unknown[]): readonly unknown[] {
    const copies = new Map<object, unknown>();
    const translated = (value: unknown): unknown => {
      if (this.#real.has(value)) return this.#real.get(value);
      if (!isObject(value) || mockedValues.has(value)) return value;
      if (!copies.has(value)) copies.set(value, value).set(value, withParts(value, translated));
      return copies.get(value);
    };
    return this.#real.size === 0 ? args : (translated(args) as unknown[]);
  }
}

function withParts(value: object, change: (part: unknown) => unknown): object {
  const view = viewOf(value);
  if (!view?.type.create || view.type.hiddenState !== 'none' || view.type.kind === 'bytes') return value;
  const { keys, values } = fieldsOf(view);
  const items = Array.from(view.items, change);
  const changed = keys.flatMap((key, index) => {
    const part = change(values[index]);
    return Object.is(part, values[index]) ? [] : [[key, part] as const];
  });
  if (changed.length === 0 && items.every((item, index) => Object.is(item, view.items[index]))) return value;

  const copy = view.type.create({ ...view, items });
  view.type.fill?.(copy as never, items);
  for (const key of keys)
    Reflect.defineProperty(copy, key, {
      ...Reflect.getOwnPropertyDescriptor(value, key),
      configurable: true,
    });
  for (const [key, part] of changed) Reflect.defineProperty(copy, key, { value: part });
  return Object.setPrototypeOf(copy, Reflect.getPrototypeOf(value)) as object;
}
