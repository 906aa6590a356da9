import type { AnyFunction, Constructor, Signatures, Untyped } from './functions.ts';
import type { Mistake } from './mistake.ts';

/**
 * `Name`, if it leads to a method of `T`, as `'user.update'` does. Only the given string is followed, since the list
 * of a type's paths may have no end.
 *
 * The compiler compares overloads with `any` for their type parameters. Giving a selector for that keeps a class
 * that takes only selectors a `Mock`. An editor asks with `string`, and gets the names to complete.
 */
export type MethodName<T, Name extends string> =
  InsteadOf<T, Name> extends infer Other ? ([Other] extends [never] ? Name : Other) : never;

/** `never` where the name is right. */
type InsteadOf<T, Name extends string> = string extends Name
  ? unknown extends Name
    ? (mock: T) => Untyped
    : (keyof T & string) | Mistake<'The name has to be known to the compiler'>
  : Name extends unknown
    ? UnlessMethod<MemberAt<T, Name>, Name>
    : never;

type UnlessMethod<Member, Name extends string> = [Member] extends [Function | null | undefined]
  ? never
  : [Member] extends [Mistake<string>]
    ? Member
    : Mistake<`${Name} is no method. To select a read, write m => m.${Name}`>;

/** The member at the end of the path, or the mistake on the way there. */
type MemberAt<T, Path extends string> = Path extends `${infer Key}.${infer Rest}`
  ? Path extends DeclaredKeys<T>
    ? Mistake<`The name ${Path} has a dot of its own. Write m => anyCall(m['${Path}'])`>
    : Key extends keyof T
      ? MemberAt<NonNullable<T[Key]>, Rest>
      : Mistake<`There is no public member named ${Key}`>
  : Path extends keyof T
    ? T[Path]
    : Mistake<`There is no public member named ${Path}`>;

type DeclaredKeys<T> = string extends keyof T ? never : keyof T;

/** The overloads of the method that `Name` leads to, each as `[parameters, result]`. */
export type OverloadsAt<T, Name extends string> = CallsOf<
  unknown extends Name ? Untyped : NonNullable<MemberAt<T, Name>>
>;

/** The same for a function or a class. One that declares no signature takes and gives anything. */
export type CallsOf<F> = 0 extends 1 & F
  ? [Untyped[], Untyped]
  : F extends AnyFunction
    ? Signatures<F>
    : F extends Constructor<infer Instance, infer Args>
      ? [Args, Instance]
      : [Untyped[], Untyped];
