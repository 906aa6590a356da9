import type { HasManyOverloads, Signatures, Untyped } from './functions.ts';
import type { Times } from './verification.ts';

/** An event of a mock, which a test can raise. */
export interface MockEvent<Payload extends unknown[] = unknown[]> {
  /** Calls the listeners, and tells whether there were any. A listener's error is thrown from here. */
  readonly emit: (...args: Payload) => boolean;
  /** Like `emit`, and then waits for every promise that the listeners returned. */
  readonly emitAsync: (...args: Payload) => Promise<boolean>;
  /** How many listeners are subscribed now. */
  readonly listenerCount: number;
  /** Throws `VerificationError` unless so many listeners are subscribed now. Default: at least one. */
  readonly verifyListeners: (count?: Times | number) => void;
}

/** The names of `T`'s events. Any name, unless its methods for listeners declare a closed list. */
export type EventName<T> = [Registrations<T>] extends [never]
  ? string | symbol
  : HasManyOverloads<T[keyof T & Registrar]> extends false
    ? (Registrations<T>[0] & (string | symbol)) | HandlerName<keyof T>
    : string | symbol;

type Registrar = 'on' | 'once' | 'addListener' | 'addEventListener';

type HandlerName<Key> = Key extends Registrar
  ? never
  : Key extends `on${infer Name}`
    ? Name | Uncapitalize<Name>
    : never;

/** What the listeners of the event `Name` receive, as far as `T` declares it. */
export type NamedPayload<T, Name> = OrElse<
  HandlerPayload<T, Name>,
  OrElse<PayloadFor<Registrations<T>, Name>, unknown[]>
>;

/** What the listener receives that is passed to the subscription method, or kept in the property, `Member`. */
export type SubscriptionPayload<Member> = OrElse<
  PayloadOf<ListenerAmong<Signatures<NonNullable<Member>>[0][number]>>,
  [Member & (null | undefined)] extends [never] ? unknown[] : OrElse<PayloadOf<Member>, unknown[]>
>;

type OrElse<First, Fallback> = [First] extends [never] ? Fallback : First;

type PayloadOf<Listener> = Listener extends (...args: infer Payload) => unknown ? Payload : never;

type ListenerAmong<Parameter> = 0 extends 1 & Parameter
  ? never
  : Parameter extends { next?: infer Next }
    ? Next
    : Parameter;

type HandlerPayload<T, Name> = Name extends string
  ? PayloadOf<T[keyof T & (`on${Name}` | `on${Capitalize<Name>}`)]> extends infer Payload extends unknown[]
    ? // A member that takes a function is a subscription method, not a handler property.
      Payload extends [(...args: Untyped[]) => unknown, ...unknown[]]
      ? never
      : Payload
    : never
  : never;

type Registrations<T> = Signatures<T[keyof T & Registrar]>[0];

/** An overload that names the event wins over one that takes any string. */
type PayloadFor<Parameters, Name> = OrElse<
  Registered<Parameters, Name, false>,
  Registered<Parameters, Name, boolean>
>;

type Registered<Parameters, Name, CatchAll> = Parameters extends [
  infer Accepted,
  infer Listener,
  ...unknown[],
]
  ? Name extends Accepted
    ? (string extends Accepted ? true : false) extends CatchAll
      ? PayloadOf<Listener>
      : never
    : never
  : never;
