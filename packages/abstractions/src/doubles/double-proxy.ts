import { callMethod, constructWith } from '../answering/invoke.ts';
import { peekMember, readMember, writeMember } from '../answering/properties.ts';
import type { Double, Member } from '../model/double.ts';
import { isEngineName, isFunctionName, isProbed } from '../model/probed-names.ts';
import { store } from '../model/stored.ts';
import { inLibrary, running } from '../runtime/boundary.ts';
import { SELF, type Key } from '../selection/pattern.ts';
import { format } from '../values/format.ts';
import { mockedValues } from '../values/mocked.ts';
import { engineHas, engineProperty } from './engine-view.ts';

function printDouble(this: object): string {
  return inLibrary(printDouble, () => format(this));
}

// Node prints a proxy's target, past the traps. This prototype is seen only there.
const PRINTABLE: object = { [Symbol.for('nodejs.util.inspect.custom')]: printDouble };

/** The object or function that the tested code holds. */
export function createDoubleProxy(double: Double): object {
  // A bound function has no fixed `prototype`, so every name stays free to be arranged.
  const target = double.isCallable
    ? (Object.setPrototypeOf(function () {}.bind(undefined), PRINTABLE) as object)
    : (Object.create(PRINTABLE) as object);
  const instance = new Proxy(target, new DoubleTraps(double, target));
  mockedValues.set(instance, double, true);
  return instance;
}

class DoubleTraps implements ProxyHandler<object> {
  readonly #double: Double;
  readonly #target: object;
  /** The members that are on the target, where the runtime's checks of the reflective traps expect them. */
  #listed: Set<Key> | undefined;

  constructor(double: Double, target: object) {
    this.#double = double;
    this.#target = target;
  }

  get(_target: object, key: Key, receiver: unknown): unknown {
    return inLibrary(
      this.get,
      running.code === 'library' ? DoubleTraps.#peek : DoubleTraps.#read,
      this,
      key,
      receiver,
    );
  }

  static #read(instance: DoubleTraps, key: Key, receiver: unknown): unknown {
    const member = instance.#memberFor(key);
    return member && !member.isRedefined
      ? readMember(member, receiver)
      : instance.#withoutMock(key, receiver);
  }

  static #peek(instance: DoubleTraps, key: Key, receiver: unknown): unknown {
    const member = instance.#memberFor(key);
    return member && !member.isRedefined
      ? peekMember(member, receiver)
      : instance.#withoutMock(key, receiver);
  }

  set(target: object, key: Key, value: unknown, receiver: unknown): boolean {
    return inLibrary(this.set, () => {
      const member = this.#double.member(key);
      if (member.isRedefined) return Reflect.set(target, key, value);
      writeMember(member, receiver, value);
      return true;
    });
  }

  apply(_target: object, receiver: unknown, args: unknown[]): unknown {
    return inLibrary(this.apply, () => callMethod(this.#double.callee, receiver, args));
  }

  construct(_target: object, args: unknown[], newTarget: Function): object {
    return inLibrary(this.construct, () => constructWith(this.#double.callee, args, newTarget));
  }

  has(target: object, key: Key): boolean {
    return inLibrary(this.has, () => {
      if (Object.hasOwn(this.#listMembers(target), key)) return true;
      const member = this.#double.members.get(key);
      if (member?.stored) return member.isPresent;
      if (this.#double.isCallable && isEngineName(key)) return engineHas(this.#double.callee, key);
      return key in this.#prototype;
    });
  }

  ownKeys(target: object): Key[] {
    return inLibrary(this.ownKeys, () => Reflect.ownKeys(this.#listMembers(target)));
  }

  getOwnPropertyDescriptor(target: object, key: Key): PropertyDescriptor | undefined {
    return inLibrary(this.getOwnPropertyDescriptor, () =>
      Reflect.getOwnPropertyDescriptor(this.#listMembers(target), key),
    );
  }

  defineProperty(target: object, key: Key, descriptor: PropertyDescriptor): boolean {
    return inLibrary(this.defineProperty, () => {
      if (!Reflect.defineProperty(this.#listMembers(target), key, descriptor)) return false;
      // Freezing only changes flags.
      if ('value' in descriptor || 'get' in descriptor || 'set' in descriptor || 'writable' in descriptor) {
        this.#double.member(key).isRedefined = true;
        this.#listed!.delete(key);
      }
      return true;
    });
  }

  deleteProperty(target: object, key: Key): boolean {
    return inLibrary(this.deleteProperty, () => {
      if (!Reflect.deleteProperty(target, key)) return false;
      this.#listed?.delete(key);
      const member = this.#double.member(key);
      if (member.isRedefined) member.isRedefined = false;
      else store(member, undefined, undefined, true);
      return true;
    });
  }

  getPrototypeOf(): object {
    return this.#prototype;
  }

  setPrototypeOf(): boolean {
    return false;
  }

  preventExtensions(target: object): boolean {
    return inLibrary(this.preventExtensions, () => {
      Reflect.setPrototypeOf(this.#listMembers(target), this.#prototype);
      return Reflect.preventExtensions(target);
    });
  }

  get #prototype(): object {
    return this.#double.real?.prototype ?? (this.#double.isCallable ? Function.prototype : Object.prototype);
  }

  /** `undefined` for a name that the runtime has a say on, while nothing is arranged or declared for it. */
  #memberFor(key: Key): Member | undefined {
    const double = this.#double;
    const known = double.members.get(key);
    if (known && !known.isProbed && !double.isCallable) return known;
    if (known?.isPresent || known?.isRedefined) return known;
    return !this.#isBuiltIn(key) || double.real?.original(key) ? double.member(key) : undefined;
  }

  #isBuiltIn(key: Key): boolean {
    if (isProbed(key)) return true;
    const double = this.#double;
    if (!double.isCallable) return false;
    // A deep child is a function only in case it is called, and `user.name` is too common to give up.
    const mayBeObject = double.origin !== undefined && !double.callee.isMethod;
    if (key === 'name' || key === 'length') return !mayBeObject;
    // sinon's callOrder tells spies apart by `id`.
    if (key === 'id') return !mayBeObject && !double.origin?.args;
    return isFunctionName(key) || isEngineName(key);
  }

  #withoutMock(key: Key, receiver: unknown): unknown {
    const double = this.#double;
    if (double.members.get(key)?.isRedefined) return Reflect.get(this.#target, key, receiver);
    if (double.isCallable) {
      if (key === 'name') return double.label;
      if (key === 'toString') return printDouble;
      if (key === 'id' || isEngineName(key)) return engineProperty(double.callee, key);
      if (key === 'arguments' || key === 'caller') return undefined;
    }
    return Reflect.get(this.#prototype, key, receiver);
  }

  /** Brings the target's own keys in line with the members that are present. Only reflection pays for this. */
  #listMembers(target: object): object {
    const listed = (this.#listed ??= new Set());
    for (const [key, member] of this.#double.members) {
      if (key === SELF || member.isRedefined || member.isPresent === listed.has(key)) continue;
      if (listed.delete(key)) {
        Reflect.deleteProperty(target, key);
        continue;
      }
      const instance = this.#double.instance as Record<Key, unknown>;
      const accessors = { get: () => instance[key], set: (value: unknown) => void (instance[key] = value) };
      if (Reflect.defineProperty(target, key, { ...accessors, enumerable: true, configurable: true }))
        listed.add(key);
    }
    return target;
  }
}
