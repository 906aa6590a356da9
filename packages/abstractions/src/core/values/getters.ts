import { apply } from '../runtime/builtins.ts';
import { onlyReads } from '../source/only-reads.ts';
import { observableReader } from '../third-party/mobx.ts';
import { patchedGetters } from './patched-getters.ts';
import { unlessItThrows } from '../runtime/unseen.ts';

/** Stands for the value of a getter that was not run. It runs when a comparison needs the value. */
export const UNREAD: unique symbol = Symbol.for('@semantic-mocking/unread');

/** An own or inherited value, or `UNREAD` for a getter that might change something. */
export function peek(source: object, key: PropertyKey): unknown {
  for (let owner: object | null = source; owner !== null; owner = Reflect.getPrototypeOf(owner)) {
    const descriptor = Reflect.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return valueIn(descriptor, source, key);
  }
  return undefined;
}

/**
 * Recording and printing must not disturb the tested code, but a getter may be the only way to see a value.
 * So it runs if it is known to be harmless, or if its source shows that it only reads.
 */
export function valueIn(
  descriptor: PropertyDescriptor,
  source: object,
  key: PropertyKey,
  isHarmless = false,
): unknown {
  const { get } = descriptor;
  if (!get) return descriptor.value;
  const patch = patchedGetters.get(get);
  if (patch) return valueIn(patch.arranged(source) ?? patch.original ?? {}, source, key, isHarmless);
  const read = isHarmless || onlyReads(get, source) ? get : observableReader(source, key);
  const value = read ? unlessItThrows(() => apply(read, source, []), UNREAD) : UNREAD;
  // It may be a new closure each time, which would look like a change.
  return typeof value === 'function' ? UNREAD : value;
}
