import { matchArguments } from '../matching/arguments.ts';
import type { Expectation } from './report.ts';
import type { Occurrence } from './search.ts';

/** So many attempts follow each use of a mock, whatever it was. */
const EAGER_ATTEMPTS = 8;
/** An attempt that nothing speaks for waits until the uses have grown by this factor. */
const GROWTH = 1.5;
/** A tick of the timer pays for looking at about so many calls. */
const USES_PER_TICK = 50;

/**
 * When `eventually` should try again. An attempt looks at the whole history, so trying after each of n calls
 * would cost n². Here each call is looked at once, and the attempts thin out as the history grows.
 */
export class Pace {
  #attempts = 0;
  #uses = 0;
  #usesAtAttempt = 0;
  #usesAtTick = 0;
  #ticksSinceAttempt = 0;
  #unexamined: Occurrence[] = [];
  /** The verification that failed for too few calls, and how many it still lacks. */
  #shortfall: { readonly expectation: Expectation; lacks: number } | undefined;
  /** Attempts that calls seemed to speak for, and that the same verification failed again. */
  #falseAlarms = 0;

  noteUse(use: Occurrence): void {
    this.#uses++;
    if (this.#shortfall) this.#unexamined.push(use);
  }

  noteFailure(expectation: Expectation | undefined): void {
    const before = this.#shortfall;
    const lacks = expectation ? expectation.times.min - expectation.matches.length : 0;
    if (before && before.lacks <= 0 && expectation?.root === before.expectation.root) this.#falseAlarms++;
    this.#shortfall = expectation && { expectation, lacks };
    this.#attempts++;
    this.#usesAtAttempt = this.#uses;
    this.#ticksSinceAttempt = 0;
    this.#unexamined = [];
  }

  isDue(hasTicked: boolean): boolean {
    if (this.#attempts < EAGER_ATTEMPTS) return true;
    const hasNewUses = this.#uses > this.#usesAtAttempt;
    if (hasTicked && this.#isDueOnTick(hasNewUses)) return true;
    if (!hasNewUses) return false;
    const hasGrown = this.#uses >= this.#usesAtAttempt * GROWTH;
    if (!this.#shortfall) return hasGrown || this.#uses <= USES_PER_TICK;
    return this.#isShortfallMadeUp() && (hasGrown || this.#falseAlarms < USES_PER_TICK);
  }

  /** For conditions that no call announces, and for the last uses of a burst. */
  #isDueOnTick(hasNewUses: boolean): boolean {
    const hasGoneQuiet = hasNewUses && this.#uses === this.#usesAtTick;
    this.#usesAtTick = this.#uses;
    return ++this.#ticksSinceAttempt * USES_PER_TICK >= this.#uses || hasGoneQuiet;
  }

  #isShortfallMadeUp(): boolean {
    const shortfall = this.#shortfall!;
    const { root, pattern } = shortfall.expectation;
    const step = pattern.at(-1)!;
    for (const { channel, call } of this.#unexamined.splice(0)) {
      const { double, key } = channel.member;
      // A chain may end in another mock, and a property may hold a mock function.
      const mayBeSelected =
        key === step.key
          ? pattern.length > 1 || double === root
          : root.members.get(step.key)?.read !== undefined;
      try {
        if (channel.kind === step.kind && mayBeSelected && matchArguments(step, call.args)) shortfall.lacks--;
      } catch {
        // The attempt will meet the predicate's error itself, if the call is one that it selects.
        shortfall.lacks--;
      }
    }
    return shortfall.lacks <= 0;
  }
}
