import { apply, declaringObjects, findDescriptor, ownValue } from '../runtime/builtins.ts';
import { mockedValues } from '../runtime/mocked.ts';
import { shared } from '../runtime/shared.ts';
import { changesTogether } from '../source/changes-together.ts';
import { ASKED_OF_EVERY_VALUE } from '../third-party/matchers.ts';
import { uncachedGetter } from '../third-party/mobx.ts';
import { UNREAD } from './getters.ts';
import { ChangeDetector, isGone, isKept, isSummary, type Kept } from './kept.ts';
import { unpatched, whileComparing } from './patched-getters.ts';
import { unlessItThrows, unlessUnseen } from '../runtime/unseen.ts';
import type { View } from './view.ts';

/** Stands for a value that has changed since the call, and was not kept. */
export const LOST: unique symbol = Symbol('lost');

/** Hears of an object whose lost data has been used. */
type OnLost = (source: object) => void;

/** What each copy was made from. */
const keptByCopy = shared('keptByCopy', () => new WeakMap<object, Kept>());

/** Leads from a copy that a runner's matcher hands back to what the call kept. Any other value stays. */
export function keptBehind(value: unknown): unknown {
  return keptByCopy.get(value as object) ?? value;
}

/** Whether a copy can do all that the object could at its call. Hidden state cannot be copied. */
function canBeCopied(kept: Kept): boolean {
  return !isSummary(kept) && kept.type.hiddenState === 'none' && kept.type.create !== undefined;
}

/**
 * For code that uses an argument: the very value if it has not changed since its call, or else a copy as it
 * was. One that cannot be copied is lost, and is given as it is now.
 */
export function asItWas(
  value: unknown,
  onLost: OnLost,
  changes: ChangeDetector = new ChangeDetector(),
): unknown {
  if (!isKept(value) || canBeCopied(value) || !needsCopy(value, changes))
    return new Copier(onLost, changes, 'copy').valueOf(value);
  onLost(value.source);
  return value.source;
}

/** For a runner's matcher, which only looks: what cannot be copied still shows what was kept, and is lost once more is asked. */
export function lookingAsItWas(value: unknown, onLost: OnLost, changes: ChangeDetector): unknown {
  return new Copier(onLost, changes, 'source').valueOf(value);
}

function needsCopy(kept: Kept, changes: ChangeDetector): boolean {
  return !mockedValues.has(kept.source) && changes.hasChanged(kept);
}

/**
 * Runs a getter that was not run at the call. If the object has changed, the getter runs on a copy as it was.
 * One that needs hidden state runs on the object itself, and is lost only if something ties it to the change.
 */
export function readLate(view: View, key: PropertyKey, changes: ChangeDetector): unknown {
  const { source, type } = view;
  const owner = mockedValues.get(source)?.dataUnderneath ?? source;
  const readNow = (): unknown => readUnpatched(owner, key, type.hiddenState === 'none' ? source : owner);
  if (!isKept(view) || !changes.hasChanged(view)) return readNow();
  if (owner !== source || isGone(view)) return LOST;

  let hasUsedLost = false;
  const copy = new Copier(() => (hasUsedLost = true), changes, 'copy').copyOf(view);
  const getter = getterOf(source, key);
  // A lazy getter has put its value in its own place.
  if (!copy || !getter) return readNow();

  // The methods of a built-in refuse the proxy that tells which fields are used.
  const isBuiltIn = type.items !== undefined || type.content !== undefined;
  const used: PropertyKey[] = [];
  const receiver = isBuiltIn ? copy : notingReads(copy, used);
  const then = unlessItThrows(() => whileComparing(() => apply(getter, receiver, [])), LOST);
  if (hasUsedLost) return LOST;
  if (then !== LOST && canBeCopied(view)) return then;
  const changed = [...view.fields.keys, ...used].filter(each => changes.hasChangedAt(view, each));
  if (changesTogether(source, key, changed)) return LOST;
  if (!isBuiltIn && !used.some(each => changed.includes(each))) return readNow();
  return then !== LOST && Object.is(then, readNow()) ? then : LOST;
}

function notingReads(object: object, keys: PropertyKey[]): object {
  const get = (_: object, key: PropertyKey, receiver: unknown): unknown => {
    keys.push(key);
    return Reflect.get(object, key, receiver);
  };
  return new Proxy(object, { get });
}

/** A patch on the key had arranged nothing at the call, or the view would hold that answer. */
function readUnpatched(owner: object, key: PropertyKey, receiver: object): unknown {
  const member = findDescriptor(owner, key);
  const real = unpatched(member);
  if (real === member) return whileComparing(() => Reflect.get(owner, key, receiver));
  return real?.get ? whileComparing(() => apply(real.get!, receiver, [])) : real?.value;
}

function getterOf(source: object, key: PropertyKey): (() => unknown) | undefined {
  return uncachedGetter(source, key) ?? unpatched(findDescriptor(source, key))?.get;
}

class Copier {
  readonly #onLost: OnLost;
  readonly #changes: ChangeDetector;
  /** What a cycle leads back to. */
  readonly #cycleEnd: 'copy' | 'source';
  readonly #copies = new Map<Kept, object>();

  constructor(onLost: OnLost, changes: ChangeDetector, cycleEnd: 'copy' | 'source') {
    this.#cycleEnd = cycleEnd;
    this.#onLost = onLost;
    this.#changes = changes;
  }

  valueOf(kept: unknown): unknown {
    if (!isKept(kept)) return kept;
    if (this.#copies.has(kept)) return this.#copies.get(kept);
    if (!needsCopy(kept, this.#changes)) return kept.source;
    const copy = this.copyOf(kept);
    if (!copy) return this.#register(kept, this.#watched(kept));
    if (!canBeCopied(kept) && kept.type.kind === 'instance') this.#lendMethods(copy, kept.source);
    return this.#register(kept, copy);
  }

  copyOf(kept: Kept): object | undefined {
    const { type, items, fields } = kept;
    const copy = isSummary(kept) ? undefined : unlessUnseen(() => type.create?.(kept));
    if (!copy) return undefined;
    this.#register(kept, this.#cycleEnd === 'copy' ? copy : this.#watched(kept));
    const itemAt = (item: unknown, index: number): unknown =>
      item === UNREAD ? Reflect.get(kept.source, index) : this.valueOf(item);
    type.fill?.(copy as never, items.map(itemAt));

    fields.keys.forEach((key, index) => {
      const value = fields.values[index];
      const enumerable =
        index < fields.enumerable && (type.kind !== 'error' || isEnumerable(kept.source, key));
      const access =
        value === UNREAD
          ? { get: () => this.#read(kept, key) }
          : { value: this.valueOf(value), writable: true };
      Reflect.defineProperty(copy, key, { ...access, enumerable, configurable: true });
    });
    for (const [key, value] of kept.answers ?? [])
      if (value !== UNREAD && !Object.hasOwn(copy, key)) Reflect.defineProperty(copy, key, { value });
    if (type.kind === 'record' && !isGone(kept)) addUnlisted(copy, kept.source);
    // A revoked proxy, such as a finished draft, no longer tells. A built-in's id is its name.
    const known = typeof type.id === 'string' ? Reflect.getPrototypeOf(copy) : (type.id as object);
    return Object.setPrototypeOf(copy, isGone(kept) ? known : Reflect.getPrototypeOf(kept.source)) as object;
  }

  #register(kept: Kept, copy: object): object {
    this.#copies.set(kept, copy);
    keptByCopy.set(copy, kept);
    return copy;
  }

  #read(kept: Kept, key: PropertyKey): unknown {
    const value = readLate(kept, key, this.#changes);
    return value === LOST ? Reflect.get(this.#lose(kept.source), key) : value;
  }

  #lose(source: object): object {
    this.#onLost(source);
    return source;
  }

  /** A method may need the hidden state, so it runs on the object itself. */
  #lendMethods(copy: object, source: object): void {
    for (const key of [...declaringObjects(copy)].slice(1).flatMap(Reflect.ownKeys)) {
      const method: unknown = findDescriptor(copy, key)!.value;
      if (typeof method !== 'function' || key === 'constructor' || Object.hasOwn(copy, key)) continue;
      Reflect.defineProperty(copy, key, {
        value: (...args: unknown[]) => apply(method, this.#lose(source), args),
      });
    }
  }

  /** The object itself, behind a proxy that tells when more than its class or an unchanged field is looked at. */
  #watched(kept: Kept): object {
    const { source, fields } = kept;
    const isAsItWas = (key: PropertyKey): boolean =>
      ASKED_OF_EVERY_VALUE.includes(key) ||
      (key === 'length' && kept.length > 0 && Reflect.get(source, key) === kept.length) ||
      (fields.keys.includes(key) && !this.#changes.hasChangedAt(kept, key));
    const askedFor = (key: PropertyKey): object => (isAsItWas(key) ? source : this.#lose(source));
    return new Proxy(source, {
      get: (_, key): unknown => Reflect.get(askedFor(key), key),
      has: (_, key) => Reflect.has(askedFor(key), key),
      ownKeys: () => Reflect.ownKeys(this.#lose(source)),
      getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(askedFor(key), key),
    });
  }
}

/** What a plain object does not list is not kept, but its getters may need it. */
function addUnlisted(copy: object, source: object): void {
  for (const key of Object.getOwnPropertyNames(source)) {
    if (Object.hasOwn(copy, key) || isEnumerable(source, key)) continue;
    const get = getterOf(source, key);
    Reflect.defineProperty(copy, key, get ? { get } : { value: ownValue(source, key), writable: true });
  }
}

function isEnumerable(source: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(source, key);
}
