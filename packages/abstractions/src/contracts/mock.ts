import type { Adapter } from './adapter.ts';
import type { Arrangement } from './arrangement.ts';
import type { EventName, MockEvent, NamedPayload, SubscriptionPayload } from './events.ts';
import type { CallsOf, MethodName, OverloadsAt } from './method-names.ts';
import type { Mistake } from './mistake.ts';
import type { Props } from './props.ts';
import type { AnyCall, Merged, Overload } from './selected-calls.ts';
import type { RecordedCall, Times } from './verification.ts';

type ArrangementOfCalls<T, Overloads extends Overload> = Arrangement<
  T,
  Overloads[1],
  Merged<Overloads[0], true>
>;
export type RecordedCalls<Overloads extends Overload> = RecordedCall<Merged<Overloads[0]>, Overloads[1]>[];

/** What a member does while nothing is arranged for it. */
export type Unarranged = 'ignore' | 'throw' | 'deep' | 'original';

/** Answers an unarranged call, or a read of a class's unarranged getter. */
export type Fallback = (access: {
  readonly kind: 'call' | 'read';
  /** `undefined` for a call of a mock function itself. */
  readonly member: string | symbol | undefined;
  readonly args: unknown[];
}) => unknown;

/** Settings of `verifyAgainst`. */
export interface VerifyAgainstOptions {
  /** Fields that may differ, at any depth of an answer, such as ids and times. */
  readonly ignore?: readonly (string | symbol)[] | undefined;
  /** As `ignore`, and later calls get the real one's value in place of the mock's. It may name a method that gives one. */
  readonly generated?: readonly (string | symbol)[] | undefined;
}

/** Settings of one mock. */
export interface MockOptions<T> {
  /** The mock's name in messages. Default: the name of its class. */
  readonly name?: string | undefined;
  /** The engine for this mock alone. */
  readonly adapter?: Adapter | undefined;
  /** Starting values of properties, partial at any depth. `undefined` makes an optional member absent. */
  readonly props?: Props<T> | undefined;
  /** Names that are read as a class's getters are, so that `unarranged` answers them and they are no functions. */
  readonly properties?: readonly (keyof T)[] | undefined;
  /** Gives the double a key `mockIdentity` with a value of its own, so that a runner's `toEqual` tells it from others. */
  readonly distinct?: boolean | undefined;
  /** An unknown name can be read into at any depth, as `db.user.findMany` is, and `new` on one gives a double. */
  readonly nested?: boolean | undefined;
  /** `'self'` gives the double. Default: `'ignore'`, and `'original'` for `spyOn`. */
  readonly unarranged?: Unarranged | 'self' | Fallback | undefined;
  /** What a name gives that is not arranged, written, in `props` or declared by the class. Default: `'function'`. */
  readonly unknownMembers?: 'function' | 'absent' | 'throw' | undefined;
}

/**
 * Arranges and verifies one double. A selector is an expression on `T`: a call `m => m.find(1)`, a
 * read `m => m.title`, a write `m => { m.title = 'x'; }`, a chain of them, or `m => anyCall(m.find)`.
 * A method's name, such as `'find'` or `'user.update'`, selects any call of it.
 */
export interface Mock<T> {
  /** The double, to hand to the tested code. */
  readonly instance: T;
  /** Arranges every call of the method with this name. The latest matching arrangement wins. */
  when<Name extends string>(name: MethodName<T, Name>): ArrangementOfCalls<T, OverloadsAt<T, Name>>;
  /** Arranges every call of a method, with typed callbacks. The latest matching arrangement wins. */
  when<Args extends unknown[], Result, AnswerArgs extends unknown[] = Args>(
    selector: (mock: T) => AnyCall<Args, Result, AnswerArgs>,
  ): Arrangement<T, Result, AnswerArgs>;
  /** Arranges every call of a mock function. */
  when<F extends Function, None extends []>(
    this: { readonly instance: F } | Mistake<'A mock of an object needs a selector'>,
    ...none: None
  ): ArrangementOfCalls<T, CallsOf<F>>;
  /** Arranges a call, read or write. The latest matching arrangement wins. */
  when<Result>(selector: (mock: T) => Result): Arrangement<T, Result>;
  /** Runs `arrangements`. What it arranges loses to all else, outlasts `reset`, and needs no use under `verifyAll`. */
  byDefault(arrangements: () => unknown): void;
  /** Throws `VerificationError` unless the method with this name was called so often. Default: at least once. */
  verify<Name extends string>(name: MethodName<T, Name>, times?: Times | number, because?: string): void;
  /** Throws `VerificationError` unless a mock function was called so often. Default: at least once. */
  verify<Count extends [] | [times: Times | number, because?: string]>(
    this: { readonly instance: Function } | Mistake<'A mock of an object needs a selector'>,
    ...count: Count
  ): void;
  /** Throws `VerificationError` unless the selection happened so often. Default: at least once. */
  verify(selector: (mock: T) => unknown, times?: Times | number, because?: string): void;
  /** Throws `VerificationError` unless the method with this name had an `n`th call. */
  verifyNth<Name extends string>(n: number, name: MethodName<T, Name>, because?: string): void;
  /** Throws `VerificationError` unless the member's `n`th call matches. 1 is the first, and -1 the last. */
  verifyNth(n: number, selector: (mock: T) => unknown, because?: string): void;
  /** Makes the recorded calls again on the real dependency, and rejects where that answers otherwise. */
  verifyAgainst(real: T, options?: VerifyAgainstOptions): Promise<void>;
  /** Throws `VerificationError` unless a passing `verify` covered every call and write. */
  verifyNoOtherCalls(): void;
  /** Throws `VerificationError` if an arrangement is unused, or an unexpected call happened. */
  verifyAll(): void;
  /** The calls of the method with this name, oldest first, with typed arguments. */
  calls<Name extends string>(name: MethodName<T, Name>): RecordedCalls<OverloadsAt<T, Name>>;
  /** The matching calls of a method, oldest first, with typed arguments. */
  calls<Args extends unknown[], Result>(
    selector: (mock: T) => AnyCall<Args, Result, unknown[]>,
  ): RecordedCall<Args, Result>[];
  /** What matches the selector, oldest first; without one, every call and write. */
  calls<Result>(selector?: (mock: T) => Result): RecordedCall<unknown[], Result>[];
  /** The event of a subscription method, or of a handler property. */
  event<Member>(selector: (mock: T) => Member): MockEvent<SubscriptionPayload<Member>>;
  /** The event that listeners reach through `on`, `addEventListener`, an `on<name>` property or their kin. */
  event<const Name extends EventName<T>>(name: Name): MockEvent<NamedPayload<T, Name>>;
  /** Forgets the calls of the method with this name. */
  clearCalls<Name extends string>(name: MethodName<T, Name>): void;
  /** Forgets what happened on one member: `clearCalls(m => m.find)`. */
  clearCalls(member: (mock: T) => unknown): void;
  /** Forgets what happened. Arrangements, listeners and written values stay. */
  clearCalls(): void;
  /** Starts the method with this name over. */
  reset<Name extends string>(name: MethodName<T, Name>): void;
  /** Starts one member over: `reset(m => m.find)`. */
  reset(member: (mock: T) => unknown): void;
  /** Forgets calls, arrangements, native stubs, listeners and written values. */
  reset(): void;
  /** Undoes this mock's patches. What it recorded can still be verified. */
  restore(): void;
  /** Calls `restore` at the end of a `using` block. */
  [Symbol.dispose](): void;
}

/** The mock of an instance that the tested code has yet to construct. */
export interface NextInstanceMock<T, Args extends unknown[] = unknown[]> extends Mock<T> {
  /** What was passed to `new`; `undefined` until the instance is taken. */
  readonly constructorArgs: Args | undefined;
}
