import type { CallbackArguments } from './callbacks.ts';
import type { EventName, MockEvent, NamedPayload, SubscriptionPayload } from './events.ts';
import type { AnyFunction, Constructor, Untyped } from './functions.ts';
import type { Mistake } from './mistake.ts';

/** What a promise of type `Result` resolves to; `never` if it is no promise. */
type Resolved<Result> = unknown extends Result
  ? unknown
  : // The first test costs the compiler far less than the second.
    Result extends Promise<infer Value>
    ? Value
    : Result extends PromiseLike<infer Value>
      ? Value
      : never;

/** What stands in place of a promise's value or reason, where `Result` is no promise. */
type IfNoPromise<Result, Otherwise = never> = [Resolved<Result>] extends [never]
  ? Result extends AnyFunction
    ? Mistake<`This is a function, not a promise. To arrange a method, write when('find') or when(m => m.find(1))`>
    : Mistake<'This gives no promise of a value. Write returns(value) or throws(error)'>
  : Otherwise;

/** An `async` answer stands in for a promise of any class, such as Prisma's, as `resolves` does. */
type PlainPromise<Result> = [Resolved<Result>] extends [never] ? never : Promise<Resolved<Result>>;

/** A selector's type does not show `new`, so this asks whether the mock is, or has, a class of `Result`. */
type UnderNew<T, Result, Then, Otherwise> = unknown extends Result
  ? Otherwise
  : [Result] extends [InstanceOf<T | T[keyof T]>]
    ? Then
    : Otherwise;

type InstanceOf<Type> = 0 extends 1 & Type
  ? never
  : Type extends Constructor<infer Instance>
    ? Instance
    : never;

/** The part of `Result` that could be the object whose method is called. */
type ReceiverAmong<Result> = unknown extends Result
  ? unknown
  : Result extends object
    ? Promise<never> extends Result
      ? Result extends PromiseLike<unknown>
        ? never
        : Result
      : Result
    : never;

/**
 * Says what a selected call, read or write of `T` does. Chained answers form a sequence whose last
 * entry repeats. Effects run on each match, before the answer.
 */
export interface Arrangement<T, Result, Args extends unknown[] = Untyped[]> {
  /** The mock's double, so that one expression can make a mock, arrange it and hand it over. */
  readonly instance: T;
  /** Answers with each value in turn. */
  returns(value: Result, ...later: Result[]): this;
  /** Answers with a new promise of each value in turn. */
  resolves(value: Resolved<Result> | IfNoPromise<Result>, ...later: Resolved<Result>[]): this;
  /** Answers with the object that the method was called on, as a builder does. */
  returnsThis(this: [ReceiverAmong<Result>] extends [never] ? never : unknown): this;
  /** Calls the call's last function argument with `args`, and answers with its result, as a transaction does. */
  returnsCallback(...args: CallbackArguments<Args>): this;
  /** Throws `error`. */
  throws(error: unknown): this;
  /** Answers with a new promise that rejects with `error`. */
  rejects(error: IfNoPromise<Result, unknown>): this;
  /** Answers with what `answer` returns for the call's arguments. */
  calls(
    answer: (
      this: T & UnderNew<T, Result, Result, unknown>,
      ...args: Args
    ) => Result | PlainPromise<Result> | UnderNew<T, Result, void, never>,
  ): this;
  /** Runs the real member, on the real receiver. */
  callsOriginal(): this;
  /** Does nothing, on a strict mock or a real object too. */
  ignores(): this;
  /** Effect: runs `effect` with the call's arguments. */
  does(effect: (this: T & UnderNew<T, Result, Result, unknown>, ...args: Args) => unknown): this;
  /** Effect: calls the call's last function argument with `args`. */
  callsBack(...args: CallbackArguments<Args>): this;
  /** Effect: raises the event of the subscription method that `selector` picks. */
  emits<Member>(selector: (mock: T) => Member, ...args: SubscriptionPayload<Member>): this;
  /** Effect: raises an event of this or another mock. */
  emits<Payload extends unknown[]>(event: MockEvent<Payload>, ...args: NoInfer<Payload>): this;
  /** Effect: raises this mock's event `name`. */
  emits<const Name extends EventName<T>>(name: Name, ...args: NamedPayload<T, Name>): this;
  /** Applies to the next `count` matches, and then gives way to earlier arrangements. */
  times(count: number): this;
  /** Short for `times(1)`. */
  once(): this;
  /** Gives each answer once, ahead of all that is not queued, and after what was queued earlier. */
  queued(): this;
}
