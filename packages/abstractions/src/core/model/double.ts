import type { Call } from '../engine/call.ts';
import { History } from '../engine/history.ts';
import { isObject } from '../runtime/builtins.ts';
import { mockedValues, type Mocked } from '../runtime/mocked.ts';
import { formatMember, formatUse, SELF, type AccessKind, type Key } from '../selection/pattern.ts';
import { isInForce, isLink, type ArrangedStep } from './arrangement.ts';
import type { BlindSpot } from './blind-spot.ts';
import { ClearedResults } from './cleared-results.ts';
import type { Listener, Listeners } from './listeners.ts';
import type { MockState, Mode } from './mock-state.ts';
import { compareRanks, higherOf, isLaterThan, outranks, type Ranked } from './precedence.ts';
import type { Real } from './real.ts';
import type { RecentRead } from './recent-reads.ts';
import { StepIndex } from './step-index.ts';
import { StoredValues, type Stored } from './stored.ts';
import type { Underneath } from './underneath.ts';

// The tree of a mock's state: a double has members, a member has channels, and both have child doubles.

/** Proxies call back into this tree, so it is handed the means to make them. */
export interface Proxies {
  ofDouble(double: Double): object;
  ofMethod(member: Member): Function;
}

/** Where a child comes from: reading a member, or calling it with these arguments. */
export interface Origin {
  readonly member: Member;
  /** As they were at the call. */
  readonly args: readonly unknown[] | undefined;
  /** The arranged links that accept them. */
  readonly links: Set<ArrangedStep>;
  /** The order at which the child was made, or last cleared. */
  since: number;
}

/** The state behind one object that the tested code holds. */
export class Double implements Mocked {
  readonly mock: MockState;
  readonly proxies: Proxies;
  readonly mode: Mode;
  readonly real: Real | undefined;
  readonly origin: Origin | undefined;
  readonly members: Map<Key, Member> = new Map();
  underneath: Underneath | undefined = undefined;
  listeners: Listeners | undefined = undefined;
  isCallable = false;
  #instance: object | undefined;

  constructor(mock: MockState, proxies: Proxies, mode: Mode, real: Real | undefined, origin?: Origin) {
    this.mock = mock;
    this.proxies = proxies;
    this.mode = mode;
    this.real = real;
    this.origin = origin;
  }

  /** What the tested code holds. */
  get instance(): object {
    return (this.#instance ??= this.real?.patches?.target ?? this.proxies.ofDouble(this));
  }

  get label(): string {
    if (!this.origin) return this.mock.name;
    const { member, args } = this.origin;
    return args ? member.double.label + formatUse('call', member.key, args, 80) : member.label;
  }

  get writtenKeys(): Key[] {
    return [...this.members.values()].filter(({ stored }) => stored).map(({ key }) => key);
  }

  get arrangedKeys(): Map<Key, 'fixed' | 'computed'> | undefined {
    let keys: Map<Key, 'fixed' | 'computed'> | undefined;
    for (const { key, read } of this.members.values()) {
      const latest = read?.arrangedSteps.findLast(
        step => !isLink(step) && !step.arrangement.withdrawn && !step.arrangement.isSpent,
      );
      if (latest)
        (keys ??= new Map()).set(key, latest.arrangement.nextAnswer.kind === 'calls' ? 'computed' : 'fixed');
    }
    return keys;
  }

  get dataUnderneath(): object | undefined {
    return this.underneath?.peek();
  }

  /** On a mock that gives itself, a call's child stands for the double that was called, and adds only its chains. */
  get self(): Double | undefined {
    if (this.mode !== 'self' || !this.origin?.args || this.underneath?.peek()) return undefined;
    const { double } = this.origin.member;
    return double.real?.patches?.isShared ? undefined : double;
  }

  /** The double that the tested code takes it for. */
  get base(): Double {
    return this.self?.base ?? this;
  }

  /** The object that answers for what no chain has arranged, as far as that is known without running anything. */
  get behind(): object | undefined {
    return this.underneath?.peek() ?? this.self?.instance;
  }

  /** The member that a call of the instance is a call of. */
  get callee(): Member {
    return this.origin && !this.origin.args ? this.origin.member : this.member(SELF);
  }

  /** Whether reading an unknown name gives a child, which can be read into as well as called. */
  get readsGiveChildren(): boolean {
    return this.mode === 'deep' || this.mock.isNested;
  }

  /** Whether it is what a read on a nested mock gave, such as `db.user`. */
  get isNestedName(): boolean {
    return this.mock.isNested && this.origin !== undefined && !this.origin.args;
  }

  /** A child of which nothing tells whether it will be read from or called. */
  get mayBeCalled(): boolean {
    return this.isNestedName || (this.origin !== undefined && this.mode === 'deep');
  }

  /** An object cannot become a function or the reverse, so a double that turns out otherwise gets a new instance. */
  setCallable(isCallable: boolean): void {
    if (this.isCallable !== isCallable) this.#instance = undefined;
    this.isCallable = isCallable;
  }

  /** Whether the `properties` option names it. */
  listsProperty(key: Key): boolean {
    return !this.origin && this.mock.properties?.includes(key) === true;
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
  recentRead: RecentRead | undefined = undefined;
  values: StoredValues | undefined = undefined;
  /** The double that reading it gives, in a chain or a deep mock. */
  child: Double | undefined = undefined;
  /** The function that the double gives for it. */
  mockedMethod: Function | undefined = undefined;
  /** The `prototype` of that function, once something has asked for it. */
  prototype: object | undefined = undefined;
  /** Names that were used on that function, or on the child, without the mock seeing what became of it. */
  unseenUses: Set<Key> | undefined = undefined;
  /** What is known to have gone past it since it was last cleared, by cause. */
  blindSpots: Map<string, BlindSpot> | undefined = undefined;
  /** Someone used `Object.defineProperty` on the double, which takes the member out of the mock's hands. */
  isRedefined = false;

  constructor(double: Double, key: Key) {
    this.double = double;
    this.key = key;
    const original = double.real?.original(key);
    const isFunction = typeof original?.value === 'function' || double.real?.hasOnlyMethods;
    const byOriginal = original && (isFunction ? 'method' : 'property');
    this.declaredAs = byOriginal ?? (double.listsProperty(key) ? 'property' : undefined);
    this.isMethod = this.declaredAs === 'method';
  }

  get label(): string {
    return this.double.label + formatMember(this.key);
  }

  get stored(): Stored | undefined {
    return this.values?.common;
  }

  /** Whether the test or the tested code has said that it exists. */
  get isPresent(): boolean {
    const { stored, leading } = this;
    if (stored?.isAbsent && outranks(stored, leading)) return false;
    return stored !== undefined || leading !== undefined || this.call?.isSubscription === true;
  }

  /** The arrangement that outranks its others. */
  get leading(): Ranked | undefined {
    return higherOf(this.call?.leading, higherOf(this.read?.leading, this.write?.leading));
  }

  /** Whether it was arranged or written after the access with this order. */
  hasChangedSince(order: number): boolean {
    return isLaterThan(higherOf(this.leading, this.stored), order);
  }

  channel(kind: AccessKind): Channel {
    return (this[kind] ??= new Channel(this, kind));
  }

  /** Makes the property keep `value`. */
  store(value: unknown, receiver?: unknown, isAbsent = false): void {
    this.values ??= new StoredValues(this.double.real?.patches?.isShared === true);
    this.values.set(value, receiver, isAbsent);
  }

  dropTentativeReads(): void {
    if (this.recentRead) this.recentRead.isSettled = true;
    this.tentativeReads = this.recentRead = undefined;
  }

  /** Gives the one that is listed for this cause. */
  noteBlindSpot(cause: string, spot: BlindSpot): BlindSpot {
    const spots = (this.blindSpots ??= new Map<string, BlindSpot>());
    if (!spots.has(cause)) spots.set(cause, spot);
    return spots.get(cause)!;
  }

  noteUnseenUse(key: Key): void {
    (this.unseenUses ??= new Set()).add(key);
  }
}

/** Up to this many arranged steps, trying each costs less than an index. */
const FEW_STEPS = 8;

/** The calls, the reads or the writes of one member: one engine spy, its history and its arrangements. */
export class Channel extends History {
  readonly member: Member;
  readonly kind: AccessKind;
  /** The doubles that calls gave, by the hash of their arguments; or those that reads gave before the present one. */
  children: Map<number, Double[]> | undefined = undefined;
  clearedResults: ClearedResults | undefined = undefined;
  /** Kept for every method, because `event(selector)` may come after the tested code has subscribed. */
  subscribers: Set<Listener> | undefined = undefined;
  isSubscription = false;
  #arrangedSteps: ArrangedStep[] = [];
  #index: StepIndex | undefined = undefined;

  constructor(member: Member, kind: AccessKind) {
    super(member.double.mock.adapter);
    this.member = member;
    this.kind = kind;
  }

  /** Each outranks those before it. */
  get arrangedSteps(): readonly ArrangedStep[] {
    return this.#arrangedSteps;
  }

  /** The arrangement that outranks its others. */
  get leading(): Ranked | undefined {
    return this.arrangedSteps.findLast(isInForce)?.arrangement;
  }

  addStep(arranged: ArrangedStep): void {
    const steps = this.#arrangedSteps;
    const place = steps.findLastIndex(other => !outranks(other.arrangement, arranged.arrangement)) + 1;
    if (place === steps.length) steps.push(arranged);
    else this.#replaceSteps(steps.toSpliced(place, 0, arranged));
  }

  dropWithdrawnSteps(): void {
    this.#replaceSteps(this.#arrangedSteps.filter(isInForce));
  }

  /**
   * Its arranged steps, and within each rank then those of the double that its own stands for, highest first.
   * With `args`, it may leave out steps that cannot match them.
   */
  applicableSteps(args?: readonly unknown[]): Iterable<ArrangedStep> {
    const steps = this.#arrangedSteps;
    const own =
      args && steps.length > FEW_STEPS
        ? (this.#index ??= new StepIndex(steps)).candidatesFor(args)
        : steps.toReversed();
    const { double, key } = this.member;
    const self = this.kind === 'call' ? double.self : undefined;
    return self ? withInherited(own, self.member(key).channel('call').applicableSteps(args), double) : own;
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

  protected override onCleared(calls: readonly Call[], clearedAt: number): void {
    for (const call of calls) {
      const model = modelOf(call.result);
      // The member's own children stay in the tree anyway.
      const isOwnChild = isDouble(model) && model.origin?.member === this.member;
      if (isObject(call.result) && !isOwnChild)
        (this.clearedResults ??= new ClearedResults()).add(call, clearedAt);
    }
  }

  #replaceSteps(steps: ArrangedStep[]): void {
    this.#arrangedSteps = steps;
    this.#index = undefined;
  }
}

function withInherited(
  own: Iterable<ArrangedStep>,
  inherited: Iterable<ArrangedStep>,
  { origin }: Double,
): ArrangedStep[] {
  // A link that led here adds nothing when it is called again.
  const steps = [...own, ...[...inherited].filter(step => !origin!.links.has(step))];
  return steps.sort((a, b) => compareRanks(b.arrangement, a.arrangement));
}

/** The double or the mocked method that `value` is, of any mock. */
export function modelOf(value: unknown): Double | Member | undefined {
  return mockedValues.get(value) as Double | Member | undefined;
}

/** Not `instanceof`: the model may come from another copy of this package. */
export function isDouble(model: Double | Member | undefined): model is Double {
  return model !== undefined && 'members' in model;
}
