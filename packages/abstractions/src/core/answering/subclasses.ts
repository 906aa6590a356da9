import { isLink } from '../model/arrangement.ts';
import { childOfRead } from '../model/children.ts';
import { Member, modelOf } from '../model/double.ts';
import { declaringObjects, findDescriptor } from '../runtime/builtins.ts';
import { shared } from '../runtime/shared.ts';
import type { Key } from '../selection/pattern.ts';

// `class Users extends Db`, where `Db` is mocked. An instance is a real `Users`, and what it inherits from `Db` is
// answered by its parent: the object that `new Db(…)` gave.

const parents = shared('parentsOfInstances', () => new WeakMap<object, object>());
const { get } = Reflect;

/** Below the `prototype` of every mocked function. */
const INHERITED: object = new Proxy(
  {},
  {
    get(root, key, instance: object): unknown {
      const parent = key in root ? undefined : parents.get(instance);
      return parent ? memberOf(parent, key) : get(root, key, instance);
    },
  },
);

/** The `prototype` of a mocked function. */
export function prototypeOf(member: Member): object {
  return (member.prototype ??= Object.create(INHERITED) as object);
}

/** Whether a call is the `Db.call(this)` that stands for `super()` in a class that was compiled to ES5. */
export function isSuperCall({ prototype }: Member, receiver: unknown): receiver is object {
  return prototype !== undefined && inherits(receiver, prototype) && !parents.has(receiver);
}

export function inherits(value: unknown, prototype: object): value is object {
  return Object.prototype.isPrototypeOf.call(prototype, value as object);
}

export function giveParent(instance: object, parent: object, { prototype, double, key }: Member): void {
  parents.set(instance, parent);
  // In ES5, `super.query()` is `Db.prototype.query.call(this)`.
  if (prototype) parents.set(prototype, parent);
  const real = double.real?.original(key)?.value as Function | undefined;
  if (real) coverRealMethods(instance, parent, real.prototype as object);
}

/** A class under `spyOn` keeps its real prototype, whose methods would run in place of the parent's. */
function coverRealMethods(instance: object, parent: object, prototype: object): void {
  for (const key of [...declaringObjects(prototype)].flatMap(owner => Reflect.ownKeys(owner))) {
    const method: unknown = findDescriptor(prototype, key)?.value;
    if (typeof method === 'function' && method === findDescriptor(instance, key)?.value)
      Reflect.defineProperty(instance, key, { get: () => memberOf(parent, key), configurable: true });
  }
}

/** The methods of a real instance may need its private fields. */
function memberOf(parent: object, key: Key): unknown {
  const value: unknown = get(parent, key);
  const isRealMethod = typeof value === 'function' && !modelOf(parent) && !Object.hasOwn(parent, key);
  return isRealMethod ? value.bind(parent) : value;
}

/** Code may have taken `m.Db`, as a subclass does, before `m.Db.connect(…)` was arranged. Gives what has that static. */
export function holderOfStatic(member: Member, key: Key): object | undefined {
  const { read, double } = member;
  if (!read?.arrangedSteps.some(isLink) || double.real?.patches || double.underneath) return undefined;
  const child = childOfRead(member);
  return child.members.get(key)?.isPresent ? child.instance : undefined;
}

/** `Users.table = 'users'` reaches the mocked `Db` first. Tells whether the write was such a one, and is done. */
export function writeStatic(key: Key, value: unknown, receiver: unknown): boolean {
  return typeof receiver === 'function' && !modelOf(receiver) && Reflect.set({}, key, value, receiver);
}
