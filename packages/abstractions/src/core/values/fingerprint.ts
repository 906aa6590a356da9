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
  /** The objects in the order in which they were met. */
  const places = new Map([[root, 0]]);
  const nextLevel = [root];
  const hashOfPlace = (object: object): number => {
    if (!places.has(object)) {
      places.set(object, places.size);
      nextLevel.push(object);
    }
    return mix(0x0b1ec7, places.get(object)!);
  };

  let checksum = 0;
  for (let depth = 0; depth <= MAX_DEPTH && nextLevel.length > 0; depth++) {
    for (const source of nextLevel.splice(0)) {
      const view = (depth === 0 && rootView) || unlessUnseen(viewOf, source);
      checksum = mix(checksum, hashOf(view && view.type.hiddenState !== 'unseen' ? view.type : source));
      if (!view) continue;
      if (view.content !== undefined) checksum = mix(checksum, hashOf(view.content));
      const { keys, values } = view.fields ?? NO_FIELDS;
      for (const list of [view.items, keys, values]) checksum = mixAll(checksum, list, hashOfPlace);
    }
    if (places.size > MAX_OBJECTS) return { root, checksum: NaN, objects: places.size };
  }
  return { root, checksum, objects: places.size };
}

function mixAll(start: number, values: ArrayLike<unknown>, hashOfObject: (object: object) => number): number {
  let hash = mix(start, values.length);
  for (let index = 0, { length } = values; index < length; index++) {
    const value = values[index];
    hash = mix(hash, isObject(value) ? hashOfObject(value) : hashOf(value));
  }
  return hash;
}
