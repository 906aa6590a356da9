import { isObject, isProxy } from '../runtime/builtins.ts';
import { shared } from '../runtime/shared.ts';
import { fingerprintOf, type Fingerprint } from './fingerprint.ts';
import { fieldAt, fieldsOf, isA, NO_FIELDS, viewOf, type Fields, type View } from './view.ts';

/** What a call keeps of one object: its view at that time. The objects among its items and fields are kept in turn. */
export interface Kept extends View {
  readonly items: unknown[];
  readonly fields: Fields;
  readonly fingerprint: Fingerprint | undefined;
}

/** All that is left of an object that was too big for a snapshot: its length, its first items and a checksum. */
export interface Summary extends Kept {
  readonly fingerprint: Fingerprint;
}

/** One class for every copy of this package, so that one quick test tells its instances from a user's values. */
const KeptObject = shared(
  'KeptObject',
  () =>
    class {
      constructor(view: View, items: unknown[], fields: Fields, fingerprint: Fingerprint | undefined) {
        const kept = this as { -readonly [Key in keyof Kept]?: Kept[Key] };
        kept.source = view.source;
        kept.type = view.type;
        kept.content = view.content;
        kept.items = items;
        kept.length = view.length;
        kept.fields = fields;
        kept.answers = view.answers;
        kept.fingerprint = fingerprint;
      }
    },
);

/** The caller goes on to replace the objects in it. */
export function snapshotOf(view: View): Kept {
  const { items, source, length } = view;
  // The empty list that a detached buffer leaves refuses to be iterated.
  const own = Array.isArray(items) && items !== source ? items : length === 0 ? [] : Array.from(items);
  // Lists that grew by `push` have room to spare, which would be most of what a call keeps of a small object.
  const { keys, values, enumerable } = fieldsOf(view);
  const fields = { keys: keys.slice(), values: values.slice(), enumerable };
  return new KeptObject(view, own, fields, undefined) as Kept;
}

export function summaryOf(view: View, firstItems: unknown[], fingerprint: Fingerprint): Kept {
  return new KeptObject(view, firstItems, NO_FIELDS, fingerprint) as Kept;
}

export function isKept(value: unknown): value is Kept {
  return typeof value === 'object' && isA(value, KeptObject);
}

export function isSummary(view: View): view is Summary {
  return (view as Kept).fingerprint !== undefined;
}

/** Whether it could be seen at its call and cannot now, as a proxy that has been revoked. */
export function isGone(value: unknown): boolean {
  return isKept(value) && isProxy(value.source) !== false && viewOf(value.source) === undefined;
}

/** The value that was really passed, where `value` may be what a call kept of it. */
export function originalOf(value: unknown): unknown {
  return isKept(value) ? value.source : value;
}

/** Tells what has changed since a call. It remembers the checksums that it checked, so keep it for one task. */
export class ChangeDetector {
  #verdicts: Map<Fingerprint, boolean> | undefined;

  /** `undefined` for a primitive or an opaque object. It is a summary only if the rest is lost, since it has changed. */
  viewAsItWas(value: unknown): View | undefined {
    if (!isKept(value)) return isObject(value) ? viewOf(value) : undefined;
    return isSummary(value) && this.#holds(value.fingerprint) ? viewOf(value.source) : value;
  }

  /** Whether anything that was seen of the object, at any depth, is otherwise now. */
  hasChanged(kept: Kept): boolean {
    return this.#differs(kept, kept.source);
  }

  hasChangedAt(kept: Kept, key: PropertyKey): boolean {
    const view = viewOf(kept.source);
    return !view || this.#differs(fieldAt(kept.fields, key), fieldAt(fieldsOf(view), key));
  }

  #differs(kept: unknown, value: unknown): boolean {
    const pairs = new Map<Kept, unknown>();
    const isSame = (before: unknown, now: unknown): boolean => {
      if (!isKept(before)) return Object.is(before, now);
      if (!pairs.has(before)) pairs.set(before, now);
      // Two places that held one object now hold two, and only the first is looked into.
      else if (pairs.get(before) !== now) return false;
      // A getter may give an equal copy each time, so another object is no change by itself.
      return isObject(now) && (before.source === now || before.type.hiddenState !== 'unseen');
    };
    if (!isSame(kept, value)) return true;
    for (const [before, now] of pairs) {
      const isUnchanged = isSummary(before)
        ? this.#holds(before.fingerprint) && before.source === now
        : hasSameParts(before, viewOf(now as object), isSame);
      if (!isUnchanged) return true;
    }
    return false;
  }

  #holds(fingerprint: Fingerprint): boolean {
    const verdicts = (this.#verdicts ??= new Map<Fingerprint, boolean>());
    if (!verdicts.has(fingerprint))
      verdicts.set(fingerprint, fingerprintOf(fingerprint.root).checksum === fingerprint.checksum);
    return verdicts.get(fingerprint)!;
  }
}

/** Whether two views agree on their own level, where `isSame` judges each item and field. */
export function hasSameParts(
  a: Kept,
  b: View | undefined,
  isSame: (a: unknown, b: unknown) => boolean,
): boolean {
  if (a.type !== b?.type || a.length !== b.length || !Object.is(a.content, b.content)) return false;
  // A patch that had arranged a getter has ended since.
  if (a.answers && !b.answers) return false;
  const { keys, values } = fieldsOf(b);
  return (
    a.fields.keys.length === keys.length &&
    a.items.every((item, index) => isSame(item, b.items[index])) &&
    a.fields.keys.every((key, index) => key === keys[index] && isSame(a.fields.values[index], values[index]))
  );
}
