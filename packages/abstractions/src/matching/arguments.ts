import { isObject } from '../runtime/builtins.ts';
import { format } from '../values/format.ts';
import { Matcher } from '../values/known-objects.ts';
import { isA, originalOf, shapeOf } from '../values/shape.ts';
import { Comparison, formatPath, samePrimitive, type Capture, type Difference } from './comparison.ts';
import { satisfies } from './predicate.ts';

/** The arguments that a selector asks for. */
export interface ArgumentsPattern {
  /** `undefined` for `anyCall`. */
  readonly args: readonly unknown[] | undefined;
  readonly where: Function | undefined;
}

export const NO_CAPTURES: readonly Capture[] = [];

/** What captors would take from these arguments, or `undefined` if they do not match. */
export function matchArguments(
  { args, where }: ArgumentsPattern,
  actual: readonly unknown[],
): readonly Capture[] | undefined {
  if (!args) return !where || satisfies(where, actual) ? NO_CAPTURES : undefined;
  let comparison: Comparison | undefined;
  for (let index = 0; index < args.length || index < actual.length; index++) {
    const wanted = args[index];
    const matched = isObject(wanted)
      ? (comparison ??= new Comparison()).matchesArgument(wanted, actual[index])
      : samePrimitive(wanted, actual[index]);
    if (!matched) return undefined;
  }
  return comparison?.captures ?? NO_CAPTURES;
}

/** Why arguments do not match. */
export interface Mismatch {
  /** Smaller for a call that comes nearer to the pattern. */
  readonly distance: number;
  explain(): string[];
}

export function mismatchOf({ args }: ArgumentsPattern, actual: readonly unknown[]): Mismatch {
  if (!args) return { distance: 1, explain: () => ['the predicate did not accept these arguments'] };
  const differences = new Map<number, Difference>();
  let distance = 0;
  for (let index = 0; index < args.length || index < actual.length; index++) {
    const difference = differenceOf(args[index], actual[index]);
    if (!difference) continue;
    differences.set(index, difference);
    // A difference deep inside an argument counts for less than a different argument.
    distance += 1 + 1 / (2 + difference.path.length);
  }
  return {
    distance,
    explain: () => [...differences].slice(0, 3).map(([index, difference]) => explain(index, difference)),
  };
}

function differenceOf(expected: unknown, actual: unknown): Difference | undefined {
  const comparison = new Comparison();
  try {
    return comparison.matches(expected, actual) ? undefined : comparison.difference;
  } catch {
    // Matching stopped at an earlier argument, so this predicate may never have been meant for this call.
    return { path: [], expected, actual };
  }
}

function explain(index: number, difference: Difference): string {
  const path = formatPath(difference);
  const place = path === '' ? '' : `, at ${path}`;
  return `argument ${index + 1}${place}: ${contrast(difference.expected, difference.actual)}`;
}

const WIDTH = 100;

function contrast(expected: unknown, actual: unknown): string {
  if (typeof expected === 'string' && typeof actual === 'string') {
    let common = 0;
    while (common < expected.length && expected[common] === actual[common]) common++;
    if (common >= WIDTH) {
      const from = common - 20;
      return `from character ${from + 1}, ${contrast(expected.slice(from), actual.slice(from))}`;
    }
  }
  const wanted = format(expected, WIDTH);
  const found = format(actual, WIDTH);
  return `expected ${wanted}, got ${found}${wanted === found ? ` (${whyAlikeDiffer(expected, actual)})` : ''}`;
}

function whyAlikeDiffer(expected: unknown, actual: unknown): string {
  const wanted = isA(expected, Matcher) ? undefined : shapeOf(expected);
  const found = shapeOf(originalOf(actual));
  if (!wanted || !found)
    return 'another one: it has no visible state, or private state, so it is compared by identity';
  return wanted.type.id === found.type.id
    ? 'they differ past what is shown'
    : 'of another class with the same name';
}
