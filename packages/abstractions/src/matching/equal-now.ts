import { isObject } from '../runtime/builtins.ts';
import { originalOf } from '../values/kept.ts';
import { isAsymmetricMatcher, type MatcherContext } from '../values/known-objects.ts';
import { mockedValues } from '../values/mocked.ts';
import { samePrimitive } from './comparison.ts';
import { isForeignMock } from './identity.ts';

/** `strict` minds the class and fields that are `undefined`. `loose` minds neither, but tells 0 from -0. */
type Rules = 'strict' | 'loose';

const COMPARED_AS_TEXT = new Set(['RegExp', 'URL']);
const COMPARED_BY_VALUE = new Set(['Date', 'Number', 'String', 'Boolean', 'BigInt']);
const COMPARED_BY_IDENTITY = new Set(['Promise', 'WeakMap', 'WeakSet', 'WeakRef']);

/** Compares as the engines do: the very object as it is now, by its own enumerable fields. */
export function equalsNow(
  expected: unknown,
  actual: unknown,
  rules: Rules,
  context: MatcherContext,
): boolean {
  return new LiveComparison(rules, context).equals(expected, originalOf(actual));
}

class LiveComparison {
  readonly #isStrict: boolean;
  readonly #context: MatcherContext;
  readonly #open: (readonly [object, object])[] = [];

  constructor(rules: Rules, context: MatcherContext) {
    this.#isStrict = rules === 'strict';
    this.#context = context;
  }

  equals(expected: unknown, actual: unknown): boolean {
    if (!isObject(expected))
      return this.#isStrict ? samePrimitive(expected, actual) : Object.is(expected, actual);
    if (expected === actual) return true;
    // Another library's mock has every name, and so that of a matcher too.
    if (!isForeignMock(expected) && isAsymmetricMatcher(expected))
      return this.#context.attempt(expected, actual);
    if (!isObject(actual) || hasOnlyIdentity(expected) || hasOnlyIdentity(actual)) return false;
    if (this.#open.some(([wanted, found]) => wanted === expected && found === actual)) return true;
    this.#open.push([expected, actual]);
    const isEqual = this.#sameObjects(expected, actual);
    this.#open.pop();
    return isEqual;
  }

  #sameObjects(expected: object, actual: object): boolean {
    const tag = tagOf(expected);
    if (tag !== tagOf(actual) || COMPARED_BY_IDENTITY.has(tag)) return false;
    if (this.#isStrict && classNameOf(expected) !== classNameOf(actual)) return false;
    if (COMPARED_AS_TEXT.has(tag)) return (expected as URL).toString() === (actual as URL).toString();
    if (COMPARED_BY_VALUE.has(tag)) return Object.is(expected.valueOf(), actual.valueOf());
    if (tag === 'Error') return this.#sameFields(expected, actual, ['name', 'message']);
    if (tag === 'ArrayBuffer')
      return this.equals(new Uint8Array(expected as ArrayBuffer), new Uint8Array(actual as ArrayBuffer));
    if (Symbol.iterator in expected && !this.#sameItems(expected, actual, tag === 'Map' || tag === 'Set'))
      return false;
    if (Array.isArray(expected) || ArrayBuffer.isView(expected)) return true;
    const [wanted, found] = [keysOf(expected), keysOf(actual)];
    const keys = new Set([...wanted, ...found]);
    if (this.#isStrict && (keys.size !== wanted.length || keys.size !== found.length)) return false;
    return this.#sameFields(expected, actual, [...keys]);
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
  return Reflect.ownKeys(value).filter(key => Object.prototype.propertyIsEnumerable.call(value, key));
}
