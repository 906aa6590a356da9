import { declaringObjects, ownValue } from '../../core/runtime/builtins.ts';
import { at } from '../../core/runtime/lookup.ts';
import type { Key } from '../../core/selection/pattern.ts';
import { isClass } from '../../core/source/text.ts';
import { HOOK } from './construction.ts';
import { ownDescriptor } from './hosts.ts';

/** The language's own plumbing, and the library's. */
const NEVER_WATCHED: readonly Key[] = ['constructor', 'prototype', '__proto__', 'arguments', 'caller', HOOK];

export function isModule(target: object): boolean {
  return ownValue(target, Symbol.toStringTag) === 'Module' || ownValue(target, '__esModule') === true;
}

/**
 * An own member as its user thinks of it. Bundlers export through getters, and runtimes and runners define
 * globals through them, but those are plain functions and values.
 */
export function ownMember(target: object, key: Key): PropertyDescriptor | undefined {
  const own = ownDescriptor(target, key);
  if (!own?.get || (target !== globalThis && !isModule(target))) return own;
  const value = at(target, key);
  // A getter that loads its value on first use puts that in its own place, which is taken back here.
  if (ownDescriptor(target, key)?.get !== own.get) Reflect.defineProperty(target, key, own);
  return typeof value === 'function'
    ? { value, writable: true, enumerable: own.enumerable!, configurable: own.configurable! }
    : own;
}

/**
 * The members that are patched when none is named: methods and accessors, since any of them may be verified
 * later. Classes wait until they are arranged: a replacement for `Promise` or `Object` breaks `value.constructor === Object`.
 */
export function keysToWatch(target: object, original: (key: Key) => PropertyDescriptor | undefined): Key[] {
  const owners = new Set([target, ...declaringObjects(target)]);
  const keys = new Set([...owners].flatMap(owner => Reflect.ownKeys(owner)));
  return [...keys].filter(key => {
    if (NEVER_WATCHED.includes(key) || (target === globalThis && isLeftAlone(key))) return false;
    const descriptor = original(key) ?? { value: undefined };
    // The getters of the global object stand for data, such as `process` and `document`.
    if (!('value' in descriptor)) return target !== globalThis;
    return typeof descriptor.value === 'function' && !isClass(descriptor.value as Function);
  });
}

/** The runner's own globals; and getters that would load a class, or make Node warn that it has no storage file. */
function isLeftAlone(key: Key): boolean {
  if (typeof key === 'symbol' || key.startsWith('__')) return true;
  return (
    /^\p{Lu}|Storage$/u.test(key) && Reflect.getOwnPropertyDescriptor(globalThis, key)?.get !== undefined
  );
}

/** Whether it is `process.env`, or the ordinary object that Jest puts in its place. */
export function isEnvironment(target: object): boolean {
  return target === (globalThis as { process?: { env: object } }).process?.env;
}
