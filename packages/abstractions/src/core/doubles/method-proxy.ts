import { callMethod, constructWith } from '../answering/invoke.ts';
import { holderOfStatic, prototypeOf, writeStatic } from '../answering/subclasses.ts';
import type { Member } from '../model/double.ts';
import { meaningOf } from '../model/names.ts';
import { inLibrary, running } from '../runtime/boundary.ts';
import { mockedValues } from '../runtime/mocked.ts';
import type { Key } from '../selection/pattern.ts';
import { formatAccess } from '../values/format.ts';
import { peek } from '../values/getters.ts';
import { attachedTo } from './attached.ts';
import { engineHas, engineProperty } from './engine-view.ts';

/** The function that a double gives for a method. Its engine spy is made only when it is used. */
export function createMethodProxy(member: Member): Function {
  return new MethodTraps(member, function mockedMethod(): void {}).proxy;
}

export class MethodTraps implements ProxyHandler<Function> {
  readonly proxy: Function;
  readonly #member: Member;

  constructor(member: Member, target: Function) {
    this.#member = member;
    this.proxy = new Proxy(target, this);
    mockedValues.set(this.proxy, member, !member.double.real?.patches);
  }

  apply(_target: Function, receiver: unknown, args: unknown[]): unknown {
    return inLibrary(this.apply, callMethod, this.#member, receiver, args);
  }

  construct(_target: Function, args: unknown[], newTarget: Function): object {
    return inLibrary(this.construct, () => constructWith(this.#member, args, newTarget));
  }

  get(target: Function, key: Key): unknown {
    const isUse = running.code === 'user';
    const holder = isUse && inLibrary(this.get, () => holderOfStatic(this.#member, key));
    if (holder) return Reflect.get(holder, key);
    return inLibrary(this.get, () => {
      const member = this.#member;
      if (isUse) member.noteUnseenUse(key);
      return meaningOf(member, key) === 'engine'
        ? engineProperty(member, key)
        : this.ownProperty(target, key);
    });
  }

  set(target: Function, key: Key, value: unknown, receiver: unknown): boolean {
    return inLibrary(this.set, () => {
      if (writeStatic(key, value, receiver)) return true;
      this.#member.noteUnseenUse(key);
      return Reflect.set(target, key, value);
    });
  }

  has(target: Function, key: Key): boolean {
    return inLibrary(this.has, () =>
      meaningOf(this.#member, key) === 'engine' ? engineHas(this.#member, key) : key in target,
    );
  }

  /** Worked out when asked for, since giving each function its own name and length is slow. */
  protected ownProperty(target: Function, key: Key): unknown {
    const { double, key: name } = this.#member;
    const object = double.underneath?.peek();
    const underneath = object && peek(object, name);
    if (typeof underneath === 'function' && Object.hasOwn(underneath, key))
      return attachedTo(this.#member, this.proxy, underneath, key);
    if (key === 'prototype') return prototypeOf(this.#member);
    if (key === 'name') return typeof name === 'string' ? name : formatAccess(name);
    const original: unknown = key === 'length' && double.real?.original(name)?.value;
    return Reflect.get(typeof original === 'function' ? original : target, key);
  }
}
