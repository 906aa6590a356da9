import { isObject } from '../runtime/builtins.ts';
import { hashOf, mix } from '../values/hash.ts';
import { isKept } from '../values/kept.ts';
import { behindStandIn } from '../values/stand-ins.ts';
import { equalityFor } from './equality.ts';
import { isForeignMock } from './identity.ts';

const MAX_DEPTH = 16;
/** Shared branches and cycles would multiply the work. */
const MAX_VALUES = 5000;

/** The same number for kept arguments that are equal, and seldom for others. It spares a search through all of them. */
export function hashOfArguments(args: readonly unknown[]): number {
  let room = MAX_VALUES;

  function hash(value: unknown, depth: number): number {
    if (depth > MAX_DEPTH || room-- < 0) return 0;
    const source = isKept(value) ? value.source : value;
    // An added equality may take any two instances for equal.
    if (isObject(source) && equalityFor(source, source)) return 1;
    if (!isKept(value) || isForeignMock(value.source)) return hashOf(behindStandIn(source));

    const { type, content, length, items, fields, fingerprint } = value;
    let sum = mix(hashOf(type.hiddenState === 'unseen' ? source : content), length);
    if (fingerprint) return sum;
    const isOrdered = type.kind !== 'map' && type.kind !== 'set';
    items.forEach((item, index) => (sum += mix(isOrdered ? index : 0, hash(item, depth + 1))));
    fields.values.forEach((field, index) => {
      if (field !== undefined) sum += mix(hashOf(fields.keys[index]), hash(field, depth + 1));
    });
    return sum | 0;
  }

  // A trailing `undefined` equals an omitted argument.
  return args.reduce<number>(
    (sum, value, index) => (value === undefined ? sum : (sum + mix(index, hash(value, 0))) | 0),
    0,
  );
}
