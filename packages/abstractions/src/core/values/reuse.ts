import { isObject } from '../runtime/builtins.ts';
import { hasSameParts, isKept, type Kept } from './kept.ts';

/** What was last kept of each object. */
const latest = new WeakMap<object, Kept>();

/**
 * Lets calls share what they keep of an object that has not changed between them. `taken` still holds the
 * objects themselves. In `chosen`, an earlier snapshot takes the place of each that says the same, at every
 * depth. Gives those that are new.
 */
export function reuseUnchanged(taken: readonly Kept[], chosen: Map<object, Kept | undefined>): Kept[] {
  const holders = new Map<unknown, Kept[]>();
  const changed = new Set<Kept>();
  for (const kept of taken) {
    const isSame = (before: unknown, now: unknown): boolean => {
      if (!isObject(now) || !chosen.get(now)) return Object.is(before, now);
      if (holders.has(now)) holders.get(now)!.push(kept);
      else holders.set(now, [kept]);
      return isKept(before) && before === latest.get(now);
    };
    const earlier = latest.get(kept.source);
    if (!earlier || !hasSameFingerprint(earlier, kept) || !hasSameParts(earlier, kept, isSame))
      changed.add(kept);
  }
  // A change inside an object is a change of all that hold it. Iterating a Set takes in what is added meanwhile.
  for (const { source } of changed) for (const holder of holders.get(source) ?? []) changed.add(holder);

  for (const kept of taken) {
    if (changed.has(kept)) latest.set(kept.source, kept);
    else chosen.set(kept.source, latest.get(kept.source));
  }
  return [...changed];
}

function hasSameFingerprint(a: Kept, b: Kept): boolean {
  return a.fingerprint?.root === b.fingerprint?.root && a.fingerprint?.checksum === b.fingerprint?.checksum;
}
