import type { AnyFunction, Signatures } from './functions.ts';

/** What may be passed to the last function among the arguments `Args`; `never` if none can be a function. */
export type CallbackArguments<Args extends unknown[]> = Args extends [...infer Earlier, infer Last]
  ? PassedTo<Last> | UnlessFunction<Last, CallbackArguments<Earlier>>
  : PassedTo<Args[number]>;

/**
 * A place that may hold something other than a function leaves the turn to those before it. The first test is for
 * a type parameter: the compiler cannot tell whether that is a function, but takes its members for all of it.
 */
type UnlessFunction<Parameter, Earlier extends unknown[]> = [Members<Parameter>] extends [Parameter]
  ? Earlier
  : [Parameter] extends [Function]
    ? never
    : Earlier;

type Members<T> = { [Key in keyof T]: T[Key] };

type PassedTo<Parameter> = Function extends Parameter
  ? unknown[]
  : Parameter extends AnyFunction
    ? OrErrorAlone<Signatures<Parameter>[0]>
    : never;

/** Node's callbacks declare results that they do not get after an error, and that a test may not need. */
type OrErrorAlone<List extends unknown[]> =
  | List
  | (List extends [infer First, unknown, ...unknown[]]
      ? MayBeError<First> extends true
        ? [error: First, ...results: (null | undefined)[]]
        : never
      : never);

type MayBeError<T> = [Extract<T, Error | null | undefined>] extends [never]
  ? unknown extends T
    ? true
    : false
  : true;
