import type { Restorable } from '../mock/core.ts';
import type { Double } from '../model/double.ts';
import { meaningOf } from '../model/names.ts';
import type { Patches, Real } from '../model/real.ts';
import { declaringObjects, doNothing, findDescriptor, isClass } from '../runtime/builtins.ts';
import { currentScope } from '../runtime/scope.ts';
import { formatMember, type AccessKind, type Key, type Step } from '../selection/pattern.ts';
import { HOOK } from './construction.ts';
import { replacementAccessor, replacementMethod, type Switch } from './replacements.ts';
import { restoreLater, markRestored, runEach } from './restore.ts';
import * as refusals from './refusals.ts';
import {
  addPatch,
  changePatch,
  isCovered,
  isInstalled,
  isPatchedByAnotherTest,
  removePatch,
  type Patch,
} from './patch-stacks.ts';

/** The language's own plumbing, and the library's. */
const NEVER_WATCHED: readonly Key[] = ['constructor', 'prototype', '__proto__', 'arguments', 'caller', HOOK];

/** The patches of one mock on one real object. */
export class PatchSet implements Real, Patches, Restorable {
  readonly patches: Patches = this;
  readonly target: object;
  readonly isShared: boolean;
  /** False for a prototype whose constructor runs, and would set a field over the patch. */
  readonly #allowsNewMembers: boolean;
  /** Runs once, at the restore. */
  onRestore: () => void = doNothing;
  #double!: Double;
  readonly #scope = currentScope();
  readonly #power: Switch = { isOn: true };
  readonly #patches = new Map<Key, Patch>();
  /** What the target itself had at each patched key. */
  readonly #own = new Map<Key, PropertyDescriptor | undefined>();

  constructor(target: object, isShared: boolean, skipsConstructor = false) {
    this.target = target;
    this.isShared = isShared;
    this.#allowsNewMembers = !isShared || skipsConstructor;
  }

  /** An inherited member is looked up each time, because its prototype may be patched or restored later. */
  original(key: Key): PropertyDescriptor | undefined {
    const own = this.#own.has(key) ? this.#own.get(key) : this.#ownNow(key);
    return own ?? findDescriptor(Reflect.getPrototypeOf(this.target), key);
  }

  /** Patches every method and accessor, since any of them may be verified later, and these properties. All or nothing. */
  install(double: Double, propertyKeys: readonly Key[]): void {
    this.#double = double;
    try {
      const keys = this.#keysToWatch();
      const refused = keys.filter(
        key => !this.#tryPatch(key, meaningOf(double, key) === 'method' ? 'call' : 'read'),
      );
      if (refused.length > 0 && refused.length === keys.length) throw this.#cannotPatch(refused[0]!);
      for (const key of propertyKeys) this.prepare({ kind: 'write', key, args: [], where: undefined });
    } catch (error) {
      this.restore();
      throw error;
    }
    restoreLater(this);
  }

  prepare({ key, kind }: Step): () => void {
    if (!this.#power.isOn) throw refusals.alreadyRestored(this.#label(key));
    if (this.#isWatched(key, kind)) return doNothing;
    if (!this.#allowsNewMembers && !(key in this.target)) throw refusals.notOnPrototype(this.#label(key));
    const before = this.#patches.get(key)?.descriptor;
    if (!this.#tryPatch(key, kind)) throw this.#cannotPatch(key);
    return () => {
      const patch = this.#patches.get(key);
      if (!patch || !this.#power.isOn) return;
      if (before) changePatch(this.target, key, patch, before);
      else this.#unpatch(key, patch);
    };
  }

  requireWatched({ key, kind }: Step): void {
    // A read of a method gets a message of its own.
    if (!this.#isWatched(key, kind === 'read' ? 'call' : kind)) {
      const isField = !this.#allowsNewMembers && !(key in this.target);
      throw (isField ? refusals.notOnPrototype : refusals.notWatched)(this.#label(key));
    }
    if (this.#power.isOn && !isInstalled(this.target, key))
      throw refusals.replacedSincePatched(this.#label(key));
  }

  restore(): void {
    if (!this.#power.isOn) return;
    this.#power.isOn = false;
    markRestored(this);
    this.onRestore();
    // The patches stay listed, so that a verification after the restore knows what was watched.
    runEach(
      [...this.#patches].map(([key, patch]) => () => {
        if (!removePatch(this.target, key, patch)) throw refusals.cannotRestore(this.#label(key));
      }),
    );
  }

  #unpatch(key: Key, patch: Patch): void {
    removePatch(this.target, key, patch);
    this.#patches.delete(key);
    this.#own.delete(key);
  }

  #isWatched(key: Key, kind: AccessKind): boolean {
    const descriptor = this.#patches.get(key)?.descriptor;
    return (
      descriptor !== undefined &&
      (kind === 'call' || (kind === 'read' ? descriptor.get : descriptor.set) !== undefined)
    );
  }

  /** Bundlers and test runners export through getters. To the user those are plain functions. */
  #ownNow(key: Key): PropertyDescriptor | undefined {
    const own = Reflect.getOwnPropertyDescriptor(this.target, key);
    if (!own?.get || !refusals.isModule(this.target)) return own;
    const value: unknown = Reflect.get(this.target, key);
    return typeof value === 'function'
      ? { value, writable: true, enumerable: own.enumerable!, configurable: own.configurable! }
      : own;
  }

  /** Classes are left until they are arranged: a stand-in for `Promise` or `Object` breaks `value.constructor === Object`. */
  #keysToWatch(): Key[] {
    const owners = new Set([this.target, ...declaringObjects(this.target)]);
    const keys = new Set([...owners].flatMap(owner => Reflect.ownKeys(owner)));
    return [...keys].filter(key => {
      if (NEVER_WATCHED.includes(key)) return false;

      const descriptor = this.original(key)!;
      return 'value' in descriptor
        ? typeof descriptor.value === 'function' && !isClass(descriptor.value as Function)
        : true;
    });
  }

  #tryPatch(key: Key, kind: AccessKind): boolean {
    const { target } = this;
    if (isPatchedByAnotherTest(target, key)) throw refusals.patchedByAnotherTest(this.#label(key));
    const patch = this.#patches.get(key);
    if (patch && isCovered(target, key, patch)) throw refusals.coveredByLaterMock(this.#label(key));
    const own = patch ? this.#own.get(key) : this.#ownNow(key);
    const descriptor = this.#replacementFor(key, kind, own);
    if (patch) return changePatch(target, key, patch, descriptor);

    const added: Patch = { descriptor, scope: this.#scope };
    if (!addPatch(target, key, added)) return false;
    this.#patches.set(key, added);
    this.#own.set(key, own);
    return true;
  }

  #replacementFor(key: Key, kind: AccessKind, own: PropertyDescriptor | undefined): PropertyDescriptor {
    const member = this.#double.member(key);
    const original = this.original(key);
    // A copy of an inherited member must not show up among the object's keys.
    const flags = { enumerable: own?.enumerable ?? false, configurable: own?.configurable ?? true };
    const method: unknown = original ? original.value : Reflect.get(this.target, key);
    if (typeof method === 'function') member.mockedMethod ??= replacementMethod(member, method, this.#power);
    if (kind === 'call' && typeof method === 'function') {
      return { ...flags, value: member.mockedMethod, writable: original?.writable ?? true };
    }
    const { get, set } = replacementAccessor(member, original, this.#power);
    const isReadOnly = original !== undefined && !original.set && !original.writable && kind !== 'write';
    return { ...flags, get, set: isReadOnly ? undefined : set };
  }

  #label(key: Key): string {
    return this.#double.label + formatMember(key);
  }

  #cannotPatch(key: Key): Error {
    return refusals.cannotPatch(this.#label(key), this.target, key);
  }
}
