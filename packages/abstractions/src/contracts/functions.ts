/** A value that is typed by whoever uses it, so that callbacks can declare their own parameters. */
// oxlint-disable-next-line typescript/no-explicit-any
export type Untyped = any;

/** Any function. */
export type AnyFunction = (...args: Untyped[]) => unknown;

/** A function that fits any place and checks nothing, as an engine's untyped mock function does. */
export type UntypedFunction = (...args: Untyped[]) => Untyped;

/** A class whose instances are `T`. It may be abstract. */
export type Constructor<T, Args extends unknown[] = never> = abstract new (...args: Args) => T;

/** The same, where the constructor may be private. A generic class loses its type arguments here. */
export type ClassOf<T> = Function & { readonly prototype: T };

/**
 * The compiler infers a generic signature with its constraints, but checks the outcome with `any` in their
 * place, which fails for a parameter such as `Subset<T, Args>`. Beside this type, that check cannot fail.
 */
type AnySignature = (...args: never) => unknown;

/** The last 16 overloads of `F`, each as `[parameters, result]`. With fewer, the first places repeat. */
type Overloads<F> = F extends
  | AnySignature
  | {
      (...args: infer A1): infer R1;
      (...args: infer A2): infer R2;
      (...args: infer A3): infer R3;
      (...args: infer A4): infer R4;
      (...args: infer A5): infer R5;
      (...args: infer A6): infer R6;
      (...args: infer A7): infer R7;
      (...args: infer A8): infer R8;
      (...args: infer A9): infer R9;
      (...args: infer A10): infer R10;
      (...args: infer A11): infer R11;
      (...args: infer A12): infer R12;
      (...args: infer A13): infer R13;
      (...args: infer A14): infer R14;
      (...args: infer A15): infer R15;
      (...args: infer A16): infer R16;
    }
  ? [
      [A1, R1],
      [A2, R2],
      [A3, R3],
      [A4, R4],
      [A5, R5],
      [A6, R6],
      [A7, R7],
      [A8, R8],
      [A9, R9],
      [A10, R10],
      [A11, R11],
      [A12, R12],
      [A13, R13],
      [A14, R14],
      [A15, R15],
      [A16, R16],
    ]
  : never;

/** A signature that no real function has. If it is the last but one of `Marker & F`, then `F` has only one. */
type Marker = (first: never, second: never, third: never) => void;

/** Each overload of `F` as `[parameters, result]`. Most functions have one, which spares the compiler the 16. */
export type Signatures<F> = F extends AnySignature
  ? Marker & F extends
      AnySignature | { (...args: infer Before): unknown; (...args: infer Args): infer Result }
    ? Before extends Parameters<Marker>
      ? [Args, Result]
      : Declared<Overloads<F>[number]>
    : never
  : never;

/** Whether `Signatures` may have missed some. */
export type HasManyOverloads<F> =
  Overloads<F> extends [infer First, infer Second, ...unknown[]]
    ? Second extends First
      ? false
      : true
    : false;

/** Some compilers fill the places of a function with fewer overloads with `unknown`; this drops those. */
type Declared<All> = [Known<All>] extends [never] ? All : Known<All>;
type Known<Signature> = [unknown[], unknown] extends Signature ? never : Signature;
