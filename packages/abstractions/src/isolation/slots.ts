import { isAnotherTests, type Scope } from '../runtime/scope.ts';
import { shared } from '../runtime/shared.ts';
import type { Key } from '../selection/pattern.ts';

/** One mock's patch of one member. */
export interface Layer {
  descriptor: PropertyDescriptor;
  readonly scope: Scope | undefined;
}

/** A patched member: what the object itself had there, and the patches over it. The last one is installed. */
interface Slot {
  readonly own: PropertyDescriptor | undefined;
  readonly layers: Layer[];
}

const slots = shared('slots', () => new WeakMap<object, Map<Key, Slot>>());

export function isPatchedByAnotherTest(target: object, key: Key): boolean {
  return (
    slots
      .get(target)
      ?.get(key)
      ?.layers.some(({ scope }) => isAnotherTests(scope)) ?? false
  );
}

/** Tells whether the object took the patch. */
export function addLayer(target: object, key: Key, layer: Layer): boolean {
  const members = slots.get(target) ?? new Map<Key, Slot>();
  const slot = members.get(key) ?? { own: Reflect.getOwnPropertyDescriptor(target, key), layers: [] };
  if (!define(target, key, layer.descriptor)) return false;
  slot.layers.push(layer);
  slots.set(target, members.set(key, slot));
  return true;
}

/** Whether a later mock has patched the member over this layer. */
export function isCovered(target: object, key: Key, layer: Layer): boolean {
  return slotOf(target, key).layers.at(-1) !== layer;
}

/** Tells whether the object took the change. A covered layer cannot change, since the one above leads to it as it is. */
export function changeLayer(target: object, key: Key, layer: Layer, descriptor: PropertyDescriptor): boolean {
  if (isCovered(target, key, layer) || !define(target, key, descriptor)) return false;
  layer.descriptor = descriptor;
  return true;
}

/** Works in any order: a layer that is not on top just leaves the pile. Tells whether the object let go of it. */
export function removeLayer(target: object, key: Key, layer: Layer): boolean {
  const { own, layers } = slotOf(target, key);
  const wasOnTop = !isCovered(target, key, layer);
  layers.splice(layers.indexOf(layer), 1);
  if (layers.length === 0) slots.get(target)!.delete(key);
  if (!wasOnTop) return true;
  const descriptor = layers.at(-1)?.descriptor ?? own;
  return descriptor ? define(target, key, descriptor) : Reflect.deleteProperty(target, key);
}

/** Whether the object still has what the latest patch put there. */
export function isInstalled(target: object, key: Key): boolean {
  const { descriptor } = slotOf(target, key).layers.at(-1)!;
  const actual = Reflect.getOwnPropertyDescriptor(target, key);
  return actual !== undefined && actual.value === descriptor.value && actual.get === descriptor.get;
}

function slotOf(target: object, key: Key): Slot {
  return slots.get(target)!.get(key)!;
}

function define(target: object, key: Key, descriptor: PropertyDescriptor): boolean {
  try {
    return Reflect.defineProperty(target, key, descriptor);
  } catch {
    // Host objects such as process.env refuse by throwing.
    return false;
  }
}
