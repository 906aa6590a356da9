import type { ClassOf, Constructor, Untyped } from '../../contracts/functions.ts';
import type {
  DeclaredAs,
  Fields,
  FieldsOfObject,
  InferenceOnly,
  AnyIfUnknownPlace,
} from '../../contracts/places.ts';
import type { Captor } from './captor.ts';

/** Matchers for selectors. Each is typed as the value that it stands for, and works at any depth. */
export interface Matchers {
  /** Any value, `undefined` and an omitted argument too. */
  any<T = Untyped>(this: void): T;
  /** An argument that the call really passed, even as `undefined`, and that matches `value` if one is given. */
  passed<T = Untyped>(this: void, ...value: [] | [value: unknown]): T;
  /** An argument that the call left out. A passed `undefined` does not match. */
  omitted<T = Untyped>(this: void): T;
  /** An argument that is now equal, as sinon and ts-mockito compare: a field that is `undefined` counts. */
  deepEqual<T>(this: void, value: T): T;
  /** An argument that is now equal, as Jest's `toEqual` compares: its class does not count. */
  equivalent<T = Untyped>(this: void, value: unknown): T;
  /** An argument that now has this part, as `sinon.match` compares: a substring, or some of its fields. */
  partial<T = Untyped>(this: void, value: unknown): T;
  /** A value that `predicate` accepts. Messages show `description`. */
  is<T, Declared = never, Off = never>(
    this: void,
    predicate: (value: [Declared] extends [never] ? T : NoInfer<Declared>) => unknown,
    description?: string,
  ): T | InferenceOnly<Off, DeclaredAs<Declared>>;
  /** An object with at least these fields, at any depth. Arrays must have the same length. */
  like<T = Untyped, Given = never, GivenIterator = never, Off = never>(
    this: void,
    fields:
      | Uninferred<FieldsAt<T>>
      | InferenceOnly<Off, Given>
      | InferenceOnly<Off, { readonly [Symbol.iterator]: GivenIterator }>,
  ): LikeAt<T, Given, GivenIterator>;
  /** This very object, not an equal one. */
  same<T>(this: void, value: T): T;
  /** Any function, object, string, number or boolean. */
  instanceOf<Type extends BuiltInOfKind, Place = unknown, Off = never>(
    this: void,
    type: Type,
  ): Narrowed<Place, KindOf<Type>, Type['prototype']> | InferenceOnly<Off, Place>;
  /** An instance of this class or of a subclass, which also matches `arg.like(fields)`. */
  instanceOf<T>(
    this: void,
    type: Constructor<T> | ClassOf<T>,
    // A matcher in these fields is typed with `undefined`, even under `exactOptionalPropertyTypes`.
    fields: FieldsOfObject<NoInfer<T>, undefined> | undefined,
  ): NoInfer<T>;
  /** An instance of this class or of a subclass. */
  instanceOf<T>(this: void, type: Constructor<T> | ClassOf<T>): T;
  /** A value for which `typeof` gives this name. */
  ofType<Name extends keyof TypesByName, Place = unknown, Off = never>(
    this: void,
    name: Name,
  ): Narrowed<Place, TypesByName[Name]> | InferenceOnly<Off, Place>;
  /** A string in which `pattern` finds a match. */
  matches<T extends string = string>(this: void, pattern: RegExp): T;
  /** A string with this substring, or an array or Set with a matching element. */
  contains<T = Untyped>(this: void, part: NoInfer<PartOf<T> | AnyIfUnknownPlace<T>>): T;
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

/** Overloads that take a list or one item, as TypeORM's do, show a matcher only the first, which is the list. */
type ItemOf<T> = 0 extends 1 & T ? never : [T] extends [readonly (infer Item)[]] ? Item : never;

type FieldsAt<T> = AnyIfUnknownPlace<T> | Fields<T> | FieldsOfItem<T>;

/** The rest is for a matcher that stands for all the fields, and should still see the list. */
type FieldsOfItem<T> = [ItemOf<T>] extends [never]
  ? never
  : (Fields<ItemOf<T>> & { readonly [Symbol.iterator]?: never }) | DeclaredAs<T>;

/** `NoInfer` for a member of a union, where that would stay in the type that a nested matcher sees. */
type Uninferred<T> = [T] extends [infer Same] ? Same : never;

/**
 * The item, where fields stand at the place of a list. The compiler then goes on to the overload for one.
 * `Given` is `never` after `like<T>(…)`, and only one member of a union, so a list also shows by its iterator.
 */
type LikeAt<T, Given, GivenIterator> = [Given] extends [never]
  ? T
  : [ItemOf<T>] extends [never]
    ? T
    : [GivenIterator | Extract<Given, readonly unknown[]>] extends [never]
      ? ItemOf<T>
      : T;

/** The type behind each result of `typeof`. */
export interface TypesByName {
  string: string;
  number: number;
  bigint: bigint;
  boolean: boolean;
  symbol: symbol;
  undefined: undefined;
  object: object;
  function: Function;
}

/** The part of a place that is a `Kind`, such as its string literals or its callback; else `Kind` itself. */
type Narrowed<Place, Kind, Instance = unknown> = [PartAt<Place, Kind>] extends [never]
  ? Unplaced<Kind> & Instance
  : PartAt<Place, Kind>;

type PartAt<Place, Kind> = 0 extends 1 & Place ? never : Extract<Exclude<Place, DeclaredAs<unknown>>, Kind>;

/** `Function` is assignable to no callback, so this is a function that is assignable to all. */
type Unplaced<Kind> = [Kind] extends [Function] ? (...args: Untyped[]) => Untyped : Kind;

/** The classes whose instance type says less than the place does: a `String` is no `string`. */
type BuiltInOfKind =
  FunctionConstructor | ObjectConstructor | StringConstructor | NumberConstructor | BooleanConstructor;

type KindOf<Type extends BuiltInOfKind> = Type extends ObjectConstructor ? object : ReturnType<Type>;
