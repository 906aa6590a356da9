import { isObject } from '../runtime/builtins.ts';
import { isForeignMock } from '../third-party/other-tools.ts';
import { hashOf, mix } from '../values/hash.ts';
import { isKept } from '../values/kept.ts';
import { behindStandIn } from '../values/stand-ins.ts';
import { unlessUnseen } from '../runtime/unseen.ts';
import { isCertain, matchArguments } from './arguments.ts';
import { equalityFor } from './equality.ts';

const MAX_DEPTH = 16;
/** Shared branches and cycles would multiply the work. */
const MAX_VALUES = 5000;

/** Whether two calls surely had equal arguments. No test asked, so a getter that throws only makes them differ. */
export function areSameArguments(first: readonly unknown[] | undefined, second: readonly unknown[]): boolean {
  return isCertain(unlessUnseen(args => matchArguments({ args, where: undefined }, second), first));
}

/** The same number for kept arguments that are equal, and seldom for others. It spares a search through all of them. */
export function hashOfArguments(args: readonly unknown[]): number {
  let room = MAX_VALUES;

  function hash(value: unknown, depth = 0): number {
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
    (sum, value, index) =>
      value === undefined ? sum : (sum + mix(index, unlessUnseen(hash, value) ?? 0)) | 0,
    0,
  );
}
