import { callMethod, constructWith } from '../answering/invoke.ts';
import type { Member } from '../model/double.ts';
import { isEngineName, isProbed } from '../model/probed-names.ts';
import { inLibrary } from '../runtime/boundary.ts';
import type { Key } from '../selection/pattern.ts';
import { formatAccess } from '../values/format.ts';
import { mockedValues } from '../values/mocked.ts';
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
    return inLibrary(this.get, () =>
      this.#belongsToEngine(target, key) ? engineProperty(this.#member, key) : this.ownProperty(target, key),
    );
  }

  has(target: Function, key: Key): boolean {
    return inLibrary(this.has, () =>
      this.#belongsToEngine(target, key) ? engineHas(this.#member, key) : key in target,
    );
  }

  /** Worked out when asked for, since giving each function its own name and length is slow. */
  protected ownProperty(target: Function, key: Key): unknown {
    const member = this.#member;
    if (key === 'name') return typeof member.key === 'string' ? member.key : formatAccess(member.key);
    const original: unknown = key === 'length' && member.double.real?.original(member.key)?.value;
    return Reflect.get(typeof original === 'function' ? original : target, key);
  }

  /** Until it is known as a method it may be a property, and `user.profile.id` must not find sinon's `id`. */
  #belongsToEngine(target: Function, key: Key): boolean {
    return isEngineName(key) || (this.#member.isMethod && !(key in target) && !isProbed(key));
  }
}
