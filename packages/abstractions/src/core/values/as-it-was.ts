import { findDescriptor } from '../runtime/builtins.ts';
import { shared } from '../runtime/shared.ts';
import { UNREAD } from './getters.ts';
import { isKept, isSummary, type Kept, type Recall } from './kept.ts';
import { mockedValues } from '../runtime/mocked.ts';

/** What each copy was made from. */
const keptByCopy = shared('keptByCopy', () => new WeakMap<object, Kept>());

/** Leads from a copy that a foreign matcher hands back to what the call kept. Any other value stays. */
export function keptBehind(value: unknown): unknown {
  return keptByCopy.get(value as object) ?? value;
}

/**
 * For code that cannot read snapshots: the very value if it has not changed since its call, or else a copy
 * of it as it was. Where no faithful copy can be made, looking into what is given calls `onLost`.
 */
export function asItWas(value: unknown, recall: Recall, onLost: (source: object) => void): unknown {
  const copies = new Map<Kept, object | undefined>();

  function rebuild(kept: unknown): unknown {
    if (!isKept(kept)) return kept;
    // Inside its own copy, as in a cycle, an object has none yet.
    if (copies.has(kept)) return copies.get(kept) ?? watched(kept, onLost);
    const isAsItWas = mockedValues.has(kept.source) || !recall.hasChanged(kept);
    copies.set(kept, undefined);
    const copy = isAsItWas ? kept.source : (copyOf(kept, rebuild, onLost) ?? watched(kept, onLost));
    if (!isAsItWas) keptByCopy.set(copy, kept);
    copies.set(kept, copy);
    return copy;
  }
  return rebuild(value);
}

function copyOf(
  kept: Kept,
  rebuild: (kept: unknown) => unknown,
  onLost: (source: object) => void,
): object | undefined {
  const { source, type, items, fields } = kept;
  const copy = isSummary(kept)
    ? undefined
    : emptyLike(kept, () => items.map((item, index) => valueOf(item, index)));
  if (!copy) return undefined;
  function valueOf(value: unknown, key: PropertyKey): unknown {
    return value === UNREAD ? Reflect.get(source, key) : rebuild(value);
  }

  fields.keys.forEach((key, index) => {
    const value = fields.values[index];
    const enumerable = index < fields.enumerable && (type.kind !== 'error' || isEnumerable(source, key));
    const get = (): unknown => {
      // A lazy getter puts its value in its own place, and then cannot run on the copy.
      const runsOnCopy = type.hiddenState === 'none' && findDescriptor(source, key)?.get !== undefined;
      if (!runsOnCopy) onLost(source);
      return Reflect.get(source, key, runsOnCopy ? copy : source);
    };
    const access = value === UNREAD ? { get } : { value: rebuild(value), writable: true };
    Reflect.defineProperty(copy, key, { ...access, enumerable, configurable: true });
  });
  return Object.setPrototypeOf(copy, prototypeFor(copy, kept)) as object;
}

function prototypeFor(copy: object, { source, type }: Kept): object | null {
  try {
    return Reflect.getPrototypeOf(source);
  } catch {
    // A revoked proxy, such as a finished draft of Immer's, no longer tells. A built-in's id is its name.
    return typeof type.id === 'string' ? Reflect.getPrototypeOf(copy) : (type.id as object);
  }
}

function isEnumerable(source: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(source, key);
}

/** An object of the same built-in kind, with the items but not yet the fields. */
function emptyLike({ source, type, content }: Kept, items: () => unknown[]): object | undefined {
  if (type.base === 'Date') return new Date(content as number);
  if (type.base === 'TypedArray') return Reflect.construct(typedArrayClassOf(source), [items()]) as object;
  switch (type.kind) {
    case 'record':
    case 'instance':
      return {};
    case 'error':
      return new Error();
    case 'array':
      return items();
    case 'set':
      return new Set(items());
    case 'map':
      return new Map(
        items().flatMap((key, index, all) => (index % 2 === 0 ? [[key, all[index + 1]] as const] : [])),
      );
    default:
      return undefined;
  }
}

function typedArrayClassOf(source: object): Function {
  return Reflect.get(globalThis, (source as Uint8Array)[Symbol.toStringTag]) as Function;
}

/** The object itself, behind a proxy that tells when more than its class is looked at. */
function watched({ source }: Kept, onLost: (source: object) => void): object {
  const looked = (): object => (onLost(source), source);
  return new Proxy(source, {
    // Runners ask every value whether it is a matcher, and for its class.
    get: (_, key): unknown => Reflect.get(IDLE_KEYS.includes(key) ? source : looked(), key),
    has: (_, key) => Reflect.has(IDLE_KEYS.includes(key) ? source : looked(), key),
    ownKeys: () => Reflect.ownKeys(looked()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(looked(), key),
  });
}

const IDLE_KEYS: PropertyKey[] = ['asymmetricMatch', '$$typeof', 'constructor', Symbol.toStringTag];
