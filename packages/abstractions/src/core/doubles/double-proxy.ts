import { callMethod, constructWith } from '../answering/invoke.ts';
import { PROMISIFY } from '../answering/promisified.ts';
import { peekMember, readMember, writeMember } from '../answering/properties.ts';
import { inherits, prototypeOf, writeStatic } from '../answering/subclasses.ts';
import { isDouble, modelOf, type Double } from '../model/double.ts';
import { meaningOf } from '../model/names.ts';
import { callOut, entryPoint, entryPoints, inLibrary, running } from '../runtime/boundary.ts';
import { mockedValues } from '../runtime/mocked.ts';
import type { Key } from '../selection/pattern.ts';
import { isImportingNamespace, isVitestCheckingExport } from '../third-party/module-factories.ts';
import { format } from '../values/format.ts';
import { attachedTo } from './attached.ts';
import { engineHas, engineProperty } from './engine-view.ts';
import { OwnKeys } from './own-keys.ts';

const { get, getPrototypeOf, isExtensible } = Reflect;

const printDouble = entryPoint(function printDouble(this: object): string {
  return format(this);
});

// Node prints a proxy's target, past the traps. This prototype is seen only there.
const PRINTABLE: object = { [Symbol.for('nodejs.util.inspect.custom')]: printDouble };

/**
 * MobX, Immer and their like copy or convert what has `Object.prototype`, which loses a double's methods.
 * This has no `constructor` of its own, so printers still call the double an `Object`.
 */
const INTERFACE_PROTOTYPE: object = {};

/** The object or function that the tested code holds. */
export function createDoubleProxy(double: Double): object {
  const target = createTarget(double);
  const instance = new Proxy(target, new DoubleTraps(double, target));
  mockedValues.set(instance, double, true);
  return instance;
}

function createTarget({ isCallable, underneath }: Double): object {
  if (Array.isArray(underneath?.peek())) return Object.setPrototypeOf([], PRINTABLE) as object;
  // A bound function has no fixed `prototype`, so every name stays free to be arranged.
  return isCallable
    ? (Object.setPrototypeOf(function () {}.bind(undefined), PRINTABLE) as object)
    : (Object.create(PRINTABLE) as object);
}

function isMadeBy({ callee }: Double, value: unknown): boolean {
  const model = modelOf(value);
  return isDouble(model) && model.origin?.args !== undefined && model.origin.member === callee;
}

class DoubleTraps implements ProxyHandler<object> {
  readonly #double: Double;
  readonly #target: object;
  #ownKeys: OwnKeys | undefined;
  #lastRead: Key | undefined;
  #isNamespace = false;

  constructor(double: Double, target: object) {
    this.#double = double;
    this.#target = target;
  }

  get(_target: object, key: Key, receiver: unknown): unknown {
    const body = running.code === 'library' ? DoubleTraps.#peek : DoubleTraps.#read;
    return inLibrary(this.get, body, this, key, receiver);
  }

  static #read(traps: DoubleTraps, key: Key, receiver: unknown): unknown {
    const double = traps.#double;
    const meaning = meaningOf(double, key, { receiver });
    traps.#lastRead = key;
    if (key === '__esModule' && meaning === 'runtime' && isImportingNamespace(traps.get))
      return (traps.#isNamespace = true);
    // As in the copy that the import would have made.
    if (traps.#isNamespace && key === 'default' && !double.members.get(key)?.isPresent)
      return double.instance;
    const fn = key === PROMISIFY && meaning !== 'forwarded' ? double.underneath?.peek() : undefined;
    if (typeof fn === 'function') return attachedTo(double.callee, double.instance as Function, fn, key);
    if (meaning === 'method' || meaning === 'property' || meaning === 'unknown')
      return readMember(double.member(key), meaning, receiver);
    if (meaning === 'absent' && double.mock.unknownMembers === 'throw')
      return readMember(double.member(key), 'property', receiver);
    if (meaning === 'forwarded') return callOut('user', get, undefined, [double.behind, key]);
    // On a function, `discounts.apply(order)` is the language's, and no member of the mock sees it.
    const isFunctions =
      meaning === 'engine' || (double.isCallable && !(key in Object.prototype) && key in Function.prototype);
    if (isFunctions && meaning !== 'redefined') double.callee.noteUnseenUse(key);
    return DoubleTraps.#peek(traps, key, receiver);
  }

  static #peek(traps: DoubleTraps, key: Key, receiver: unknown): unknown {
    const double = traps.#double;
    const meaning = meaningOf(double, key);
    switch (meaning) {
      case 'redefined':
        return get(traps.#target, key, receiver);
      case 'forwarded':
        return get(double.behind!, key);
      case 'absent':
        return undefined;
      case 'engine':
        return engineProperty(double.callee, key);
      case 'runtime':
        return traps.#fromRuntime(key, receiver);
      default:
        return peekMember(double.member(key), meaning, receiver);
    }
  }

  set(target: object, key: Key, value: unknown, receiver: unknown): boolean {
    if (writeStatic(key, value, receiver)) return true;
    const member = this.#double.member(key);
    if (member.isRedefined) return Reflect.set(target, key, value);
    writeMember(member, receiver, value);
    return true;
  }

  apply(_target: object, receiver: unknown, args: unknown[]): unknown {
    return callMethod(this.#double.callee, receiver, args);
  }

  construct(_target: object, args: unknown[], newTarget: Function): object {
    return constructWith(this.#double.callee, args, newTarget);
  }

  has(_target: object, key: Key): boolean {
    const use = running.code === 'user' ? { receiver: undefined } : undefined;
    return inLibrary(this.has, () => {
      const double = this.#double;
      const meaning = meaningOf(double, key, use);
      if (Object.hasOwn(this.#keys.update(key), key)) return true;
      const member = double.members.get(key);
      if (member?.stored) return member.isPresent;
      if (meaning === 'engine' && key !== 'id') return engineHas(double.callee, key);
      if (key in (double.behind ?? this.#prototype)) return true;
      const isMember = meaning === 'method' || meaning === 'unknown';
      return isMember && key === this.#lastRead && isVitestCheckingExport(this.has);
    });
  }

  ownKeys(): Key[] {
    const isUse = running.code === 'user';
    return inLibrary(this.ownKeys, () => {
      if (isUse) this.#double.underneath?.get();
      return this.#keys.list();
    });
  }

  getOwnPropertyDescriptor(_target: object, key: Key): PropertyDescriptor | undefined {
    return Reflect.getOwnPropertyDescriptor(this.#keys.update(key), key);
  }

  defineProperty(_target: object, key: Key, descriptor: PropertyDescriptor): boolean {
    if (!Reflect.defineProperty(this.#keys.update(), key, descriptor)) return false;
    // Freezing only changes flags.
    if ('value' in descriptor || 'get' in descriptor || 'set' in descriptor || 'writable' in descriptor) {
      this.#double.member(key).isRedefined = true;
      this.#keys.forget(key);
    }
    return true;
  }

  deleteProperty(target: object, key: Key): boolean {
    if (!Reflect.deleteProperty(target, key)) return false;
    this.#keys.forget(key);
    const member = this.#double.member(key);
    const object = member.isPresent ? undefined : this.#double.underneath?.get();
    if (member.isRedefined) member.isRedefined = false;
    else if (object) return Reflect.deleteProperty(object, key);
    else member.store(undefined, undefined, true);
    return true;
  }

  getPrototypeOf(target: object): object | null {
    // The runtime insists that a frozen object keeps its prototype.
    return isExtensible(target) ? this.#prototype : getPrototypeOf(target);
  }

  setPrototypeOf(): boolean {
    return false;
  }

  preventExtensions(target: object): boolean {
    Reflect.setPrototypeOf(this.#keys.update(), this.#prototype);
    return Reflect.preventExtensions(target);
  }

  get #keys(): OwnKeys {
    return (this.#ownKeys ??= new OwnKeys(this.#double, this.#target));
  }

  get #prototype(): object {
    const { real, behind, isCallable } = this.#double;
    const inherited = behind && getPrototypeOf(behind);
    const isOfClass = inherited && inherited !== Object.prototype;
    return real?.prototype ?? (isOfClass ? inherited : isCallable ? Function.prototype : INTERFACE_PROTOTYPE);
  }

  #fromRuntime(key: Key, receiver: unknown): unknown {
    const double = this.#double;
    if (double.isCallable) {
      if (key === 'name') return double.label;
      if (key === 'prototype') return prototypeOf(double.callee);
      if (key === 'toString') return printDouble;
      // What `new` gives on a nested name is a double, with a prototype of its own.
      if (key === Symbol.hasInstance && double.isNestedName)
        return (value: unknown) => isMadeBy(double, value) || inherits(value, prototypeOf(double.callee));
      if (key === 'arguments' || key === 'caller') return undefined;
    }
    return get(this.#prototype, key, receiver);
  }
}

// These three enter the library themselves, once they have looked at who is asking.
entryPoints(DoubleTraps.prototype, ['get', 'has', 'ownKeys']);
