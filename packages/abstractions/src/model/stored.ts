import { isObject } from '../runtime/builtins.ts';
import { nextOrder } from '../runtime/order.ts';
import type { Member, Stored } from './double.ts';

/** Makes a property keep `value`. Under a patched prototype each receiver keeps its own. */
export function store(member: Member, value: unknown, receiver?: unknown, isAbsent = false): void {
  const before = member.storedFor(receiver);
  const order = nextOrder();
  const handlerOrder = typeof before?.value === 'function' ? before.handlerOrder : order;
  keep(member, receiver, { value, order, handlerOrder, isAbsent });
}

export function dropStored(member: Member, receiver: unknown): void {
  member.stored = undefined;
  member.storedByReceiver?.delete(receiver as object);
}

function keep(member: Member, receiver: unknown, stored: Stored): void {
  if (member.double.real?.patches?.isShared && isObject(receiver)) {
    (member.storedByReceiver ??= new WeakMap()).set(receiver, stored);
  } else {
    member.stored = stored;
  }
}
