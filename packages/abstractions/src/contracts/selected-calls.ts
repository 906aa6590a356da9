import type { AnyFunction, Signatures } from './functions.ts';

/** What `anyCall` and `callStartingWith` give a selector to return. It carries the method's types. */
export interface AnyCall<Args extends unknown[], Result, AnswerArgs extends unknown[] = Args> {
  readonly anyCallOf: readonly [Args, Result];
  /** The parameters that `calls` and `does` get. */
  readonly answeredWith?: AnswerArgs;
}

/** A method's overloads, each as `[parameters, result]`. */
export type OverloadsOf<Method> = Signatures<NonNullable<Method>>;

export type Overload = [unknown[], unknown];

/** What a selector gets for calls of these overloads. It can return it, or go on with a member of the result. */
export type SelectedCalls<Overloads extends Overload> = AnyCall<
  Merged<Overloads[0]>,
  Overloads[1],
  Merged<Overloads[0], true>
> &
  Link<Overloads[1]>;

/** The compiler rejects most callbacks for a union of parameter lists, so overloads are merged place by place. */
export type Merged<Lists extends unknown[], ForAnswer = false, All = Lists> = [
  Lists extends unknown ? ([All] extends [Lists] ? never : Lists) : never,
] extends [never]
  ? Lists
  : [
      ForAnswer extends true ? CallableIfWork<At<Lists, 0>> : At<Lists, 0>,
      At<Lists, 1>,
      At<Lists, 2>,
      At<Lists, 3>,
      At<Lists, 4>,
      At<Lists, 5>,
      ...Lists[number][],
    ];

type At<List, Index extends number> = List extends unknown[] ? List[Index] : never;

/**
 * A transaction takes its work first, or in another overload an isolation level or a list of queries. Those are
 * made callable too, so that `run => run(tx)` compiles while an answer can still tell them apart.
 */
type CallableIfWork<Place, Work = Extract<Place, AnyFunction>> = [Work] extends [never]
  ? Place
  : Place extends string | number | boolean
    ? Place & Work
    : Place extends readonly PromiseLike<unknown>[]
      ? // Only with a primitive in it does a callable type outlast `typeof run !== 'function'`.
        Place & Work & symbol
      : Place;

type Link<Result> = 0 extends 1 & Result
  ? { readonly [key: string]: Result }
  : [Extract<Result, object>] extends [never]
    ? unknown
    : MembersOf<Extract<Result, object>>;

/** Mapped, or a method that returns `this` would seem to return the `AnyCall` too. No chain passes a promise. */
type MembersOf<Result> = Result extends Function
  ? Result
  : {
      [
        Key in keyof Result as Result extends PromiseLike<unknown>
          ? Exclude<Key, keyof Promise<unknown>>
          : Key
      ]: Result[Key];
    };

/** Every way to start one of these parameter lists. Ending in `[]` would add `undefined` to each place. */
export type Starts<List extends unknown[]> = List extends [infer First, ...infer Rest]
  ? never[] | [First, ...Starts<Rest>]
  : List;

/** The overloads that can start with `Leading`; all of them where the compiler cannot tell. */
export type StartingWith<Overloads extends Overload, Leading, Found = Accepting<Overloads, Leading>> = [
  Found,
] extends [never]
  ? Overloads
  : Extract<Found, Overload>;

type Accepting<Each extends Overload, Leading> = Each extends unknown
  ? Leading extends Starts<Each[0]>
    ? Each
    : never
  : never;
