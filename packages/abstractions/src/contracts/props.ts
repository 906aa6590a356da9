/** Starting values for some properties of `T`. `undefined` is allowed wherever a member may be absent. */
export type Props<T> = {
  readonly [Key in keyof T]?: WholeOrPartial<T[Key]> | (undefined extends T[Key] ? undefined : never);
};

/** What `partial` takes for a place of type `T`. A place that has no type takes any object. */
export type SomeFields<T> = unknown extends T ? object : WholeOrPartial<Extract<T, object>>;

/** `T` itself stays allowed, since the compiler cannot see into a type parameter. */
type WholeOrPartial<T> =
  | T
  | (T extends Indivisible
      ? never
      : T extends readonly unknown[]
        ? { [Index in keyof T]: WholeOrPartial<T[Index]> }
        : T extends object
          ? // Without `ThisType`, the methods of a literal would see its other fields as optional.
            Props<T> | (T & ThisType<T>)
          : never);

/** A part of one of these would be of no use to the tested code. */
type Indivisible =
  Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;
