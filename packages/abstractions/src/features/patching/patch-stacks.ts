import type { Member } from '../../core/model/double.ts';
import { nextOrder } from '../../core/runtime/order.ts';
import { isAnotherTests, type Scope } from '../../core/runtime/scope.ts';
import { shared } from '../../core/runtime/shared.ts';
import type { Key } from '../../core/selection/pattern.ts';
import { isFakeTimer, isOtherToolsMock } from '../../core/third-party/other-tools.ts';
import { isGlobalAsAtLoad } from './globals.ts';
import { define, ownDescriptor, putBack } from './hosts.ts';

/** One mock's patch of one member. */
export interface Patch {
  /** The object that it is on. */
  readonly host: object;
  readonly key: Key;
  /** `undefined` takes the member away. */
  descriptor: PropertyDescriptor | undefined;
  readonly scope: Scope | undefined;
  /** The member that gets its calls. */
  readonly member?: Member;
  /** Those that were laid over it. */
  later?: Patch[];
  /** The order at which it left its stack. */
  removedAt?: number;
}

/** A patched member: what the object itself had there, and the patches over it. The last one is installed. */
interface PatchStack {
  readonly own: PropertyDescriptor | undefined;
  readonly patches: Patch[];
}

const stacks = shared('stacks', () => new WeakMap<object, Map<Key, PatchStack>>());

export function isPatchedByAnotherTest(host: object, key: Key): boolean {
  const patches = stacks.get(host)?.get(key)?.patches ?? [];
  return patches.some(({ scope }) => isAnotherTests(scope));
}

/** Tells whether the object took the patch. */
export function addPatch(patch: Patch): boolean {
  const { host, key } = patch;
  const members = stacks.get(host) ?? new Map<Key, PatchStack>();
  const stack = members.get(key) ?? { own: ownDescriptor(host, key), patches: [] };
  if (!install(host, key, patch.descriptor)) return false;
  for (const earlier of stack.patches) {
    earlier.later = [...(earlier.later ?? []).filter(({ scope }) => scope?.live !== false), patch];
    // Only a channel keeps the time of a clear.
    if (earlier.member?.isMethod) earlier.member.channel('call');
  }
  stack.patches.push(patch);
  stacks.set(host, members.set(key, stack));
  return true;
}

/** Whether a later mock has patched the member over this patch. */
export function isCovered(patch: Patch): boolean {
  return stackOf(patch).patches.at(-1) !== patch;
}

/** Tells whether the object took the change. A covered patch cannot change, since the one above leads to it as it is. */
export function changePatch(patch: Patch, descriptor: PropertyDescriptor | undefined): boolean {
  if (isCovered(patch) || !install(patch.host, patch.key, descriptor)) return false;
  patch.descriptor = descriptor;
  return true;
}

/** Works in any order: a patch that is not on top just leaves the stack. Tells whether the object let go of it. */
export function removePatch(patch: Patch): boolean {
  const { host, key } = patch;
  const { own, patches } = stackOf(patch);
  const wasOnTop = !isCovered(patch);
  const wasReplaced = !isInstalled(patch);
  const isFakeOver = wasReplaced && hasOutlivedFake(patch);
  patches.splice(patches.indexOf(patch), 1);
  patch.removedAt = nextOrder();
  if (patches.length === 0) stacks.get(host)!.delete(key);
  if (!wasOnTop) return true;

  const below = patches.length > 0 ? patches.at(-1)!.descriptor : own;
  if (!wasReplaced) return putBack(host, key, below);

  const current: unknown = ownDescriptor(host, key)?.value;
  if (isFakeTimer(current)) return restoreAfter(patch, current, below);
  if (isFakeOver) return true;
  const isBack = putBack(host, key, below);
  if (below?.set && awaitingFakeTimers.has(below.set)) below.set(current);
  return isBack;
}

/** Of a patch that was replaced: whether another tool undid its own fake from under it, which must not come back. */
export function hasOutlivedFake(patch: Patch): boolean {
  const { host, key } = patch;
  const [before, current]: unknown[] = [stackOf(patch).own?.value, ownDescriptor(host, key)?.value];
  return isOtherToolsMock(before) || (current !== before && isGlobalAsAtLoad(host, key, current));
}

/** The setters that `restoreAfter` made. A later patch may have taken the assignment that one was waiting for. */
const awaitingFakeTimers = new WeakSet<Function>();

/**
 * Fake timers that came after the patch stay until their own end, since they delete a timer that is not
 * theirs. They then assign the patch again, and what was below it takes its place.
 */
function restoreAfter(
  { host, key, descriptor }: Patch,
  fake: unknown,
  below: PropertyDescriptor | undefined,
): boolean {
  const set = (value: unknown): void => {
    putBack(host, key, below);
    if (value !== descriptor?.value) Reflect.set(host, key, value);
  };
  awaitingFakeTimers.add(set);
  return define(host, key, { get: () => fake, set, configurable: true });
}

/** Whether the object still has what the latest patch put there. */
export function isInstalled(patch: Patch): boolean {
  return has(patch.host, patch.key, stackOf(patch).patches.at(-1)!.descriptor);
}

function stackOf({ host, key }: Patch): PatchStack {
  return stacks.get(host)!.get(key)!;
}

/** An object may accept a definition and keep something else. Then it is left as it was. */
function install(host: object, key: Key, descriptor: PropertyDescriptor | undefined): boolean {
  const before = ownDescriptor(host, key);
  if (!putBack(host, key, descriptor)) return false;
  if (has(host, key, descriptor)) return true;
  putBack(host, key, before);
  return false;
}

function has(host: object, key: Key, descriptor: PropertyDescriptor | undefined): boolean {
  const actual = ownDescriptor(host, key);
  if (!actual || !descriptor) return actual === descriptor;
  return Object.is(actual.value, descriptor.value) && actual.get === descriptor.get;
}
