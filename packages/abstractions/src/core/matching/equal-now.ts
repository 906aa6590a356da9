import { isObject } from '../runtime/builtins.ts';
import { mockedValues } from '../runtime/mocked.ts';
import { askEngineMatcher, isAsymmetricMatcher } from '../third-party/matchers.ts';
import { isForeignMock } from '../third-party/other-tools.ts';
import { originalOf } from '../values/kept.ts';
import { isEngineMatcher, type MatcherContext } from '../values/known-objects.ts';
import { typeOf } from '../values/value-type.ts';
import { samePrimitive } from './comparison.ts';
import { satisfies } from './predicate.ts';

/** `strict` minds the class, fields that are `undefined`, and which error it is. `loose` minds none of that, but tells 0 from -0. */
type Rules = 'strict' | 'loose';

const COMPARED_AS_TEXT = /^(RegExp|URL|Temporal\.\w+)$/;
const COMPARED_BY_VALUE = new Set(['Date', 'Number', 'String', 'Boolean', 'BigInt']);
const COMPARED_BY_IDENTITY = new Set(['Promise', 'WeakMap', 'WeakSet', 'WeakRef']);

/** Compares as the engines do: the very object as it is now, by its enumerable fields. */
export function equalsNow(
  expected: unknown,
  actual: unknown,
  rules: Rules,
  context: MatcherContext,
): boolean {
  return new LiveComparison(rules, context).equals(expected, originalOf(actual));
}

/** As `sinon.match` takes a value: part of a text or of an object, a pattern, or a predicate. */
export function includesNow(expected: unknown, kept: unknown, context: MatcherContext): boolean {
  const actual = originalOf(kept);
  if (typeof expected === 'string') return typeof actual === 'string' && actual.includes(expected);
  if (typeof expected === 'number')
    return actual !== null && typeof actual !== 'symbol' && Number(actual) === expected;
  if (typeof expected === 'function') return satisfies(expected, [actual]);
  if (isObject(expected) && tagOf(expected) === 'RegExp')
    return typeof actual === 'string' && actual.search(expected as RegExp) >= 0;
  return new LiveComparison('strict', context).includes(expected, actual);
}

class LiveComparison {
  readonly #isStrict: boolean;
  readonly #context: MatcherContext;
  readonly #open: (readonly [object, unknown])[] = [];

  constructor(rules: Rules, context: MatcherContext) {
    this.#isStrict = rules === 'strict';
    this.#context = context;
  }

  equals(expected: unknown, actual: unknown): boolean {
    if (!isObject(expected))
      return this.#isStrict ? samePrimitive(expected, actual) : Object.is(expected, actual);
    if (expected === actual) return true;
    if (isMatcher(expected)) return this.#context.attempt(expected, actual);
    if (this.#isStrict && isOwnMatcher(expected)) return askEngineMatcher(expected, actual);
    if (!isObject(actual) || hasOnlyIdentity(expected) || hasOnlyIdentity(actual)) return false;
    return this.#unlessOpen(expected, actual, () => this.#sameObjects(expected, actual));
  }

  /** An object names only the fields that matter. What is in an array counts in full. */
  includes(expected: unknown, actual: unknown): boolean {
    const isFields = isObject(expected) && tagOf(expected) === 'Object' && !hasOnlyIdentity(expected);
    if (!isFields || expected === actual || isAsymmetricMatcher(expected) || isOwnMatcher(expected))
      return this.equals(expected, actual);
    if (actual === null || actual === undefined) return false;
    return this.#unlessOpen(expected, actual, () =>
      keysOf(expected).every(key =>
        this.includes(Reflect.get(expected, key), Reflect.get(Object(actual) as object, key)),
      ),
    );
  }

  /** A pair that is being compared already is part of a cycle, and adds no difference. */
  #unlessOpen(expected: object, actual: unknown, compare: () => boolean): boolean {
    if (this.#open.some(([wanted, found]) => wanted === expected && found === actual)) return true;
    this.#open.push([expected, actual]);
    const result = compare();
    this.#open.pop();
    return result;
  }

  #sameObjects(expected: object, actual: object): boolean {
    const tag = tagOf(expected);
    if (tag !== tagOf(actual) || COMPARED_BY_IDENTITY.has(tag)) return false;
    if (isDomNode(expected)) return !this.#isStrict && isDomNode(actual) && expected.isEqualNode(actual);
    const mindsClass = this.#isStrict || (Symbol.iterator in expected && !Array.isArray(expected));
    if (mindsClass && classNameOf(expected) !== classNameOf(actual)) return false;
    if (COMPARED_AS_TEXT.test(tag)) return (expected as URL).toString() === (actual as URL).toString();
    if (COMPARED_BY_VALUE.has(tag)) return Object.is(expected.valueOf(), actual.valueOf());
    // A DOMException has a tag of its own.
    const isError = tag === 'Error' || typeOf(expected).kind === 'error';
    if (isError && (this.#isStrict || !this.#sameFields(expected, actual, namedBy(expected as Error))))
      return false;
    if (tag === 'ArrayBuffer')
      return this.equals(new Uint8Array(expected as ArrayBuffer), new Uint8Array(actual as ArrayBuffer));
    if (tag === 'DataView') return this.equals(bytesOf(expected as DataView), bytesOf(actual as DataView));
    if (Symbol.iterator in expected && !this.#sameItems(expected, actual, tag === 'Map' || tag === 'Set'))
      return false;
    if (ArrayBuffer.isView(expected)) return true;
    if (this.#isStrict) return this.#sameListedFields(expected, actual);
    // As in Jest 29 and 30, a class's getter stands in for a field only for a matcher: `{ total: expect.any(Number) }`.
    const isComparable = (key: PropertyKey): boolean =>
      (isField(expected, key) && isField(actual, key)) ||
      Reflect.get(actual, key) === undefined ||
      (!Object.hasOwn(actual, key) && isMatcher(Reflect.get(expected, key)));
    const keys = [...new Set([...keysOf(expected), ...keysOf(actual)])];
    return keys.every(isComparable) && this.#sameFields(expected, actual, keys);
  }

  /** Those that `for…in` lists, and the symbols of the expected object alone. */
  #sameListedFields(expected: object, actual: object): boolean {
    const names = namesIn(expected);
    const found = new Set(namesIn(actual));
    const isThere = (name: string): boolean =>
      found.has(name) && Object.hasOwn(actual, name) === Object.hasOwn(expected, name);
    const inherited = names.filter(name => !Object.hasOwn(expected, name));
    if (names.length !== found.size || !names.every(isThere)) return false;
    return this.#sameFields(expected, actual, [...keysOf(expected), ...inherited]);
  }

  #sameFields(expected: object, actual: object, keys: readonly PropertyKey[]): boolean {
    return keys.every(key => this.equals(Reflect.get(expected, key), Reflect.get(actual, key)));
  }

  #sameItems(expected: object, actual: object, inAnyOrder: boolean): boolean {
    if (!(Symbol.iterator in actual)) return false;
    const [wanted, found] = [[...(expected as Iterable<unknown>)], [...(actual as Iterable<unknown>)]];
    if (wanted.length !== found.length) return false;
    if (!inAnyOrder) return wanted.every((item, index) => this.equals(item, found[index]));
    return wanted.every(item => {
      const index = found.findIndex(other => this.equals(item, other));
      return index >= 0 && found.splice(index, 1).length === 1;
    });
  }
}

/** Another library's mock has every name, and so that of a matcher too. */
function isMatcher(value: unknown): boolean {
  return isObject(value) && !isForeignMock(value) && isAsymmetricMatcher(value);
}

function hasOnlyIdentity(value: object): boolean {
  return typeof value === 'function' || mockedValues.has(value);
}

function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** By name, since each realm has its own `Object`. */
function classNameOf(value: object): string {
  return Reflect.getPrototypeOf(value)?.constructor?.name ?? 'Object';
}

function keysOf(value: object): PropertyKey[] {
  const keys = Reflect.ownKeys(value);
  // An array lists its indexes first, and then its length.
  const named = Array.isArray(value) ? keys.slice(keys.indexOf('length')) : keys;
  return named.filter(key => isField(value, key));
}

function isField(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key);
}

function namesIn(value: object): string[] {
  const names = [];
  for (const name in value) names.push(name);
  return names;
}

function isDomNode(value: object): value is { isEqualNode(other: object): boolean } {
  return 'nodeType' in value && 'isEqualNode' in value && typeof value.isEqualNode === 'function';
}

function bytesOf({ buffer, byteOffset, byteLength }: DataView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/** A cause counts only if the expected error has one. */
function namedBy(error: Error): string[] {
  return ['name', 'message', 'errors', ...(error.cause === undefined ? [] : ['cause'])];
}

/** A moved test may still hand on one of its engine's matchers, in a variable. */
function isOwnMatcher(value: object): boolean {
  return !hasOnlyIdentity(value) && !isForeignMock(value) && isEngineMatcher(value);
}
