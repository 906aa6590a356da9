import type { Adapter } from '../contracts/adapter.ts';
import type { Unarranged } from '../contracts/mock.ts';
import type { Call } from '../engine/call.ts';
import { History } from '../engine/history.ts';
import type { Obligation, Scope } from '../runtime/scope.ts';
import { formatMember, formatUse, SELF, type AccessKind, type Key, type Step } from '../selection/pattern.ts';
import { mockedValues, type Mocked } from '../values/mocked.ts';
import type { ArrangedStep, Arrangement } from './arrangement.ts';
import { isProbed } from './probed-names.ts';

/** What the double of a mock shares with the child doubles of its chains. */
export interface MockState {
  name: string;
  readonly adapter: Adapter;
  readonly scope: Scope | undefined;
  arrangements: Arrangement[];
  unexpectedCalls: Obligation[];
  /** For `nextInstance`: that a `new` takes the double. */
  arrival?: Obligation;
  /** Faces call back into the model, so the model is handed the means to make them. */
  readonly proxies: { ofDouble(double: Double): object; ofMethod(member: Member): Function };
}

/** The class or the real object behind a double. */
export interface Real {
  /** The prototype of a class mock. */
  readonly prototype?: object;
  readonly patches?: Patches;
  original(key: Key): PropertyDescriptor | undefined;
}

/** The patches that lead a real object's members to a double. */
export interface Patches {
  readonly target: object;
  /** The target is a prototype, so the receivers are many. */
  readonly isShared: boolean;
  /** Patches the member for this kind of access, or refuses. Gives the means to take that back. */
  prepare(step: Step): () => void;
  /** Refuses a verification that could not have seen what it counts. */
  requireWatched(step: Step): void;
}

/** A function that the tested code handed over to be called back. */
export interface Listener {
  readonly style: 'node' | 'dom' | 'subscription';
  readonly callback: object;
  readonly receiver: unknown;
  /** Negative for a prepended listener. */
  readonly order: number;
  readonly once?: boolean;
  readonly capture?: boolean;
  /** The arguments of the call that subscribed. */
  readonly args?: readonly unknown[];
  isRemoved?: boolean;
  hasFired?: boolean;
}

export interface Listeners {
  readonly byName: Map<unknown, Listener[]>;
  /** Real emitters whose own `on` ran, and which so hold their listeners themselves. */
  readonly realEmitters: Set<unknown>;
  hasSeenNodeStyle: boolean;
}

/** A written or starting value of a property. */
export interface Stored {
  readonly value: unknown;
  readonly order: number;
  /** A handler property keeps its place among the listeners while one function replaces another. */
  readonly handlerOrder: number;
  /** Deleted, or left out through `props`. */
  readonly isAbsent: boolean;
}

/** Where a child double comes from: reading a member, or calling it with these arguments. */
export interface Origin {
  readonly member: Member;
  readonly args: readonly unknown[] | undefined;
}

/** The state behind one object that the tested code holds. */
export class Double implements Mocked {
  readonly mock: MockState;
  readonly mode: Unarranged;
  readonly real: Real | undefined;
  readonly origin: Origin | undefined;
  readonly members: Map<Key, Member> = new Map();
  listeners: Listeners | undefined = undefined;
  isCallable = false;
  #instance: object | undefined;

  constructor(mock: MockState, mode: Unarranged, real: Real | undefined, origin?: Origin) {
    this.mock = mock;
    this.mode = mode;
    this.real = real;
    this.origin = origin;
  }

  /** What the tested code holds. */
  get instance(): object {
    return (this.#instance ??= this.real?.patches?.target ?? this.mock.proxies.ofDouble(this));
  }

  get label(): string {
    if (!this.origin) return this.mock.name;
    const { member, args } = this.origin;
    return args ? member.double.label + formatUse('call', member.key, args, 80) : member.label;
  }

  /** The member that a call of the instance is a call of. */
  get callee(): Member {
    return this.origin && !this.origin.args ? this.origin.member : this.member(SELF);
  }

  /** An object cannot become a function, so a double that turns out to be called gets a new instance. */
  makeCallable(): void {
    if (!this.isCallable) this.#instance = undefined;
    this.isCallable = true;
  }

  member(key: Key): Member {
    let member = this.members.get(key);
    if (!member) this.members.set(key, (member = new Member(this, key)));
    return member;
  }
}

/** The state behind one key of a double. */
export class Member implements Mocked {
  readonly double: Double;
  readonly key: Key;
  /** What the class or the real object says it is. */
  readonly declaredAs: 'method' | 'property' | undefined;
  readonly isProbed: boolean;
  /** Declared, arranged or called as a method. */
  isMethod: boolean;
  call: Channel | undefined = undefined;
  read: Channel | undefined = undefined;
  write: Channel | undefined = undefined;
  /**
   * Reads of a member that may yet turn out to be a method. Every call starts with such a read, so they
   * stay out of the engine, and are dropped at the first call.
   */
  tentativeReads: Call[] | undefined = undefined;
  stored: Stored | undefined = undefined;
  storedByReceiver: WeakMap<object, Stored> | undefined = undefined;
  /** The double that reading it gives, in a chain or a deep mock. */
  child: Double | undefined = undefined;
  /** Someone used `Object.defineProperty` on the double, which takes the member out of the mock's hands. */
  isRedefined = false;
  mockedMethod: Function | undefined = undefined;

  constructor(double: Double, key: Key) {
    this.double = double;
    this.key = key;
    const original = double.real?.original(key);
    this.declaredAs = original && (typeof original.value === 'function' ? 'method' : 'property');
    this.isMethod = this.declaredAs === 'method';
    this.isProbed = isProbed(key);
  }

  get label(): string {
    return this.double.label + formatMember(this.key);
  }

  channel(kind: AccessKind): Channel {
    return (this[kind] ??= new Channel(this, kind));
  }

  storedFor(receiver: unknown): Stored | undefined {
    return this.storedByReceiver?.get(receiver as object) ?? this.stored;
  }

  /** Whether the test or the tested code has said that it exists. */
  get isPresent(): boolean {
    if (this.stored?.isAbsent && this.stored.order > this.arrangedAt) return false;
    return this.stored !== undefined || this.arrangedAt >= 0 || this.call?.isSubscription === true;
  }

  /** The order of its latest arrangement, or -1. */
  get arrangedAt(): number {
    return Math.max(this.call?.arrangedAt ?? -1, this.read?.arrangedAt ?? -1, this.write?.arrangedAt ?? -1);
  }
}

/** The calls, the reads or the writes of one member: one engine spy, its history and its arrangements. */
export class Channel extends History {
  readonly member: Member;
  readonly kind: AccessKind;
  /** Oldest first. */
  arrangedSteps: ArrangedStep[] = [];
  /** The doubles that calls gave, by their first argument if that is a primitive. */
  children: Map<unknown, Double[]> | undefined = undefined;
  /** Kept for every method, because `event(selector)` may come after the tested code has subscribed. */
  subscribers: Set<Listener> | undefined = undefined;
  isSubscription = false;

  constructor(member: Member, kind: AccessKind) {
    super(member.double.mock.adapter);
    this.member = member;
    this.kind = kind;
  }

  get arrangedAt(): number {
    return this.arrangedSteps.findLast(({ arrangement }) => !arrangement.withdrawn)?.arrangement.order ?? -1;
  }

  /** Its calls, with the reads that are not in the engine's history, oldest first. */
  accesses(): readonly Call[] {
    const tentative = this.kind === 'read' ? this.member.tentativeReads : undefined;
    return tentative ? [...tentative, ...this.calls()].sort((a, b) => a.order - b.order) : this.calls();
  }

  /** The access as the tested code would write it, with the path from the mock. */
  describe(args: readonly unknown[], width?: number): string {
    return this.member.double.label + formatUse(this.kind, this.member.key, args, width);
  }
}

/** The double or the mocked method that `value` is, of any mock. */
export function modelOf(value: unknown): Double | Member | undefined {
  return mockedValues.get(value) as Double | Member | undefined;
}

/** Not `instanceof`: the model may come from another copy of this package. */
export function isDouble(model: Double | Member | undefined): model is Double {
  return model !== undefined && 'members' in model;
}
