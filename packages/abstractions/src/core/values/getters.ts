import { apply, isStackOverflow } from '../runtime/builtins.ts';
import { onlyReads } from '../source/only-reads.ts';
import { mobxAdministrationOf } from '../third-party/other-tools.ts';

/** Stands for the value of a getter that was not run. It runs when a comparison needs the value. */
export const UNREAD: unique symbol = Symbol.for('@semantic-mocking/unread');

/**
 * The value of a getter, if its source shows that running it changes nothing; otherwise `UNREAD`. Recording
 * and printing must not disturb the tested code, but a getter may be the only way to see a value as it is now.
 */
export function readHarmlessly(source: object, key: PropertyKey, getter: Function): unknown {
  try {
    const value = onlyReads(getter, source) ? apply(getter, source, []) : observableValue(source, key);
    // It may be a new closure each time, which would look like a change.
    return typeof value === 'function' ? UNREAD : value;
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return UNREAD;
  }
}

/** The value of a MobX field, from behind its getter. A computed one has none there. */
function observableValue(source: object, key: PropertyKey): unknown {
  const observable = mobxAdministrationOf(source)?.values_?.get(key);
  return observable?.raw ? observable.raw() : UNREAD;
}
