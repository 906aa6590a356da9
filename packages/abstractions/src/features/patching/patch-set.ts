import type { Restorable } from '../../core/mock/core.ts';
import type { Arrangement } from '../../core/model/arrangement.ts';
import { blindSpot, doubt, type BlindSpot } from '../../core/model/blind-spot.ts';
import type { Double } from '../../core/model/double.ts';
import { meaningOf } from '../../core/model/names.ts';
import type { Patches, Real } from '../../core/model/real.ts';
import { doNothing, findDescriptor } from '../../core/runtime/builtins.ts';
import { currentScope, isGuarded } from '../../core/runtime/scope.ts';
import { formatMember, SELF, type AccessKind, type Key, type Step } from '../../core/selection/pattern.ts';
import { setsOnInstance } from '../../core/source/functions.ts';
import { classesOf } from '../../core/source/read.ts';
import { isBuiltAsClass } from '../../core/source/text.ts';
import { realClockNameOf } from '../../core/third-party/fake-clocks.ts';
import { takerOfWrites } from '../../core/third-party/mobx.ts';
import { nameOf } from '../../core/values/format.ts';
import { isBuiltInModule, renewNamedImports } from './builtin-exports.ts';
import { latestStandIn } from './call-sites.ts';
import { holdsOnlyValues, hostsFor, reaches } from './hosts.ts';
import { hasLostCalls } from './later-spies.ts';
import { isEnvironment, keysToWatch, ownMember } from './members.ts';
import {
  addPatch,
  changePatch,
  hasOutlivedFake,
  isCovered,
  isInstalled,
  isPatchedByAnotherTest,
  removePatch,
  type Patch,
} from './patch-stacks.ts';
import { replacementFor, type Switch } from './replacements.ts';
import { markRestored, restoreLater, runEach } from './restore.ts';
import { ValuePatch } from './value-patches.ts';
import * as refusals from './refusals.ts';

interface Settings {
  /** The target is a prototype, so the receivers are many. */
  readonly isShared: boolean;
  readonly skipsConstructor?: boolean;
  /** The only members that may be patched, if the user named any. */
  readonly members?: readonly Key[] | undefined;
  readonly hasOnlyMethods?: boolean;
}

/** The patches of one mock on one real object. */
export class PatchSet implements Real, Patches, Restorable {
  readonly patches: Patches = this;
  readonly target: object;
  readonly isShared: boolean;
  readonly hasOnlyMethods: boolean;
  /** Runs once, at the restore. */
  onRestore: () => void = doNothing;
  /** False for a prototype whose constructor runs, and would set a field over the patch. */
  readonly #allowsNewMembers: boolean;
  readonly #members: readonly Key[] | undefined;
  readonly #isBuiltInModule: boolean;
  readonly #clockName: string | undefined;
  /** Named imports do not show it yet. */
  #hasNewPatch = false;
  #double!: Double;
  readonly #scope = currentScope();
  readonly #patching: Switch = { isOn: true };
  readonly #patches = new Map<Key, Patch>();
  /** What each patch's host had under its key. */
  readonly #replaced = new Map<Key, PropertyDescriptor | undefined>();
  /** The members whose patch something else had replaced by the time of the restore. */
  readonly #lostAtRestore = new Set<Key>();

  constructor(
    target: object,
    { isShared, skipsConstructor = false, members, hasOnlyMethods = false }: Settings,
  ) {
    this.target = target;
    this.isShared = isShared;
    this.hasOnlyMethods = hasOnlyMethods;
    this.#allowsNewMembers = !isShared || skipsConstructor;
    this.#members = members;
    this.#clockName = realClockNameOf(target);
    this.#isBuiltInModule = !isShared && isBuiltInModule(target);
  }

  get isRestored(): boolean {
    return !this.#patching.isOn;
  }

  /** An inherited member is looked up each time, because its prototype may be patched or restored later. */
  original(key: Key): PropertyDescriptor | undefined {
    const own = this.#replaced.has(key) ? this.#replaced.get(key) : ownMember(this.target, key);
    const declared = own ?? findDescriptor(Reflect.getPrototypeOf(this.target), key);
    // The patch hides the function from the transformed code, so its spy gets the calls from here.
    const standIn = latestStandIn(declared?.value);
    if (standIn) return { ...declared, value: standIn };
    // What every object has, such as `toString`, counts only once it is named.
    return (
      declared ??
      (this.#members?.includes(key) ? Reflect.getOwnPropertyDescriptor(Object.prototype, key) : undefined)
    );
  }

  covers(real: unknown): boolean {
    return real === this.target || Object.prototype.isPrototypeOf.call(this.target, real as object);
  }

  /** Patches the named members or else all methods and accessors, and these properties. All or nothing. */
  install(double: Double, propertyKeys: readonly Key[], storeProperties: () => void): void {
    this.#double = double;
    try {
      if (this.#members) this.#patchNamed(this.#members.filter(key => !propertyKeys.includes(key)));
      else this.#patchAll();
      for (const key of propertyKeys) this.prepare({ kind: 'write', key, args: [], where: undefined });
      storeProperties();
      this.refresh();
    } catch (error) {
      this.restore();
      throw error;
    }
    restoreLater(this);
  }

  prepare({ key, kind }: Step): () => void {
    if (!this.#patching.isOn) throw refusals.alreadyRestored(this.#label(key));
    if (this.#members?.includes(key) === false)
      throw refusals.notNamed(this.#label(key), [...this.#members, key]);
    if (this.#isWatched(key, kind) || this.#patches.get(key) instanceof ValuePatch)
      return () => this.refresh();
    if (!this.#allowsNewMembers && !(key in this.target)) throw refusals.notOnPrototype(this.#label(key));
    const before = this.#patches.get(key)?.descriptor;
    this.#patch(key, kind);
    this.#hasNewPatch = true;
    return () => {
      const patch = this.#patches.get(key);
      if (!patch || !this.#patching.isOn) return;
      if (before) changePatch(patch, before);
      else this.#unpatch(patch);
      this.refresh();
    };
  }

  refresh(changed?: Arrangement): void {
    if (!this.#patching.isOn) return;
    for (const patch of this.#patches.values()) if (patch instanceof ValuePatch) patch.refresh(changed);
    if (!this.#isBuiltInModule) return;
    // The function in a method's place stays the same, whatever is arranged for it.
    const patch = changed && this.#patches.get(changed.pattern[0]!.key);
    const isMethod = patch && !(patch instanceof ValuePatch) && !patch.descriptor?.get;
    if (isMethod && !this.#hasNewPatch) return;
    this.#hasNewPatch = false;
    renewNamedImports();
  }

  blindSpots(step: Step): BlindSpot[] {
    const { key } = step;
    if (key === SELF) return this.#directCalls();
    const refusal = this.#whyNotWatched(step);
    if (refusal) return [blindSpot(() => refusal(this.#label(key)))];
    const replaced = (): Error => refusals.replacedSincePatched(this.#label(key));
    if (!this.isRestored && !isInstalled(this.#patches.get(key)!)) return [blindSpot(replaced)];
    // What the patch saw before it was lost still counts.
    const isLost = this.isRestored ? this.#lostAtRestore.has(key) : this.#isHiddenByFakeClock;
    if (isLost) return [{ ...blindSpot(replaced, 'none'), spoilsUnderGuard: 'count' }];
    // Only a guard asks, since it takes the source of the class.
    const doubted = step.kind === 'call' && isGuarded() ? this.#whyDoubted(key) : undefined;
    return doubted ? [doubt(() => doubted(this.#label(key)), 'count')] : [];
  }

  #whyDoubted(key: Key): refusals.Refusal | undefined {
    if (hasLostCalls(this.#patches.get(key)!)) return refusals.takenByLaterSpy;
    return this.#mayInstancesHold(key) ? refusals.heldByInstances : undefined;
  }

  /** No patch sees `client(config)`, where a function with members, such as an axios instance, is the target. */
  #directCalls(): BlindSpot[] {
    const { target } = this;
    if (typeof target !== 'function' || this.#members) return [];
    if (/^\p{Lu}/u.test(nameOf(target)) || isBuiltAsClass(target)) return [];
    const refusal = (): Error => refusals.callsNotSeen(this.#double.label);
    return [this.#double.mode === 'throw' ? blindSpot(refusal, 'count') : doubt(refusal, 'count')];
  }

  /** As after `this.save = this.save.bind(this)`. */
  #mayInstancesHold(key: Key): boolean {
    if (this.#allowsNewMembers || typeof key !== 'string') return false;
    const methods = [...this.#patches.keys()].map((each): unknown => this.original(each)?.value);
    return [...classesOf(this.target), ...methods].some(
      fn => typeof fn === 'function' && setsOnInstance(fn, key),
    );
  }

  #whyNotWatched({ key, kind }: Step): refusals.Refusal | undefined {
    if (this.#members?.includes(key) === false)
      return label => refusals.notNamed(label, [...this.#members!, key]);
    if (this.#patches.get(key) instanceof ValuePatch) return refusals.usesNotSeen;
    const taker = kind === 'write' && takerOfWrites(this.target);
    if (taker) return label => refusals.writesNotSeen(label, taker);
    // A read of a method gets a message of its own.
    if (this.#isWatched(key, kind === 'read' ? 'call' : kind)) return undefined;
    return !this.#allowsNewMembers && !(key in this.target) ? refusals.notOnPrototype : refusals.notWatched;
  }

  restore(): void {
    if (!this.#patching.isOn) return;
    this.#patching.isOn = false;
    markRestored(this);
    this.onRestore();
    // The patches stay listed, so that a verification after the restore knows what was watched.
    const removals = [...this.#patches].map(([key, patch]) => () => {
      // A spy on another tool's fake has seen all of that fake's life once the tool has ended it.
      if (this.#isHiddenByFakeClock || (!isInstalled(patch) && !hasOutlivedFake(patch)))
        this.#lostAtRestore.add(key);
      if (!removePatch(patch)) throw refusals.cannotRestore(this.#label(key));
    });
    runEach(this.#isBuiltInModule ? [...removals, renewNamedImports] : removals);
  }

  #patchNamed(keys: readonly Key[]): void {
    for (const key of keys) {
      // A variable may be unset in one environment and set in another.
      if (key in this.target) this.#patch(key, this.#kindOf(key));
      else if (!this.#allowsNewMembers) throw refusals.notOnPrototype(this.#label(key));
      else if (!isEnvironment(this.target) && !holdsOnlyValues(this.target))
        throw refusals.noSuchMember(this.#label(key));
    }
  }

  /** A member that cannot be patched is refused once it is selected, unless that goes for all of them. */
  #patchAll(): void {
    const keys = keysToWatch(this.target, key => this.original(key));
    const refused = keys.filter(key => !this.#tryPatch(key, this.#kindOf(key)));
    if (refused.length > 0 && refused.length === keys.length) throw this.#cannotPatch(refused[0]!);
  }

  #kindOf(key: Key): AccessKind {
    return meaningOf(this.#double, key) === 'property' ? 'read' : 'call';
  }

  #patch(key: Key, kind: AccessKind): void {
    if (this.#tryPatch(key, kind)) return;
    const member = this.#double.member(key);
    const original = this.original(key);
    const isValue =
      kind !== 'call' && !member.isMethod && !this.#patches.has(key) && original?.configurable !== false;
    const patch = isValue && holdsOnlyValues(this.target) && new ValuePatch(member, this.target, this.#scope);
    if (!patch || !addPatch(patch)) throw this.#cannotPatch(key);
    this.#patches.set(key, patch);
    this.#replaced.set(key, original);
  }

  #tryPatch(key: Key, kind: AccessKind): boolean {
    const existing = this.#patches.get(key);
    const hosts = existing ? [existing.host] : hostsFor(this.target, key);
    if (isPatchedByAnotherTest(hosts[0] ?? this.target, key))
      throw refusals.patchedByAnotherTest(this.#label(key));
    if (existing && isCovered(existing)) throw refusals.coveredByLaterMock(this.#label(key));
    if (existing)
      return changePatch(existing, this.#replacement(key, kind, existing.host, this.#replaced.get(key)));
    // A frozen or sealed object is refused, and not patched behind its back.
    return hosts.some(
      host => (host === this.target || Object.isExtensible(this.target)) && this.#tryHost(host, key, kind),
    );
  }

  #tryHost(host: object, key: Key, kind: AccessKind): boolean {
    const own = ownMember(host, key);
    const descriptor = this.#replacement(key, kind, host, own);
    const patch: Patch = { host, key, descriptor, scope: this.#scope, member: this.#double.member(key) };
    if (addPatch(patch)) {
      this.#patches.set(key, patch);
      this.#replaced.set(key, own);
      if (reaches(this.target, host, key, descriptor)) return true;
      this.#unpatch(patch);
    }
    this.#double.member(key).mockedMethod = undefined;
    return false;
  }

  #replacement(
    key: Key,
    kind: AccessKind,
    host: object,
    own: PropertyDescriptor | undefined,
  ): PropertyDescriptor {
    const settings = {
      original: this.original(key),
      patching: this.#patching,
      isForOneReceiver: host !== this.target,
    };
    // A copy of an inherited member must not show up among the object's keys.
    const flags = {
      enumerable: own?.enumerable ?? (isEnvironment(this.target) && !settings.original),
      configurable: own?.configurable ?? true,
    };
    return { ...flags, ...replacementFor(this.#double.member(key), kind, settings) };
  }

  #unpatch(patch: Patch): void {
    removePatch(patch);
    this.#patches.delete(patch.key);
    this.#replaced.delete(patch.key);
  }

  #isWatched(key: Key, kind: AccessKind): boolean {
    const descriptor = this.#patches.get(key)?.descriptor;
    return (
      descriptor !== undefined &&
      (kind === 'call' || (kind === 'read' ? descriptor.get : descriptor.set) !== undefined)
    );
  }

  get #isHiddenByFakeClock(): boolean {
    return this.#clockName !== undefined && realClockNameOf(this.target) === undefined;
  }

  #label(key: Key): string {
    return this.#double.label + formatMember(key);
  }

  #cannotPatch(key: Key): Error {
    return refusals.cannotPatch(this.#label(key), this.target, key);
  }
}
