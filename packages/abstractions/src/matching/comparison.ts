import { isObject, isStackOverflow } from '../runtime/builtins.ts';
import { callOut } from '../runtime/boundary.ts';
import { misuse } from '../runtime/errors.ts';
import { formatAccess } from '../values/format.ts';
import {
  isAsymmetricMatcher,
  Matcher,
  MATCHER_MARK,
  type CaptureStore,
  type MatcherContext,
} from '../values/known-objects.ts';
import {
  fieldsOf,
  Getter,
  isA,
  itemAt,
  originalOf,
  shapeOf,
  type Fields,
  type Shape,
} from '../values/shape.ts';
import { asItWas } from '../values/snapshot.ts';
import { Assumptions } from './assumptions.ts';
import { matchUnordered } from './unordered.ts';

const MAX_DEPTH = 1000;

export interface Capture {
  readonly into: CaptureStore;
  readonly value: unknown;
}

/** The first place at which two values differ. */
export interface Difference {
  /** The keys that lead there, innermost first. */
  readonly path: PropertyKey[];
  readonly expected: unknown;
  readonly actual: unknown;
}

export function samePrimitive(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** One structural comparison of expected values, which may hold matchers, with actual ones, which may be snapshots. */
export class Comparison implements MatcherContext {
  readonly captures: Capture[] = [];
  /** Set by the `matches` that failed last. */
  difference: Difference | undefined;
  #depth = 0;
  #assumptions: Assumptions | undefined;

  /** With `partial`, plain objects in `expected` name only the fields that matter. */
  matches(expected: unknown, actual: unknown, partial = false): boolean {
    if (isA(expected, Getter)) expected = expected.read();
    if (isA(actual, Getter)) actual = actual.read();
    const captured = this.captures.length;
    const assumed = this.#assumptions?.count ?? 0;
    this.difference = undefined;
    if (this.#decide(expected, actual, partial)) return true;
    this.captures.length = captured;
    this.#assumptions?.keepFirst(assumed);
    this.difference ??= { path: [], expected, actual };
    return false;
  }

  /** `matches` for a whole argument. Some nestings, such as Sets of several objects, use up the stack before the limit. */
  matchesArgument(expected: unknown, actual: unknown): boolean {
    try {
      return this.matches(expected, actual);
    } catch (error) {
      throw isStackOverflow(error) && this.#depth > 100 ? tooDeep() : error;
    }
  }

  attempt(expected: unknown, actual: unknown): boolean {
    const matched = this.matches(expected, actual);
    this.difference = undefined;
    return matched;
  }

  capture(into: CaptureStore, value: unknown): void {
    this.captures.push({ into, value });
  }

  #decide(expected: unknown, actual: unknown, partial: boolean): boolean {
    if (!isObject(expected)) return samePrimitive(expected, actual);
    if (isA(expected, Matcher)) return expected.test(actual, this);
    if (originalOf(expected) === originalOf(actual)) return true;
    if (isAsymmetricMatcher(expected)) {
      return Boolean(callOut('user', expected.asymmetricMatch, expected, [asItWas(actual)]));
    }
    const wanted = shapeOf(expected);
    if (!wanted || !isObject(actual)) return false;

    if (this.#depth > MAX_DEPTH) throw tooDeep();
    // A pair that is met again is taken as equal, which ends cycles and shared branches. Shallow data is spared the cost.
    if (this.#depth >= 2 && !(this.#assumptions ??= new Assumptions()).add(expected, actual, partial))
      return true;

    this.#depth++;
    const matched =
      partial && wanted.type.kind === 'record'
        ? this.#hasFields(wanted, actual)
        : this.#equals(wanted, actual, partial);
    this.#depth--;
    return matched;
  }

  #equals(expected: Shape, actualValue: object, partial: boolean): boolean {
    const actual = shapeOf(actualValue);
    if (!actual || expected.type.id !== actual.type.id || expected.length !== actual.length) return false;
    if (!samePrimitive(expected.content, actual.content)) return false;
    if (expected.type.kind === 'map' || expected.type.kind === 'set') {
      const isPaired = matchUnordered(expected, actual, this, partial);
      // The last trial is not the reason; the collection as a whole is.
      this.difference = undefined;
      if (!isPaired) return false;
    } else if (!this.#sameItems(expected, actual, partial)) return false;
    return this.#sameFields(fieldsOf(expected), fieldsOf(actual), partial);
  }

  #sameItems(expected: Shape, actual: Shape, partial: boolean): boolean {
    for (let index = 0; index < expected.length; index++) {
      const wanted = itemAt(expected, index);
      const found = itemAt(actual, index);
      if (wanted !== found && !this.#matchesAt(index, wanted, found, partial)) return false;
    }
    return true;
  }

  #sameFields(expected: Fields, actual: Fields, partial: boolean): boolean {
    let inStep = 0;
    for (; inStep < expected.keys.length && expected.keys[inStep] === actual.keys[inStep]; inStep++) {
      if (!this.#matchesAt(expected.keys[inStep]!, expected.values[inStep], actual.values[inStep], partial))
        return false;
    }
    if (inStep === expected.keys.length && inStep === actual.keys.length) return true;

    refuseSpreadMatcher(expected);
    const rest = new Map(actual.keys.slice(inStep).map((key, index) => [key, actual.values[inStep + index]]));
    for (let index = inStep; index < expected.keys.length; index++) {
      const key = expected.keys[index]!;
      if (!this.#matchesAt(key, expected.values[index], rest.get(key), partial)) return false;
      rest.delete(key);
    }
    for (const [key, value] of rest) {
      if (!this.#matchesAt(key, undefined, value, partial)) return false;
    }
    return true;
  }

  #hasFields(expected: Shape, actual: object): boolean {
    const wanted = fieldsOf(expected);
    refuseSpreadMatcher(wanted);
    const shape = shapeOf(actual);
    return wanted.keys.every((key, index) =>
      this.#matchesAt(
        key,
        wanted.values[index],
        shape ? fieldOf(shape, key) : Reflect.get(actual, key),
        true,
      ),
    );
  }

  #matchesAt(key: PropertyKey, expected: unknown, actual: unknown, partial: boolean): boolean {
    if (this.matches(expected, actual, partial)) return true;
    this.difference!.path.push(key);
    return false;
  }
}

/** A field as it was at the call; what a shape does not list, such as a class's getter, is read now. */
function fieldOf(shape: Shape, key: PropertyKey): unknown {
  const { keys, values } = fieldsOf(shape);
  if (keys.includes(key)) return values[keys.indexOf(key)];
  if (shape.type.kind === 'array' || shape.type.kind === 'bytes') {
    if (key === 'length') return shape.length;
    if (typeof key === 'string' && /^\d+$/.test(key))
      return Number(key) < shape.length ? itemAt(shape, Number(key)) : undefined;
  }
  const wasAddedLater = Object.prototype.propertyIsEnumerable.call(shape.source, key);
  return wasAddedLater ? undefined : Reflect.get(shape.source, key);
}

function refuseSpreadMatcher(fields: Fields): void {
  if (!fields.keys.includes(MATCHER_MARK)) return;
  throw misuse(
    'A matcher was spread into an object, so that object would match nothing.',
    'Put all the fields into one matcher: arg.like({ ...fields, more }).',
  );
}

export function formatPath({ path }: Difference): string {
  const steps = path.toReversed().map(formatAccess);
  const shown = steps.length > 12 ? [...steps.slice(0, 4), ' … ', ...steps.slice(-4)] : steps;
  return shown.join('').replace(/^\./, '');
}

function tooDeep(): Error {
  return misuse(
    'An argument is nested too deep to compare. The limit is 1,000 levels.',
    'Match it with arg.same(value), arg.like(upperLevels) or arg.is(predicate).',
  );
}
