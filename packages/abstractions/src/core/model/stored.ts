import { isObject } from '../runtime/builtins.ts';
import { nextOrder } from '../runtime/order.ts';
import type { Ranked } from './precedence.ts';

/** A written or starting value of a property. */
export interface Stored extends Ranked {
  readonly value: unknown;
  /** A handler property keeps its place among the listeners while one function replaces another. */
  readonly handlerOrder: number;
  /** Deleted, or left out through `props`. */
  readonly isAbsent: boolean;
}

/** What one property keeps. Under a patched prototype, each receiver keeps its own. */
export class StoredValues {
  /** The value for every receiver that has none of its own. */
  common: Stored | undefined = undefined;
  readonly #byReceiver: WeakMap<object, Stored> | undefined;

  constructor(isPerReceiver: boolean) {
    this.#byReceiver = isPerReceiver ? new WeakMap() : undefined;
  }

  for(receiver: unknown): Stored | undefined {
    return this.#byReceiver?.get(receiver as object) ?? this.common;
  }

  set(value: unknown, receiver: unknown, isAbsent: boolean): void {
    const before = this.for(receiver);
    const order = nextOrder();
    const handlerOrder = typeof before?.value === 'function' ? before.handlerOrder : order;
    const stored: Stored = { value, rank: 'ordinary', order, handlerOrder, isAbsent };
    if (this.#byReceiver && isObject(receiver)) this.#byReceiver.set(receiver, stored);
    else this.common = stored;
  }

  drop(receiver: unknown): void {
    this.common = undefined;
    this.#byReceiver?.delete(receiver as object);
  }
}
