import type { ClassOf, Constructor, Untyped } from '../contracts/functions.ts';
import { inLibrary, requireFunction } from '../runtime/boundary.ts';
import { declaringObjects, isNativeFunction, isObject } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { format, formatList, nameOf } from '../values/format.ts';
import type { Matcher } from '../values/known-objects.ts';
import { originalOf } from '../values/kept.ts';
import { typeOfInstances } from '../values/value-type.ts';
import { viewOf } from '../values/view.ts';
import { createCaptor, type Captor } from './captor.ts';
import { samePrimitive } from './comparison.ts';
import { createMatcher } from './matcher.ts';
import { satisfies } from './predicate.ts';

/** `T` with every field of its objects optional, at any depth. */
type DeepPartial<T> = T extends
  Function | Date | RegExp | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
  ? T
  : T extends readonly (infer Element)[]
    ? readonly DeepPartial<Element>[]
    : T extends object
      ? { [Key in keyof T]?: DeepPartial<T[Key]> }
      : T;

/** Matchers for selectors. Each is typed as the value that it stands for, and works at any depth. */
export interface Matchers {
  /** Any value, `undefined` and an omitted argument too. */
  any<T = Untyped>(this: void): T;
  /** A value that `predicate` accepts. Messages show `description`. */
  is<T>(this: void, predicate: (value: T) => unknown, description?: string): T;
  /** An object with at least these fields, at any depth. Arrays must have the same length. */
  like<T = Untyped>(this: void, fields: NoInfer<DeepPartial<T>>): T;
  /** This very object, not an equal one. */
  same<T>(this: void, value: T): T;
  /** An instance of this class or of a subclass. */
  instanceOf<T>(this: void, type: Constructor<T> | ClassOf<T>): T;
  /** A string in which `pattern` finds a match. */
  matches<T extends string = string>(this: void, pattern: RegExp): T;
  /** A string with this substring, or an array or Set with a matching element. */
  contains<T = Untyped>(this: void, part: NoInfer<PartOf<T>>): T;
  /** A value that matches one of these. */
  oneOf<T>(this: void, first: T, ...others: T[]): T;
  /** A value that does not match this one. */
  not<T>(this: void, unwanted: T): T;
  /** Makes a captor, which collects the values that were passed. */
  captor<T = unknown>(this: void): Captor<T>;
}

/** What a value of type `T` can contain. */
type PartOf<T> = unknown extends T
  ? unknown
  : T extends string
    ? string
    : T extends Iterable<infer Element>
      ? Element
      : never;

const ANY = createMatcher(
  () => true,
  () => 'arg.any()',
);

function matcher(name: string, shown: readonly unknown[], test: Matcher['test']): Untyped {
  return createMatcher(test, () => `arg.${name}(${formatList(shown)})`);
}

/**
 * Matchers for selectors.
 *
 * @example storage.verify(s => s.save(arg.like({ name: 'Ada' }), arg.any()));
 */
export const arg: Matchers = {
  any: (): Untyped => ANY,

  is: (predicate, description): Untyped =>
    inLibrary(arg.is, () => {
      requireFunction(predicate, 'arg.is', "arg.is(n => n > 0, 'a positive number')");
      return createMatcher(
        actual => satisfies(predicate, [actual]),
        () => `arg.is(${description ?? (nameOf(predicate) || 'predicate')})`,
      );
    }),

  like: fields => matcher('like', [fields], (actual, context) => context.matches(fields, actual, true)),

  same: value => matcher('same', [value], actual => samePrimitive(value, originalOf(actual))),

  instanceOf: (type): Untyped =>
    inLibrary(arg.instanceOf, () => {
      requireFunction(type, 'arg.instanceOf', 'arg.instanceOf(TypeError)');
      return createMatcher(
        actual => isInstance(originalOf(actual), type),
        () => `arg.instanceOf(${nameOf(type)})`,
      );
    }),

  matches: pattern =>
    inLibrary(arg.matches, () => {
      if (!isObject(pattern) || viewOf(pattern)?.type.base !== 'RegExp') {
        throw misuse(
          `arg.matches needs a regular expression, but got ${format(pattern)}.`,
          "Write arg.matches(/text/), or arg.contains('text') for a substring.",
        );
      }
      // `search` ignores the `lastIndex` that a global or sticky expression keeps between uses.
      return matcher(
        'matches',
        [pattern],
        actual => typeof actual === 'string' && actual.search(pattern) !== -1,
      );
    }),

  contains: part => matcher('contains', [part], (actual, context) => context.contains(part, actual)),

  oneOf: (...options) =>
    inLibrary(arg.oneOf, () => {
      if ((options as unknown[]).length === 0) {
        throw misuse(
          'arg.oneOf() with no values would match nothing.',
          "List the values: arg.oneOf('a', 'b').",
        );
      }
      return matcher('oneOf', options, (actual, context) =>
        options.some(option => context.attempt(option, actual)),
      );
    }),

  not: unwanted => matcher('not', [unwanted], (actual, context) => context.rejects(unwanted, actual)),

  captor: () => inLibrary(arg.captor, createCaptor<Untyped>),
};

function isInstance(value: unknown, type: Function): boolean {
  if (value === null || value === undefined) return false;
  if (value instanceof type) return true;
  if (!isNativeFunction(type)) return false;
  // A built-in class has a twin in every realm.
  const name = nameOf(type);
  if (name === 'Object') return isObject(value);
  if (name === 'Function') return typeof value === 'function';
  const object = Object(value) as object;
  const prototypes = [...declaringObjects(Reflect.getPrototypeOf(object))];
  return prototypes.some(prototype => typeOfInstances(prototype).id === name);
}
