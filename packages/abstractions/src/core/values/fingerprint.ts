import { isObject } from '../runtime/builtins.ts';
import { hashOf, mix } from './hash.ts';
import { unlessUnseen } from '../runtime/unseen.ts';
import { NO_FIELDS, viewOf, type View } from './view.ts';

/** Ends the walk of a proxy that makes up objects without end. */
const MAX_OBJECTS = 1_000_000;
/** No comparison goes deeper. */
const MAX_DEPTH = 1001;

/** A checksum of all that can be seen from one object. It tells whether data that was not kept has changed. */
export interface Fingerprint {
  readonly root: object;
  /** `NaN`, which equals no later checksum, if there was too much to walk. */
  readonly checksum: number;
  readonly objects: number;
}

/** `rootView` spares taking the view of a large object a second time. */
export function fingerprintOf(root: object, rootView?: View): Fingerprint {
  const walk = new Walk(root);
  for (let depth = 0; depth <= MAX_DEPTH && walk.next.length > 0; depth++) {
    for (const source of walk.next.splice(0))
      walk.visit(source, (depth === 0 && rootView) || unlessUnseen(viewOf, source));
    if (walk.places.size > MAX_OBJECTS) return { root, checksum: NaN, objects: walk.places.size };
  }
  return { root, checksum: walk.checksum, objects: walk.places.size };
}

class Walk {
  checksum = 0;
  /** The objects in the order in which they were met. */
  readonly places = new Map<object, number>();
  /** The objects of the next level. */
  readonly next: object[] = [];
  /** Rows come one after the other, so their type and their keys are hashed once. */
  #last: { identity: object; keys: readonly PropertyKey[]; hash: number } | undefined;

  constructor(root: object) {
    this.#hash(root);
  }

  visit(source: object, view: View | undefined): void {
    const { keys, values } = view?.fields ?? NO_FIELDS;
    const identity = view && view.type.hiddenState !== 'unseen' ? view.type : source;
    const last = this.#last;
    const isLikeLast =
      last?.identity === identity &&
      last.keys.length === keys.length &&
      keys.every((key, index) => key === last.keys[index]);
    if (!isLikeLast)
      this.#last = {
        identity,
        keys,
        hash: keys.reduce<number>((hash, key) => mix(hash, hashOf(key)), hashOf(identity)),
      };
    this.checksum = mix(this.checksum, this.#last!.hash);
    if (!view) return;
    if (view.content !== undefined) this.checksum = mix(this.checksum, hashOf(view.content));
    this.#addAll(view.items);
    this.#addAll(values);
  }

  #addAll(values: ArrayLike<unknown>): void {
    const { length } = values;
    let checksum = mix(this.checksum, length);
    for (let index = 0; index < length; index++) {
      const value = values[index];
      checksum = mix(
        checksum,
        typeof value === 'number' && (value | 0) === value ? value : this.#hash(value),
      );
    }
    this.checksum = checksum;
  }

  #hash(value: unknown): number {
    if (!isObject(value)) return hashOf(value);
    let place = this.places.get(value);
    if (place === undefined) {
      this.places.set(value, (place = this.places.size));
      this.next.push(value);
    }
    return mix(0x0b1ec7, place);
  }
}
