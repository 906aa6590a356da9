import { isObject, isProxy } from '../runtime/builtins.ts';
import { shared } from '../runtime/shared.ts';
import { fingerprintOf, type Fingerprint } from './fingerprint.ts';
import type { ValueType } from './value-type.ts';
import { fieldsOf, isA, NO_FIELDS, viewOf, type Fields, type View } from './view.ts';

/** What a call keeps of one object among its arguments. */
export type Kept = Snapshot | Summary;

/** The view of an object at the time of a call. The objects among its items and fields are kept in turn. */
export interface Snapshot extends View {
  readonly items: unknown[];
  readonly fields: Fields;
  readonly fingerprint: undefined;
}

/** All that is left of an object that was too big for a snapshot: its length, its first items and a checksum. */
export interface Summary extends View {
  readonly items: unknown[];
  readonly fields: Fields;
  readonly fingerprint: Fingerprint;
}

/** One class for both, and for every copy of this package, so that one quick test tells them from a user's values. */
const KeptObject = shared(
  'KeptObject',
  () =>
    class {
      readonly source: object;
      readonly type: ValueType;
      readonly content: unknown;
      readonly items: unknown[];
      readonly length: number;
      readonly fields: Fields;
      readonly answers: View['answers'];
      readonly fingerprint: Fingerprint | undefined;

      constructor(view: View, items: unknown[], fields: Fields, fingerprint: Fingerprint | undefined) {
        this.source = view.source;
        this.type = view.type;
        this.content = view.content;
        this.items = items;
        this.length = view.length;
        this.fields = fields;
        this.answers = view.answers;
        this.fingerprint = fingerprint;
      }
    },
);

/** The caller goes on to replace the objects in it. */
export function snapshotOf(view: View): Snapshot {
  const items = Array.isArray(view.items) && view.items !== view.source ? view.items : Array.from(view.items);
  return new KeptObject(view, items, fieldsOf(view), undefined) as Snapshot;
}

export function summaryOf(view: View, firstItems: unknown[], fingerprint: Fingerprint): Summary {
  return new KeptObject(view, firstItems, NO_FIELDS, fingerprint) as Summary;
}

export function isKept(value: unknown): value is Kept {
  return typeof value === 'object' && isA(value, KeptObject);
}

export function isSummary(view: View): view is Summary {
  return (view as Kept).fingerprint !== undefined;
}

/** Whether it could be seen at its call and cannot now, as a finished draft of Immer's, which is a revoked proxy. */
export function isGone(value: unknown): boolean {
  return isKept(value) && isProxy(value.source) !== false && viewOf(value.source) === undefined;
}

/** The value that was really passed, where `value` may be what a call kept of it. */
export function originalOf(value: unknown): unknown {
  return isKept(value) ? value.source : value;
}

/** Looks at values as they were at their call. It remembers the checksums that it checked, so keep it for one task. */
export class Recall {
  #verdicts: Map<Fingerprint, boolean> | undefined;

  /** `undefined` for a primitive or an opaque object. It is a summary only if the rest is lost, since it has changed. */
  view(value: unknown): View | undefined {
    if (!isKept(value)) return isObject(value) ? viewOf(value) : undefined;
    return isSummary(value) && this.#holds(value.fingerprint) ? viewOf(value.source) : value;
  }

  /** Whether anything that was seen of the object, at any depth, is otherwise now. */
  hasChanged(kept: Kept): boolean {
    const pairs = new Map<Kept, unknown>([[kept, kept.source]]);
    const isSame = (before: unknown, now: unknown): boolean => {
      if (!isKept(before)) return Object.is(before, now);
      if (!pairs.has(before)) pairs.set(before, now);
      // Two places that held one object now hold two, and only the first is looked into.
      else if (pairs.get(before) !== now) return false;
      // A getter may give an equal copy each time, so another object is no change by itself.
      return isObject(now) && (before.source === now || before.type.hiddenState !== 'unseen');
    };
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
  const { keys, values } = fieldsOf(b);
  return (
    a.fields.keys.length === keys.length &&
    a.items.every((item, index) => isSame(item, b.items[index])) &&
    a.fields.keys.every((key, index) => key === keys[index] && isSame(a.fields.values[index], values[index]))
  );
}
