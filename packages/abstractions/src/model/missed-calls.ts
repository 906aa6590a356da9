import { misuse } from '../runtime/errors.ts';
import type { Pattern } from '../selection/pattern.ts';
import type { Double, Member } from './double.ts';

export const HOW_CALLS_ARE_MISSED: string =
  'That happens through a copy that was taken before the spy, from a package or an excluded file, or after the module was loaded anew. ' +
  'Use the function through its import where it is called, or make the spy before the copy.';

/** Refuses a result that rests on having seen every call: of the member that the pattern starts with, or else of all. */
export function requireNoneMissed(root: Double, pattern?: Pattern): void {
  const members = pattern ? [root.member(pattern[0]!.key)] : [...root.members.values()];
  const missed = members.find(hasMissedCalls);
  if (missed)
    throw misuse(
      `The real ${missed.label} also ran past its spy, so its calls cannot be counted.`,
      HOW_CALLS_ARE_MISSED,
    );
}

/** For a failure, which such a call may explain. */
export function missedCallLines(root: Double): string[] {
  const labels = [...root.members.values()].filter(hasMissedCalls).map(({ label }) => label);
  return labels.length === 0
    ? []
    : ['', `Also ran past the spy: ${labels.join(', ')}.`, HOW_CALLS_ARE_MISSED];
}

function hasMissedCalls({ missedSince }: Member): boolean {
  return missedSince !== undefined;
}
