import { inLibrary } from '../runtime/boundary.ts';
import { misuse } from '../runtime/errors.ts';
import { CAPTOR_MARK, type CaptureStore } from '../values/known-objects.ts';
import { originalOf } from '../values/shape.ts';
import type { Capture } from './comparison.ts';
import { createMatcher } from './matcher.ts';

/** Collects the values that were passed at one place of the calls that matched. */
export interface Captor<T> {
  /** The matcher to put into a selector. It accepts any value. */
  capture(): T;
  /** The values taken, oldest call first. A call gives its value once, however often it is matched. */
  readonly values: readonly T[];
  /** The value from the latest call. Throws `MockUsageError` if there is none. */
  readonly last: T;
}

export function createCaptor<T>(): Captor<T> {
  const store: CaptureStore = new Map();
  const matcher = createMatcher(
    (actual, context) => {
      context.capture(store, originalOf(actual));
      return true;
    },
    () => 'captor.capture()',
  );
  const taken = (): T[] => [...store].toSorted(([a], [b]) => a - b).flatMap(([, values]) => values as T[]);
  const last = (): T =>
    inLibrary(last, () => {
      if (store.size > 0) return taken().at(-1)!;
      throw misuse(
        'This captor has not taken a value.',
        'Put captor.capture() into a selector, and read captor.last after a call has matched it.',
      );
    });
  return {
    [CAPTOR_MARK]: true,
    capture: () => matcher as T,
    get values() {
      return inLibrary(taken, taken);
    },
    get last() {
      return last();
    },
  };
}

/** Hands captors what they took from the call with this order. */
export function keepCaptures(captures: readonly Capture[], order: number): void {
  for (const { into } of captures) into.set(order, []);
  for (const { into, value } of captures) into.get(order)!.push(value);
}
