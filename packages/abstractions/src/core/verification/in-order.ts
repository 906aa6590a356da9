import type { Call } from '../engine/call.ts';
import type { Channel } from '../model/double.ts';
import { VerificationError } from '../runtime/errors.ts';
import { runningWords, type RunningWord } from '../runtime/words.ts';
import { Matcher } from '../values/known-objects.ts';
import { isA } from '../values/view.ts';
import { emptyBlock, observe, requireBlock, type Observer } from './blocks.ts';
import { labelOf, list, reasonLines, shortLabelOf, type Expectation } from './report.ts';
import { byOrder, cannotDecide, type Match } from './search.ts';
import { formatCount, formatTimes } from './times.ts';
import { unknownReadLines } from './unknown-reads.ts';

/**
 * Checks that the verifications inside happened in this order, across mocks and engines. Other calls
 * may come between them.
 *
 * @example
 * inOrder(() => {
 *   dialog.assert.userWasAsked();
 *   storage.assert.userWasDeleted();
 * });
 */
export function inOrder(verifications: () => unknown): void {
  requireBlock(verifications, 'inOrder');
  const order = new Order();
  observe(verifications, 'inOrder', order);
  if (order.count === 0) throw emptyBlock('inOrder');
}

/** What the verifications of one word have placed so far. */
interface WordRun {
  readonly word: RunningWord | undefined;
  /** The position before the word. */
  readonly start: number;
  /** Each call, with the verifications that took it. */
  readonly taken: Map<Call, string[]>;
  /** The calls that the latest verification took, and those that a count of a whole group took. */
  latest: Set<Call>;
  readonly counted: Set<Call>;
  /** By channel, the call that a verification last took for a second time. */
  readonly retaken: Map<Channel, Call>;
}

class Order implements Observer {
  readonly isOrdering = true;
  count = 0;
  failure: Error | undefined;
  readonly #placed: Expectation[] = [];
  /** The order of the latest call that is placed. */
  #position = 0;
  /** The words from this depth on run inside the block. */
  readonly #wordDepth = runningWords.length;
  #run: WordRun | undefined;

  onPass(expectation: Expectation | undefined): void {
    if (!expectation) return;
    this.count++;
    const { matches, undecided, times } = expectation;
    if (undecided[0]) throw cannotDecide(undecided[0]);
    if (matches.length === 0) return;

    const run = this.#currentRun();
    const check = run.word ? `${labelOf(expectation)} ${formatTimes(times)}` : '';
    // An open count takes the earliest calls that satisfy it, and leaves the rest to later verifications.
    const needed = times.max === Infinity ? Math.max(times.min, 1) : matches.length;
    const isPick = needed === 1 || !hasOpenArguments(expectation) || isPartOfGroup(matches, run);
    const free =
      this.#callsForSecondCheck(run, check, expectation, isPick) ??
      matches.filter(({ call }) => call.order > this.#position);
    if (free.length < needed)
      throw (this.failure = outOfOrder(this.#placed, expectation, needed, free.length));

    for (const { call, channel } of free.slice(0, needed)) {
      if (run.taken.has(call) && isPick) run.retaken.set(channel, call);
      run.taken.set(call, [...(run.taken.get(call) ?? []), check]);
      this.#position = Math.max(this.#position, call.order);
    }
    run.latest = new Set(free.slice(0, needed).map(({ call }) => call));
    if (countsGroup(expectation)) for (const call of run.latest) run.counted.add(call);
    this.#placed.push(expectation);
  }

  #currentRun(): WordRun {
    const word = runningWords[this.#wordDepth];
    if (!word || word !== this.#run?.word)
      this.#run = {
        word,
        start: this.#position,
        taken: new Map(),
        latest: new Set(),
        counted: new Set(),
        retaken: new Map(),
      };
    return this.#run!;
  }

  /**
   * One word may check a call twice, as by count and by argument: right after the first check, or anywhere if one
   * of the two counts a whole group. The very same check again means another call, as it does outside a word.
   */
  #callsForSecondCheck(
    run: WordRun,
    check: string,
    expectation: Expectation,
    isPick: boolean,
  ): Match[] | undefined {
    const { start, taken, latest, counted, retaken } = run;
    const isGroup = countsGroup(expectation);
    const mayRetake = (call: Call): boolean =>
      taken.get(call)?.includes(check) === false && (isGroup || latest.has(call) || counted.has(call));
    if (!expectation.matches.some(({ call }) => mayRetake(call))) return undefined;
    const free = expectation.matches.filter(({ call }) =>
      taken.has(call) ? mayRetake(call) : call.order > (isGroup ? start : this.#position),
    );
    // Calls that are picked out of a counted group still have to come in the order given.
    return free.filter(({ call, channel }) => !isPick || call.order >= (retaken.get(channel)?.order ?? 0));
  }
}

/** Whether it gives a bounded count for calls with any arguments, so that no further such call can be meant. */
function countsGroup(expectation: Expectation): boolean {
  return expectation.times.max !== Infinity && hasOpenArguments(expectation);
}

/** Whether these are only some of the calls of their member that the word has counted. */
function isPartOfGroup(matches: readonly Match[], { counted }: WordRun): boolean {
  const matched = new Set(matches.map(({ call }) => call));
  return matches[0]!.channel.accesses().some(call => counted.has(call) && !matched.has(call));
}

function hasOpenArguments({ pattern }: Expectation): boolean {
  const { args, isOpenEnded } = pattern.at(-1)!;
  return !args || isOpenEnded === true || args.some(value => isA(value, Matcher));
}

function outOfOrder(
  placed: Expectation[],
  late: Expectation,
  needed: number,
  found: number,
): VerificationError {
  const all = [...placed, late];
  const involved = new Map(all.flatMap(({ matches }) => matches.map(match => [match.call, match] as const)));
  const happened = [...involved.values()].sort(byOrder);
  const describe = ({ channel, call }: (typeof happened)[number]): string => channel.describe(call.args, 160);
  const lines = [
    `Expected ${shortLabelOf(late)}${needed > 1 ? ` ${formatCount(needed)}` : ''} after ${shortLabelOf(placed.at(-1)!)}, ` +
      `but it happened ${formatCount(found)} after that.`,
    ...reasonLines(late),
    '',
    'The order was:',
    ...list(happened, describe),
    ...unknownReadLines(all.map(({ root }) => root)),
  ];
  return new VerificationError(lines.join('\n'), {
    expected: all.map(expectation => labelOf(expectation, 160)).join('\n'),
    actual: happened.slice(0, 40).map(describe).join('\n'),
  });
}
