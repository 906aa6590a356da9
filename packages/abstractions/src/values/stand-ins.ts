import { isObject } from '../runtime/builtins.ts';
import { shared } from '../runtime/shared.ts';

/** Something that the library made to stand in for an object or a function. */
export interface StandIn {
  /** Its path in messages, such as `Site.lists.get('a')`. */
  readonly label: string;
}

interface StandIns {
  get(value: unknown): StandIn | undefined;
  has(value: unknown): boolean;
  /** `isFresh` says that the proxy's target is the library's own, and so not frozen. */
  set(face: object, standIn: StandIn, isFresh: boolean): void;
}

/** Knows every double and mocked method without touching it, so no trap of a user's proxy runs either. */
export const standIns: StandIns = shared('standIns', () => {
  // A private field put on the face itself. As a WeakMap's value, every mock would outlive the young
  // generation, and collecting it would cost more than the rest of a test.
  class Marked extends (function (face: object) {
    return face;
  } as unknown as new (face: object) => object) {
    readonly #standIn: StandIn;

    constructor(face: object, standIn: StandIn) {
      super(face);
      this.#standIn = standIn;
    }

    static of(value: object): StandIn | undefined {
      return #standIn in value ? value.#standIn : undefined;
    }
  }
  const overRealFunctions = new WeakMap<object, StandIn>();

  const get = (value: unknown): StandIn | undefined =>
    isObject(value) ? (Marked.of(value) ?? overRealFunctions.get(value)) : undefined;
  return {
    get,
    has: value => get(value) !== undefined,
    set: (face, standIn, isFresh) =>
      isFresh ? new Marked(face, standIn) : overRealFunctions.set(face, standIn),
  };
});
