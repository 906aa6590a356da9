import { isObject } from './builtins.ts';
import { shared } from './shared.ts';

/** What is known here of a double or a mocked method. */
export interface Mocked {
  /** Its path in messages, such as `Site.lists.get('a')`. */
  readonly label: string;
  /** The properties of a double that hold a written or a starting value. */
  readonly writtenKeys?: PropertyKey[];
  /** Its properties with an arranged answer, and whether only a read would tell the value. */
  readonly arrangedKeys?: Map<PropertyKey, 'fixed' | 'computed'> | undefined;
  /** The object that a chain's child falls back to, if that is known. */
  readonly dataUnderneath?: object | undefined;
}

interface MockedValues {
  get(value: unknown): Mocked | undefined;
  has(value: unknown): boolean;
  /** `isFresh` says that the proxy's target is the library's own, and so not frozen. */
  set(instance: object, mocked: Mocked, isFresh: boolean): void;
}

/** Knows every double and mocked method without touching it, so no trap of a user's proxy runs either. */
export const mockedValues: MockedValues = shared('mockedValues', () => {
  // A private field put on the instance itself. As a WeakMap's value, every mock would outlive the young
  // generation, and collecting it would cost more than the rest of a test.
  class Marked extends (function (instance: object) {
    return instance;
  } as unknown as new (instance: object) => object) {
    readonly #mocked: Mocked;

    constructor(instance: object, mocked: Mocked) {
      super(instance);
      this.#mocked = mocked;
    }

    static of(value: object): Mocked | undefined {
      return #mocked in value ? value.#mocked : undefined;
    }
  }
  const overRealFunctions = new WeakMap<object, Mocked>();

  const get = (value: unknown): Mocked | undefined =>
    isObject(value) ? (Marked.of(value) ?? overRealFunctions.get(value)) : undefined;
  return {
    get,
    has: value => get(value) !== undefined,
    set: (instance, mocked, isFresh) =>
      isFresh ? new Marked(instance, mocked) : overRealFunctions.set(instance, mocked),
  };
});

/** Whether a property of the double has been given a value of its own. */
export function holdsValue({ writtenKeys, arrangedKeys }: Mocked, key: PropertyKey): boolean {
  return writtenKeys?.includes(key) === true || arrangedKeys?.has(key) === true;
}
