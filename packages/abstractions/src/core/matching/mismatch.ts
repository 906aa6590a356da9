import { formatInLines, type Corrections } from '../values/format.ts';
import type { View } from '../values/view.ts';
import { hasWantedPresence, type ArgumentsPattern } from './arguments.ts';
import { Comparison } from './comparison.ts';
import { explainDifference, formatPath, type Difference } from './difference.ts';

/** Why arguments do not match. */
export interface Mismatch {
  /** Smaller for a call that comes nearer to the pattern. */
  readonly distance: number;
  explain(): string[];
}

const MAX_ARGUMENTS = 3;
const MAX_NAMED = 5;
const MAX_IN_DIFF = 30;

export function mismatchOf(pattern: ArgumentsPattern, actual: readonly unknown[]): Mismatch {
  const { args } = pattern;
  if (!args) return { distance: 1, explain: () => ['the predicate did not accept these arguments'] };
  const wrong = placesOf(pattern, actual).flatMap(index => {
    const isPresenceRight = hasWantedPresence(args[index], index < actual.length);
    const first = isPresenceRight ? new Differences().next(args[index], actual[index]) : undefined;
    return isPresenceRight && !first ? [] : [{ index, first }];
  });
  const linesOf = ({ index, first }: (typeof wrong)[number]): string[] => {
    const what = `argument ${index + 1}`;
    if (!first) return [`${what} was ${index < actual.length ? 'passed' : 'not passed'}`];
    const all = new Differences().upTo(MAX_NAMED + 1, args[index], actual[index]);
    return all.map(difference => explainDifference(what, difference));
  };
  return {
    // A difference deep inside an argument counts for less than a different argument.
    distance: wrong.reduce((sum, { first }) => sum + 1 + 1 / (2 + (first?.path.length ?? 0)), 0),
    explain() {
      const lines = wrong.slice(0, MAX_ARGUMENTS).flatMap(linesOf);
      return lines.length > MAX_NAMED ? [...lines.slice(0, MAX_NAMED), '… and more'] : lines;
    },
  };
}

/**
 * The arguments as they should have been and as they were, each on several lines. The first are the second with
 * each difference put right, so that a diff marks nothing that a matcher accepts.
 */
export function argumentsForDiff(
  pattern: ArgumentsPattern,
  actual: readonly unknown[],
): [string[], string[]] {
  const found = actual.map(value => formatInLines(value));
  const wanted = placesOf(pattern, actual).flatMap(index => {
    const expected = pattern.args![index];
    const differences = new Differences();
    const all = differences.upTo(MAX_IN_DIFF, expected, actual[index]);
    if (all.length === 0) return found.slice(index, index + 1);
    if (index >= pattern.args!.length) return [];
    const corrected = formatInLines(actual[index], differences.corrections);
    return corrected === found[index] || all.length === MAX_IN_DIFF || all.at(-1)!.path.length === 0
      ? formatInLines(expected)
      : corrected;
  });
  return [pattern.isOpenEnded ? [...wanted, ...found.slice(pattern.args!.length)] : wanted, found];
}

function placesOf({ args = [], isOpenEnded }: ArgumentsPattern, actual: readonly unknown[]): number[] {
  return [...Array<undefined>(isOpenEnded ? args.length : Math.max(args.length, actual.length)).keys()];
}

/** Finds one difference after another, by comparing again and passing over those that it has found. */
class Differences extends Comparison {
  readonly corrections: Corrections = new Map();
  /** The field that the latest difference is in. */
  #place: { owner: object; key: PropertyKey; expected: unknown } | undefined;

  upTo(most: number, expected: unknown, actual: unknown): Difference[] {
    const all: Difference[] = [];
    while (all.length < most && all.at(-1)?.path.length !== 0) {
      const difference = this.next(expected, actual);
      // A getter that makes a new object each time brings the same difference up again.
      if (!difference || all.some(earlier => formatPath(earlier) === formatPath(difference))) break;
      all.push(difference);
    }
    return all;
  }

  next(expected: unknown, actual: unknown): Difference | undefined {
    try {
      if (this.matches(expected, actual)) return undefined;
    } catch {
      // Matching stopped at an earlier difference, so this predicate may never have been meant for this call.
      return this.corrections.size > 0 ? undefined : { path: [], expected, actual };
    }
    if (this.difference!.path.length > 0) {
      const { owner, key, expected: wanted } = this.#place!;
      this.corrections.set(
        owner,
        (this.corrections.get(owner) ?? new Map<PropertyKey, unknown>()).set(key, wanted),
      );
    }
    return this.difference;
  }

  override matchesAt(
    owner: View,
    key: PropertyKey,
    expected: unknown,
    actual: unknown,
    partial: boolean,
  ): boolean {
    if (
      this.corrections.get(owner.source)?.has(key) ||
      super.matchesAt(owner, key, expected, actual, partial)
    )
      return true;
    if (this.difference!.path.length === 1) this.#place = { owner: owner.source, key, expected };
    return false;
  }
}
