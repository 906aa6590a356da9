import { entryPoints } from '../runtime/boundary.ts';
import { misuse } from '../runtime/errors.ts';
import { CAPTOR_MARK, type CaptureStore } from '../values/known-objects.ts';
import { originalOf } from '../values/kept.ts';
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
  const store: CaptureStore = { byCall: new Map(), latestCall: 0 };
  const matcher = createMatcher(
    (actual, context) => {
      context.capture(store, originalOf(actual));
      return true;
    },
    () => 'captor.capture()',
  );
  return entryPoints({
    [CAPTOR_MARK]: true,
    capture: () => matcher as T,
    get values() {
      return [...store.byCall].toSorted(([a], [b]) => a - b).flatMap(([, values]) => values as T[]);
    },
    get last() {
      if (store.byCall.size > 0) return store.byCall.get(store.latestCall)!.at(-1) as T;
      throw misuse(
        'This captor has not taken a value.',
        'Put captor.capture() into a selector, and read captor.last after a call has matched it.',
      );
    },
  });
}

/** Hands captors what they took from the call with this order. */
export function keepCaptures(captures: readonly Capture[], order: number): void {
  for (const { into } of captures) {
    into.byCall.set(order, []);
    into.latestCall = Math.max(into.latestCall, order);
  }
  for (const { into, value } of captures) into.byCall.get(order)!.push(value);
}
