import { misuse } from '../runtime/errors.ts';
import { shared } from '../runtime/shared.ts';
import { isMadeByRunner, looksLikeEngineMatcher } from '../third-party/matchers.ts';
import { typeOf } from './value-type.ts';
import { isA, NO_FIELDS, type View } from './view.ts';

/** What a matcher can ask of the comparison that it is part of. */
export interface MatcherContext {
  matches(expected: unknown, actual: unknown, partial?: boolean): boolean;
  /** Like `matches`, but leaves no explanation behind: the matcher itself is what did not match. */
  attempt(expected: unknown, actual: unknown): boolean;
  /** The opposite of `attempt`. What cannot be decided stays undecided. */
  rejects(expected: unknown, actual: unknown): boolean;
  /** Whether a text has this part, or a list, Set or Map a matching element. */
  contains(expected: unknown, actual: unknown): boolean;
  capture(into: CaptureStore, value: unknown): void;
}

/** The values of a captor. */
export interface CaptureStore {
  /** By the order of the call that they came from. */
  readonly byCall: Map<number, unknown[]>;
  latestCall: number;
}

export interface Matcher {
  /** `actual` may be what a call kept of a value. */
  test(actual: unknown, context: MatcherContext): boolean;
  describe(): string;
  /** For a whole argument: whether the call must have passed it, or must not. */
  presence?: 'passed' | 'omitted';
}

/** An own key of every matcher, so that a copy made by spreading one is noticed. */
export const MATCHER_MARK: symbol = Symbol.for('@semantic-mocking/matcher');

export const Matcher: new (
  test: Matcher['test'],
  describe: () => string,
  testAlone: (actual: unknown) => boolean,
) => Matcher = shared(
  'Matcher',
  () =>
    class {
      readonly test: Matcher['test'];
      readonly describe: () => string;
      readonly #testAlone: (actual: unknown) => boolean;

      constructor(test: Matcher['test'], describe: () => string, testAlone: (actual: unknown) => boolean) {
        this.test = test;
        this.describe = describe;
        this.#testAlone = testAlone;
        (this as Record<symbol, unknown>)[MATCHER_MARK] = true;
      }

      /** So that it also works inside a runner's matcher, such as `expect.objectContaining`. */
      asymmetricMatch(actual: unknown): boolean {
        return this.#testAlone(actual);
      }

      [Symbol.toPrimitive](): never {
        throw misuse(
          `${this.describe()} was turned into a string, a number or a key, so it would match nothing.`,
          'A matcher stands for a whole value. For part of a string, use arg.contains or arg.matches.',
        );
      }
    },
);

/** Whether it is surely a matcher: one of the library's, or one that a runner made. */
export function isMatcherView({ source, type, fields = NO_FIELDS }: View): boolean {
  if (type.kind !== 'instance') return isMadeByRunner(fields.keys, fields.values, null);
  return isA(source, Matcher) || isMadeByRunner(fields.keys, fields.values, Reflect.getPrototypeOf(source));
}

/** The matchers of some engines are typed `any`, so the compiler lets them through. */
export function isEngineMatcher(value: object): boolean {
  return typeOf(value).kind !== 'record' && looksLikeEngineMatcher(value);
}

/** The key under which a mock keeps its state. A symbol leaves a subclass free to name its own fields. */
export const CORE: unique symbol = Symbol.for('@semantic-mocking/core');

/** An own key of every captor. */
export const CAPTOR_MARK: symbol = Symbol.for('@semantic-mocking/captor');

/** An own key of the callback that a promise form adds to a call. The tested code did not write it, so a selector need not. */
export const ADDED_CALLBACK: symbol = Symbol.for('@semantic-mocking/addedCallback');

/** The objects that `partial` has typed. In a selector, one reads like a matcher and is none. */
export const partials: WeakSet<object> = shared('partials', () => new WeakSet());
