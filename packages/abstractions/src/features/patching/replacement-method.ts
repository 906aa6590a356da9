import { attachedTo } from '../../core/doubles/attached.ts';
import { MethodTraps } from '../../core/doubles/method-proxy.ts';
import type { Member } from '../../core/model/double.ts';
import { inLibrary } from '../../core/runtime/boundary.ts';
import { apply } from '../../core/runtime/builtins.ts';
import type { Key } from '../../core/selection/pattern.ts';
import { copyMetadata } from '../../core/third-party/decorator-metadata.ts';
import { nameOf } from '../../core/values/format.ts';

// Taken at load, since a test may patch `Reflect` itself.
const {
  construct,
  defineProperty,
  deleteProperty,
  get,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  has,
  ownKeys,
} = Reflect;

/** Decides, without calling anything that could be patched, whether an access on this receiver goes past the mock. */
export type Bypass = (receiver: unknown) => boolean;

/**
 * Stands where a real method stood. It shows the real one's name, length, properties and metadata.
 * The proxy's target is a blank function, and the traps lead to the original. With the original as its target,
 * the runtime would insist that the proxy shows its fixed properties, and those may lead around the patch.
 */
export class ReplacementTraps extends MethodTraps {
  readonly #member: Member;
  readonly #original: Function;
  readonly #bypass: Bypass;

  constructor(member: Member, original: Function, bypass: Bypass) {
    super(member, blankLike(original));
    this.#member = member;
    this.#original = original;
    this.#bypass = bypass;
    copyMetadata(original, this.proxy);
  }

  override apply(blank: Function, receiver: unknown, args: unknown[]): unknown {
    return this.#bypass(receiver)
      ? apply(this.#original, receiver, args)
      : super.apply(blank, receiver, args);
  }

  override construct(blank: Function, args: unknown[], newTarget: Function): object {
    if (!this.#isBypassed) return super.construct(blank, args, newTarget);
    return construct(this.#original, args, newTarget === this.proxy ? this.#original : newTarget) as object;
  }

  override get(blank: Function, key: Key): unknown {
    if (isFixed(blank, key) && !getOwnPropertyDescriptor(blank, key)!.get) return get(blank, key);
    return this.#isBypassed ? get(this.#original, key) : super.get(blank, key);
  }

  override set(_blank: Function, key: Key, value: unknown, receiver: unknown): boolean {
    return super.set(this.#original, key, value, receiver);
  }

  override has(_blank: Function, key: Key): boolean {
    return this.#isBypassed ? has(this.#original, key) : super.has(this.#original, key);
  }

  ownKeys(): Key[] {
    return ownKeys(this.#original);
  }

  getOwnPropertyDescriptor(blank: Function, key: Key): PropertyDescriptor | undefined {
    if (isFixed(blank, key)) return getOwnPropertyDescriptor(blank, key);
    const own = getOwnPropertyDescriptor(this.#original, key);
    if (!own) return undefined;
    const read = (): unknown => get(this.proxy, key);
    // A fixed property is shown once and for all, so it must be what the user's code would get.
    const readForGood = (): unknown => inLibrary(read, () => this.ownProperty(blank, key));
    const isForGood = !own.configurable && typeof own.value === 'function';
    const shown =
      'value' in own
        ? { ...own, value: isForGood ? readForGood() : read() }
        : { ...own, ...(own.get && { get: read }) };
    // The runtime wants to find on the target what is reported as not configurable.
    if (!own.configurable) defineProperty(blank, key, shown);
    return shown;
  }

  defineProperty(blank: Function, key: Key, descriptor: PropertyDescriptor): boolean {
    if (!defineProperty(this.#original, key, descriptor)) return false;
    const isMirrored =
      descriptor.configurable === false || getOwnPropertyDescriptor(blank, key)?.configurable === false;
    return (
      !isMirrored ||
      defineProperty(blank, key, { ...this.getOwnPropertyDescriptor(blank, key), ...descriptor })
    );
  }

  deleteProperty(_blank: Function, key: Key): boolean {
    return deleteProperty(this.#original, key);
  }

  getPrototypeOf(): object | null {
    return getPrototypeOf(this.#original);
  }

  /** Freezing the proxy makes the blank function a frozen copy of what it shows. */
  preventExtensions(blank: Function): boolean {
    for (const key of ownKeys(blank)) if (!Object.hasOwn(this.#original, key)) deleteProperty(blank, key);
    for (const key of this.ownKeys()) defineProperty(blank, key, this.getOwnPropertyDescriptor(blank, key)!);
    return Reflect.setPrototypeOf(blank, this.getPrototypeOf()) && Reflect.preventExtensions(blank);
  }

  protected override ownProperty(_blank: Function, key: Key): unknown {
    return attachedTo(this.#member, this.proxy, this.#original, key);
  }

  get #isBypassed(): boolean {
    return this.#bypass(this.#member.double.instance);
  }
}

function isFixed(blank: Function, key: Key): boolean {
  const own = getOwnPropertyDescriptor(blank, key);
  return own?.configurable === false && own.writable !== true;
}

/** It can be constructed only if the original can. Node prints a proxy's target, so it gets the original's name. */
function blankLike(original: Function): Function {
  const blank = isConstructor(original) ? function () {}.bind(undefined) : () => {};
  return Object.defineProperty(blank, 'name', { value: nameOf(original) });
}

function isConstructor(fn: Function): boolean {
  if (Object.hasOwn(fn, 'prototype')) return true;
  // Of the functions without a prototype, only a bound one may be a constructor.
  return nameOf(fn).startsWith('bound ') || nameOf(fn) === 'Proxy';
}
