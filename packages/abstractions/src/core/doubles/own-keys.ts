import type { Double } from '../model/double.ts';
import { SELF, type Key } from '../selection/pattern.ts';

/**
 * Keeps the own keys of a proxy's target in line with its double, because the runtime checks what the
 * reflective traps say against the target. Only reflection pays for this.
 */
export class OwnKeys {
  readonly #double: Double;
  readonly #target: object;
  readonly #listed = new Set<Key>();

  constructor(double: Double, target: object) {
    this.#double = double;
    this.#target = target;
  }

  /** The keys of the object underneath come first, in their order. */
  list(): Key[] {
    const keys = new Set(Reflect.ownKeys(this.update()));
    return [...new Set([...this.#keysUnderneath().filter(key => keys.has(key)), ...keys])];
  }

  /** Brings one key up to date, or all of them. Gives the target. */
  update(only?: Key): object {
    const { members, behind: object } = this.#double;
    const keys =
      only === undefined ? [...this.#keysUnderneath(), ...members.keys(), ...this.#listed] : [only];
    for (const key of keys) {
      const member = members.get(key);
      if (key === SELF || member?.isRedefined) continue;
      const isInherited =
        !member?.stored && object && Object.prototype.propertyIsEnumerable.call(object, key);
      this.#setListed(key, member?.isPresent === true || isInherited === true);
    }
    if (Array.isArray(object) && Array.isArray(this.#target))
      Reflect.set(this.#target, 'length', object.length);
    return this.#target;
  }

  forget(key: Key): void {
    this.#listed.delete(key);
  }

  #keysUnderneath(): Key[] {
    const object = this.#double.behind;
    return object ? Reflect.ownKeys(object) : [];
  }

  #setListed(key: Key, isListed: boolean): void {
    if (isListed === this.#listed.has(key)) return;
    if (this.#listed.delete(key)) return void Reflect.deleteProperty(this.#target, key);
    const instance = this.#double.instance as Record<Key, unknown>;
    const accessors = { get: () => instance[key], set: (value: unknown) => void (instance[key] = value) };
    if (Reflect.defineProperty(this.#target, key, { ...accessors, enumerable: true, configurable: true }))
      this.#listed.add(key);
  }
}
