import type { Times } from '../../contracts/verification.ts';
import { argumentsForDiff, mismatchOf, type Mismatch } from '../matching/mismatch.ts';
import { blindSpotLines } from '../model/blind-spots.ts';
import { channelsOf, membersUnder } from '../model/children.ts';
import type { Double } from '../model/double.ts';
import { VerificationError } from '../runtime/errors.ts';
import { plainAndShort } from '../runtime/text.ts';
import {
  formatMember,
  formatPattern,
  formatUse,
  SELF,
  type Pattern,
  type Step,
} from '../selection/pattern.ts';
import { inLines } from '../values/format.ts';
import { everythingDone, occurrencesIn, type Found, type Match, type Occurrence } from './search.ts';
import { formatCount, formatTimes } from './times.ts';
import { unknownReadLines } from './unknown-reads.ts';

const MAX_LISTED = 10;
// A list of this size leaves room for the rest of a message.
const MAX_LIST_BYTES = 5400;
const MAX_EXPECTATION_BYTES = 700;
const DIFF_WIDTH = 2000;
const MAX_DIFF_LINE = 50;

/** One verification, as its messages need it. */
export interface Expectation extends Found {
  /** For `verifyNth`: it is about one call, however many others match. */
  readonly isOneOfMany?: boolean;
  readonly root: Double;
  readonly pattern: Pattern;
  readonly times: Times;
  readonly because: string | undefined;
}

export function labelOf({ root, pattern }: Expectation, width?: number): string {
  return root.label + formatPattern(pattern, width);
}

export function shortLabelOf(expectation: Expectation): string {
  const label = plainAndShort(labelOf(expectation), MAX_EXPECTATION_BYTES);
  return expectation.pattern.at(-1)!.kind === 'read' ? `a read of ${label}` : label;
}

export function reasonLines({ because }: Expectation): string[] {
  return because === undefined ? [] : [`Because: ${plainAndShort(because, 400)}`];
}

export function wrongCount(expectation: Expectation): VerificationError {
  const { root, pattern, times, matches } = expectation;
  const step = pattern.at(-1)!;
  const related = relatedTo(expectation, step);
  const isTooFew = matches.length < times.min;
  const ranked = rank(related, expectation, step, isTooFew);

  const lines = [
    `Expected ${shortLabelOf(expectation)} ${formatTimes(times)}, but it happened ${formatCount(matches.length)}.`,
    ...reasonLines(expectation),
    '',
    ...(related.length > 0 ? listRelated(root, step, ranked) : listOthers(root, step)),
    ...unknownReadLines([root], step.kind === 'read' ? step.key : undefined),
    ...blindSpotLines(expectation.blindSpots),
  ];
  const nearest = isTooFew ? ranked.find(({ isMatch }) => !isMatch)?.occurrence : undefined;
  const label = labelOf(expectation, DIFF_WIDTH);
  return new VerificationError(
    lines.join('\n'),
    nearest && matches.length === 0
      ? diffOf(expectation, nearest)
      : { expected: `${label} ${formatTimes(times)}`, actual: `${label} ${formatCount(matches.length)}` },
  );
}

/** `all` are the calls of the member, of which there should have been one. */
export function notTheOnly(expectation: Expectation, all: Match[]): VerificationError {
  const { root, pattern } = expectation;
  const step = pattern.at(-1)!;
  const others = all.length === 2 ? 'was 1 other' : `were ${all.length - 1} others`;
  const lines = [
    `Expected ${shortLabelOf(expectation)} to be the only ${step.kind} of ${memberName(root, step)}, but there ${others}.`,
    ...reasonLines(expectation),
    '',
    ...listRelated(root, step, rank(all, expectation, step, false)),
  ];
  return new VerificationError(lines.join('\n'), {
    expected: labelOf(expectation, DIFF_WIDTH),
    actual: all
      .slice(0, MAX_LISTED)
      .map(({ channel, call }) => channel.describe(call.args, DIFF_WIDTH))
      .join('\n'),
  });
}

/** `nth` is the call in that place among `all`, if there are so many. */
export function wrongNth(
  expectation: Expectation,
  n: number,
  all: readonly Match[],
  nth: Match | undefined,
): VerificationError {
  const { root, pattern } = expectation;
  const step = pattern.at(-1)!;
  const place =
    n > 0 ? `${step.kind} ${n}` : n === -1 ? `the last ${step.kind}` : `${step.kind} ${-n} from the end`;
  const found = nth
    ? 'it was another'
    : `there ${all.length === 1 ? 'was' : 'were'} ${all.length === 0 ? 'none' : `only ${all.length}`}`;
  const index = nth ? all.indexOf(nth) : 0;
  const ranked = all.map((occurrence, at) => ({
    occurrence,
    number: at + 1,
    isMatch: false,
    distance: Math.abs(at - index),
    explain: () => (occurrence === nth ? explainMiss(mismatchOf(step, nth.call.args)) : []),
  }));
  const lines = [
    `Expected ${place} of ${memberName(root, step)} to be ${shortLabelOf(expectation)}, but ${found}.`,
    ...reasonLines(expectation),
    '',
    ...(all.length > 0
      ? listRelated(
          root,
          step,
          ranked.sort((a, b) => a.distance - b.distance),
        )
      : listOthers(root, step)),
    ...unknownReadLines([root]),
  ];
  return new VerificationError(
    lines.join('\n'),
    nth
      ? diffOf(expectation, nth)
      : { expected: labelOf(expectation, DIFF_WIDTH), actual: `no such ${step.kind}` },
  );
}

/** What a runner shows as a diff. It marks whole lines, so a long call gets one for each field. */
function diffOf(
  expectation: Expectation,
  { channel, call }: Occurrence,
): { expected: string; actual: string } {
  const step = expectation.pattern.at(-1)!;
  const [expected, actual] = [labelOf(expectation, DIFF_WIDTH), channel.describe(call.args, DIFF_WIDTH)];
  if (!step.args || Math.max(expected.length, actual.length) <= MAX_DIFF_LINE) return { expected, actual };
  const { label } = channel.member;
  const [wanted, found] = argumentsForDiff(step, call.args).map(args =>
    step.kind === 'write' ? `${label} = ${args[0]}` : inLines(`${label}(`, args, ')'),
  );
  // They are alike where the links differ, or where two values only look the same.
  return wanted === found ? { expected, actual } : { expected: wanted!, actual: found! };
}

/** The same kind of access to members with this key, anywhere in the mock: a chain may have gone through other links. */
function relatedTo({ root, pattern, matches }: Expectation, step: Step): Occurrence[] {
  const members = pattern.length === 1 ? [root.member(step.key)] : membersUnder(root);
  const channels = members
    .filter(({ key }) => key === step.key)
    .flatMap(channelsOf)
    .filter(({ kind }) => kind === step.kind);
  return occurrencesIn([...new Set([...channels, ...matches.map(({ channel }) => channel)])]);
}

interface Ranked {
  readonly occurrence: Occurrence;
  readonly number: number;
  readonly isMatch: boolean;
  readonly distance: number;
  readonly explain: () => string[];
}

/** Most telling first: the matches, and then the calls that come nearest. */
function rank(
  related: Occurrence[],
  { matches, undecided }: Expectation,
  step: Step,
  isTooFew: boolean,
): Ranked[] {
  const possible = new Set(undecided.map(({ call }) => call));
  const matched = new Set(matches.map(({ call }) => call));
  const ranked = related.map((occurrence, index) => {
    const isMatch = matched.has(occurrence.call);
    const mismatch = isMatch || !isTooFew ? undefined : mismatchOf(step, occurrence.call.args);
    const explain = (): string[] => {
      if (possible.has(occurrence.call)) return ['may match, but has changed since the call'];
      if (!mismatch) return isMatch && matched.size < related.length ? ['matches'] : [];
      return explainMiss(mismatch);
    };
    // When calls are missing, the near misses say more than a long run of matches.
    const distance = isMatch
      ? isTooFew && matches.length >= MAX_LISTED
        ? Number.MAX_VALUE
        : -1
      : (mismatch?.distance ?? 0);
    return { occurrence, number: index + 1, isMatch, distance, explain };
  });
  return ranked.sort((a, b) => a.distance - b.distance);
}

function explainMiss({ distance, explain }: Mismatch): string[] {
  return distance === 0 ? ['reached through other links'] : explain();
}

const HEADINGS = { call: 'Calls to', read: 'Reads of', write: 'Writes to' };

function listRelated(root: Double, step: Step, ranked: Ranked[]): string[] {
  const shown = ranked.slice(0, MAX_LISTED).sort((a, b) => a.number - b.number);
  return [
    `${HEADINGS[step.kind]} ${memberName(root, step)}:`,
    ...shown.map(({ occurrence, number, explain }) =>
      entry(number, relativeTo(root, occurrence), explain(), MAX_LIST_BYTES / Math.max(shown.length, 3)),
    ),
    ...remainder(ranked.length),
  ];
}

function listOthers(root: Double, step: Step): string[] {
  const none = `There were no ${HEADINGS[step.kind].toLowerCase()} ${memberName(root, step)}.`;
  const others = everythingDone(root);
  if (others.length === 0) return [none, root.mock.arrival?.unmet()].filter(line => line !== undefined);
  return [
    `${none} What happened on ${root.label}:`,
    ...list(others, occurrence => relativeTo(root, occurrence)),
  ];
}

function memberName(root: Double, { key }: Step): string {
  return key === SELF ? root.label : formatMember(key).replace(/^\./, '');
}

/** The access without the mock's name, which the first line has given. */
export function relativeTo(root: Double, { channel, call }: Occurrence): string {
  const { double, key } = channel.member;
  const text = double.label + formatUse(channel.kind, key, call.args, 160);
  return double.mock === root.mock && text.startsWith(`${root.label}.`)
    ? text.slice(root.label.length + 1)
    : text;
}

export function list<Item>(items: readonly Item[], describe: (item: Item) => string): string[] {
  return [
    ...items.slice(0, MAX_LISTED).map((item, index) => entry(index + 1, describe(item))),
    ...remainder(items.length),
  ];
}

function entry(
  number: number,
  text: string,
  notes: string[] = [],
  bytes = MAX_LIST_BYTES / MAX_LISTED,
): string {
  const head = plainAndShort(`  ${number}. ${text}`, notes.length === 0 ? bytes : bytes / 2);
  return plainAndShort([head, ...notes.map(note => `       ${note}`)].join('\n'), bytes);
}

function remainder(total: number): string[] {
  return total > MAX_LISTED ? [`  … and ${total - MAX_LISTED} more`] : [];
}
