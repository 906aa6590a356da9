import { misuse } from '../runtime/errors.ts';
import type { Pattern } from '../selection/pattern.ts';
import type { Double, Member } from './double.ts';

// What is known of calls that a spy on a function did not see. Each check is about the member that the
// pattern starts with, or else about all.

export const HOW_CALLS_ARE_MISSED: string =
  'That happens through a copy that was taken before the spy, from a package or an excluded file, or after the module was loaded anew. ' +
  'Use the function through its import where it is called, or make the spy before the copy.';

const FOR_COPIES =
  'Spy on what was made of the copy, such as the result of promisify, or take the copy inside the function that uses it.';

/** Refuses a result that rests on having seen every call. */
export function requireNoneMissed(root: Double, pattern?: Pattern): void {
  const missed = membersOf(root, pattern).find(hasMissedCalls);
  if (!missed) return;
  throw misuse(
    `The real ${missed.label} also ran past its spy, so its calls cannot be counted.`,
    HOW_CALLS_ARE_MISSED,
  );
}

/** Refuses a result that a spy would also give if every call had gone past it. */
export function requireNoCopy(root: Double, pattern?: Pattern): void {
  const [copy] = copyNotes(root, pattern);
  if (copy !== undefined) throw misuse(`${copy} So no spy can tell that it was not called.`, FOR_COPIES);
}

/** For a failure, which such calls may explain. */
export function missedCallLines(root: Double, pattern?: Pattern): string[] {
  const labels = membersOf(root, pattern)
    .filter(hasMissedCalls)
    .map(({ label }) => label);
  const copies = copyNotes(root, pattern);
  return [
    ...(labels.length > 0 ? ['', `Also ran past the spy: ${labels.join(', ')}.`, HOW_CALLS_ARE_MISSED] : []),
    ...(copies.length > 0 ? ['', ...copies, FOR_COPIES] : []),
  ];
}

function copyNotes(root: Double, pattern: Pattern | undefined): string[] {
  const { patches } = root.real ?? {};
  if (!patches?.fileWithCopyOf) return [];
  return membersOf(root, pattern).flatMap(({ key, label }) => {
    const file = patches.fileWithCopyOf!(key);
    return file === undefined
      ? []
      : [`${file} handed ${label} on while it loaded, and calls of that copy are not seen.`];
  });
}

function membersOf(root: Double, pattern: Pattern | undefined): Member[] {
  return pattern ? [root.member(pattern[0]!.key)] : [...root.members.values()];
}

function hasMissedCalls({ missedSince }: Member): boolean {
  return missedSince !== undefined;
}
