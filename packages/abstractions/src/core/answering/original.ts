import type { Member } from '../model/double.ts';
import { callOut } from '../runtime/boundary.ts';
import { isObject } from '../runtime/builtins.ts';
import type { Access } from './access.ts';
import { isAsyncMethod } from '../source/functions.ts';
import { realFormOf } from './promisified.ts';

function realDescriptorOf({ double, key }: Member): PropertyDescriptor | undefined {
  return double.base.real?.original(key);
}

/** `value`, or a promise of it where the class declares the method `async`. */
export function asDeclared(access: Access, value: unknown): unknown {
  const { channel } = access;
  const method: unknown = channel.kind === 'call' && realDescriptorOf(channel.member)?.value;
  return typeof method === 'function' && isAsyncMethod(method) ? promiseOf(access, value) : value;
}

export function promiseOf(access: Access, value: unknown): Promise<unknown> {
  const promise = Promise.resolve(value);
  if (!isObject(value) || !('then' in value)) access.fulfilledPromise = promise;
  return promise;
}

/** Does what the class or the real object would have done. */
export function runOriginal(access: Access, receiver: unknown, args: readonly unknown[]): unknown {
  const { member, kind } = access.channel;
  const original = realDescriptorOf(member);
  if (kind === 'write') return writeOriginal(member, original, receiver, args);

  const owner = receiver ?? member.double.instance;
  const value: unknown = original?.get ? callOut('user', original.get, owner, []) : original?.value;
  if (kind === 'read') return value;
  if (typeof value !== 'function') return undefined;
  if (access.newTarget) {
    const newTarget = access.newTarget === member.mockedMethod ? value : access.newTarget;
    return callOut('user', construct, undefined, [value, args, newTarget]);
  }
  // A class mock's method works detached; a real one gets the receiver that it would have had.
  return callOut('user', realFormOf(value, args), member.double.base.real!.patches ? receiver : owner, args);
}

/** Runs a function that the user gave for this call, where a spy has to know: it may call a copy of the original. */
export function runAnswer({ channel }: Access, args: readonly unknown[], run: () => unknown): unknown {
  const { double, key } = channel.member;
  return double.real?.patches?.runAnswer ? double.real.patches.runAnswer(key, args, run) : run();
}

const { construct } = Reflect;

function writeOriginal(
  member: Member,
  original: PropertyDescriptor | undefined,
  receiver: unknown,
  args: readonly unknown[],
): void {
  if (original?.set) {
    member.values?.drop(receiver);
    callOut('user', original.set, receiver, args);
  } else if (original?.get || original?.writable === false) {
    throw new TypeError(`Cannot set ${member.label}, which is read-only.`);
  } else {
    member.store(args[0], receiver);
  }
}
