import { isObject } from '../runtime/builtins.ts';
import { hashOf, mix } from './hash.ts';
import { NO_FIELDS, viewOf } from './view.ts';

/** Ends the walk of a proxy that makes up objects without end. */
const MAX_OBJECTS = 1_000_000;

/** A checksum of all that can be seen from one object. It tells whether data that was not kept has changed. */
export interface Fingerprint {
  readonly root: object;
  /** `NaN`, which equals no later checksum, if there was too much to walk. */
  readonly checksum: number;
  readonly objects: number;
}

export function fingerprintOf(root: object): Fingerprint {
  // The objects in the order in which they were met. Iterating a Map takes in what is added meanwhile.
  const places = new Map<object, number>([[root, 0]]);
  let checksum = 0;
  let last = { identity: {}, hash: 0 };
  const add = (value: unknown): void => {
    if (!isObject(value)) return void (checksum = mix(checksum, hashOf(value)));
    let place = places.get(value);
    if (place === undefined) places.set(value, (place = places.size));
    checksum = mix(mix(checksum, 0x0b1ec7), place);
  };

  for (const source of places.keys()) {
    if (places.size > MAX_OBJECTS) return { root, checksum: NaN, objects: places.size };
    const view = viewOf(source);
    const identity = view && view.type.hiddenState !== 'unseen' ? view.type : source;
    // Rows come one after the other, so the hash of their type is looked up once.
    if (identity !== last.identity) last = { identity, hash: hashOf(identity) };
    checksum = mix(checksum, last.hash);
    if (!view) continue;
    const { content, items, length, fields: { keys, values } = NO_FIELDS } = view;
    if (content !== undefined) add(content);
    add(length);
    for (let index = 0; index < length; index++) add(items[index]);
    for (let index = 0; index < keys.length; index++) {
      add(keys[index]);
      add(values[index]);
    }
  }
  return { root, checksum, objects: places.size };
}
