import { declaringObjects, findDescriptor, isProxy } from '../../core/runtime/builtins.ts';
import { at } from '../../core/runtime/lookup.ts';
import { unlessUnseen } from '../../core/runtime/unseen.ts';
import type { Key } from '../../core/selection/pattern.ts';
import { definitionTargetOf } from '../../core/third-party/mobx.ts';

// Most objects take a patch as they are told. Proxies, `localStorage` and `process.env` have rules of their own.

const PROBE = '__semanticMockingProbe';

/** An own member's descriptor. happy-dom's Storage keeps a bound copy of each method, and denies having it. */
export function ownDescriptor(host: object, key: Key): PropertyDescriptor | undefined {
  const own = Reflect.getOwnPropertyDescriptor(host, key);
  if (own || !mayBeProxy(host)) return own;
  const inherited = findDescriptor(Reflect.getPrototypeOf(host), key);
  const value = typeof inherited?.value === 'function' ? at(host, key) : undefined;
  const isCopy = typeof value === 'function' && value !== inherited!.value && value === at(host, key);
  return isCopy ? { ...inherited, value } : undefined;
}

/** Where a patch for `target` may go, best first: on the object itself, or on the prototype that gives it the member. */
export function hostsFor(target: object, key: Key): object[] {
  const isOwn = ownDescriptor(target, key) !== undefined;
  const prototype = isOwn
    ? undefined
    : [...declaringObjects(target)].find(owner => Object.hasOwn(owner, key));
  if (!prototype) return [target];
  if ((!mayBeProxy(target) && !isStorage(target)) || takesAccessors(target)) return [target, prototype];
  // A proxy that copies a member on first use must take the real one.
  at(target, key);
  // A Storage takes any definition for an item, and one under a method's name cannot be deleted again.
  return [prototype];
}

/** A browser cannot tell. */
function mayBeProxy(value: object): boolean {
  return isProxy(value) ?? true;
}

function isStorage(target: object): boolean {
  return Object.prototype.toString.call(target) === '[object Storage]';
}

/** Whether it is a table of values, such as `process.env`, on which no read can be intercepted. */
export function holdsOnlyValues(target: object): boolean {
  return Object.isExtensible(target) && !takesAccessors(target);
}

function takesAccessors(target: object): boolean {
  return isReadThrough(target, target, PROBE);
}

/** Whether `target` really gives what `host` has under `key`. A proxy may answer from somewhere else. */
export function reaches(target: object, host: object, key: Key, patch: PropertyDescriptor): boolean {
  if (host === target && !mayBeProxy(target)) return true;
  if (patch.value !== undefined && at(target, key) === patch.value) return true;
  // A proxy may bind what it reads. The prototype's patch would then not know the receiver.
  if (host !== target && patch.value !== undefined) return false;
  return !patch.configurable || isReadThrough(target, host, key);
}

function isReadThrough(target: object, host: object, key: Key): boolean {
  const before = Reflect.getOwnPropertyDescriptor(host, key);
  let wasRead = false;
  function get(this: unknown): void {
    // A patch on the prototype knows its object only as the receiver.
    wasRead ||= host === target || this === target;
  }
  if (!define(host, key, { get, configurable: true })) return false;
  at(target, key);
  putBack(host, key, before);
  return wasRead;
}

/** Host objects such as `process.env` refuse by throwing. */
export function define(target: object, key: Key, descriptor: PropertyDescriptor): boolean {
  return unlessUnseen(() => Reflect.defineProperty(definitionTargetOf(target), key, descriptor)) === true;
}

/** Makes the member what it was, or takes it away if there was none. */
export function putBack(target: object, key: Key, descriptor: PropertyDescriptor | undefined): boolean {
  return descriptor
    ? define(target, key, descriptor)
    : !Object.hasOwn(target, key) || Reflect.deleteProperty(definitionTargetOf(target), key);
}
