import { isAnotherTests, type Scope } from '../runtime/scope.ts';
import { shared } from '../runtime/shared.ts';
import type { Key } from '../selection/pattern.ts';

/** One mock's patch of one member. */
export interface Patch {
  descriptor: PropertyDescriptor;
  readonly scope: Scope | undefined;
}

/** A patched member: what the object itself had there, and the patches over it. The last one is installed. */
interface PatchStack {
  readonly own: PropertyDescriptor | undefined;
  readonly patches: Patch[];
}

const stacks = shared('stacks', () => new WeakMap<object, Map<Key, PatchStack>>());

export function isPatchedByAnotherTest(target: object, key: Key): boolean {
  return (
    stacks
      .get(target)
      ?.get(key)
      ?.patches.some(({ scope }) => isAnotherTests(scope)) ?? false
  );
}

/** Tells whether the object took the patch. */
export function addPatch(target: object, key: Key, patch: Patch): boolean {
  const members = stacks.get(target) ?? new Map<Key, PatchStack>();
  const stack = members.get(key) ?? { own: Reflect.getOwnPropertyDescriptor(target, key), patches: [] };
  if (!define(target, key, patch.descriptor)) return false;
  stack.patches.push(patch);
  stacks.set(target, members.set(key, stack));
  return true;
}

/** Whether a later mock has patched the member over this patch. */
export function isCovered(target: object, key: Key, patch: Patch): boolean {
  return stackOf(target, key).patches.at(-1) !== patch;
}

/** Tells whether the object took the change. A covered patch cannot change, since the one above leads to it as it is. */
export function changePatch(target: object, key: Key, patch: Patch, descriptor: PropertyDescriptor): boolean {
  if (isCovered(target, key, patch) || !define(target, key, descriptor)) return false;
  patch.descriptor = descriptor;
  return true;
}

/** Works in any order: a patch that is not on top just leaves the pile. Tells whether the object let go of it. */
export function removePatch(target: object, key: Key, patch: Patch): boolean {
  const { own, patches } = stackOf(target, key);
  const wasOnTop = !isCovered(target, key, patch);
  patches.splice(patches.indexOf(patch), 1);
  if (patches.length === 0) stacks.get(target)!.delete(key);
  if (!wasOnTop) return true;
  const descriptor = patches.at(-1)?.descriptor ?? own;
  return descriptor ? define(target, key, descriptor) : Reflect.deleteProperty(target, key);
}

/** Whether the object still has what the latest patch put there. */
export function isInstalled(target: object, key: Key): boolean {
  const { descriptor } = stackOf(target, key).patches.at(-1)!;
  const actual = Reflect.getOwnPropertyDescriptor(target, key);
  return actual !== undefined && actual.value === descriptor.value && actual.get === descriptor.get;
}

function stackOf(target: object, key: Key): PatchStack {
  return stacks.get(target)!.get(key)!;
}

function define(target: object, key: Key, descriptor: PropertyDescriptor): boolean {
  try {
    return Reflect.defineProperty(target, key, descriptor);
  } catch {
    // Host objects such as process.env refuse by throwing.
    return false;
  }
}
