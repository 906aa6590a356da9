// The compiler types a matcher by its place: the parameter or the field at which it stands.

/**
 * Lets the compiler infer from `Site` without making it part of the type. `Off` is a type parameter that nothing
 * infers and that defaults to `never`, so this is `never` once inference is over.
 */
export type InferenceOnly<Off, Site> = Off extends unknown ? Site : never;

/** No value has this type. In a place that was made partial, it tells `arg.is` what type was declared there. */
export interface DeclaredAs<T> {
  readonly declaredAs: (this: never) => T;
}

/** What `arg.like` takes for a `T`: every field of its objects is optional, at any depth. */
export type Fields<T> =
  T extends DeclaredAs<unknown>
    ? never
    : T extends Function | Date | RegExp | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
      ? T
      : T extends readonly (infer Element)[]
        ? readonly (Fields<Element> | Noted<Element>)[]
        : T extends object
          ? FieldsOfObject<T>
          : T;

/** `Also` is allowed for each field of the top level. */
export type FieldsOfObject<T, Also = never> = { [Key in keyof T]?: Fields<T[Key]> | Noted<T[Key]> | Also };

/** A place that has its note already keeps it, as in one `arg.like` inside another. */
type Noted<T> = [Extract<T, DeclaredAs<unknown>>] extends [never]
  ? DeclaredAs<T>
  : Extract<T, DeclaredAs<unknown>>;

/**
 * Allows any value where the place says nothing. Of a parameter such as `args?: Subset<T>`, whose `T` is inferred from the
 * matcher itself, the compiler shows the matcher only the `undefined`.
 */
export type AnyIfUnknownPlace<T> = [T] extends [null | undefined] ? unknown : never;
