import { isObject } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { isAsymmetricMatcher } from '../third-party/matchers.ts';
import type { ChangeDetector } from '../values/kept.ts';
import type { MatcherContext } from '../values/known-objects.ts';
import { fieldsOf, type View } from '../values/view.ts';

/** Objects in a different order can only be paired by trial, which is quadratic. This covers 1,000 in any order. */
const MAX_FAILED_TRIALS = 500_000;

/**
 * Pairs off the entries of two maps or sets of one size. An entry can match several others, so the
 * first fit is not enough: `Set { arg.any(), 1 }` must match `Set { 1, 2 }`.
 */
export function matchUnordered(
  expected: View,
  actual: View,
  comparison: MatcherContext & { readonly captures: unknown[]; readonly changes: ChangeDetector },
  partial: boolean,
): boolean {
  const width = expected.type.kind === 'map' ? 2 : 1;
  const size = expected.length / width;
  const keyOf = (view: View, entry: number): unknown => view.items[entry * width];
  const entriesMatch = (wanted: number, found: number): boolean =>
    comparison.matches(keyOf(expected, wanted), keyOf(actual, found), partial) &&
    (width === 1 || comparison.matches(expected.items[wanted * 2 + 1], actual.items[found * 2 + 1], partial));

  // A primitive key has only one possible partner.
  const byKey = new Map<unknown, number>();
  for (let entry = 0; entry < size; entry++) byKey.set(keyOf(actual, entry), entry);
  const open: number[] = [];
  for (let entry = 0; entry < size; entry++) {
    const key = keyOf(expected, entry);
    if (isObject(key)) open.push(entry);
    else if (byKey.has(key) && entriesMatch(entry, byKey.get(key)!)) byKey.delete(key);
    else return false;
  }

  const candidates = [...byKey.values()];
  // With no choice to make, this spares the stack.
  if (open.length === 1) return entriesMatch(open[0]!, candidates[0]!);

  const { captures, changes } = comparison;
  const wantedKeys = open.map(entry => changes.viewAsItWas(keyOf(expected, entry)));
  const foundKeys = candidates.map(entry => changes.viewAsItWas(keyOf(actual, entry)));
  const pairs = pairOff(open.length, (wanted, found) => {
    if (differPlainly(wantedKeys[wanted], foundKeys[found])) return undefined;
    // Captors keep only what they took from the pairs that last.
    const before = captures.length;
    const matched = entriesMatch(open[wanted]!, candidates[found]!);
    const taken = captures.splice(before);
    return matched ? taken : undefined;
  });
  for (const taken of pairs ?? []) captures.push(...taken);
  return pairs !== undefined;
}

/** Plain objects with another number or text in one field, as `{ id: 1 }` and `{ id: 2 }`, need no comparison. */
function differPlainly(wanted: View | undefined, found: View | undefined): boolean {
  if (wanted?.type.kind !== 'record' || found?.type.kind !== 'record' || wanted.source === found.source)
    return false;
  const a = fieldsOf(wanted);
  const b = fieldsOf(found);
  for (let index = 0; index < a.keys.length; index++) {
    const isComparable =
      a.keys[index] === b.keys[index] && isPlain(a.values[index]) && isPlain(b.values[index]);
    if (isComparable && a.values[index] !== b.values[index]) return !isAsymmetricMatcher(wanted.source);
  }
  return false;
}

function isPlain(value: unknown): boolean {
  return typeof value === 'string' || Number.isFinite(value);
}

/** Bipartite matching by augmenting paths. Gives what `trial` gave for each pair that was kept. */
function pairOff<Evidence>(
  size: number,
  trial: (wanted: number, found: number) => Evidence | undefined,
): Evidence[] | undefined {
  const holders = new Map<number, number>();
  const evidence: Evidence[] = [];
  let failedTrials = 0;

  function place(wanted: number, visited: Set<number>): boolean {
    for (const mayDisplace of [false, true]) {
      // Starting at its own position makes collections in the same order linear.
      for (let offset = 0; offset < size; offset++) {
        const found = (wanted + offset) % size;
        if (holders.has(found) !== mayDisplace || visited.has(found)) continue;
        const result = trial(wanted, found);
        if (result === undefined) {
          if (++failedTrials > MAX_FAILED_TRIALS + size) throw tooLarge();
          continue;
        }
        if (mayDisplace && !place(holders.get(found)!, visited.add(found))) continue;
        holders.set(found, wanted);
        evidence[wanted] = result;
        return true;
      }
    }
    return false;
  }

  for (let wanted = 0; wanted < size; wanted++) {
    if (!place(wanted, new Set())) return undefined;
  }
  return evidence;
}

function tooLarge(): Error {
  return misuse(
    'A Set or Map holds too many objects in another order than expected to pair them off.',
    'List them in the same order, or match the collection with arg.same(value) or arg.is(predicate).',
  );
}
