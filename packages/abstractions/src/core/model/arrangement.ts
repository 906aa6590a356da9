import type { Capture } from '../matching/comparison.ts';
import type { Site } from '../runtime/errors.ts';
import { nextOrder } from '../runtime/order.ts';
import type { Obligation } from '../runtime/scope.ts';
import { siteOfArrangement } from '../runtime/site.ts';
import { formatPattern, type Pattern, type Step } from '../selection/pattern.ts';
import type { Rank, Ranked } from './precedence.ts';

export type Answer =
  | { readonly kind: 'returns' | 'resolves' | 'throws' | 'rejects'; readonly value: unknown }
  | { readonly kind: 'calls'; readonly value: Function }
  | Shorthand
  | { readonly kind: 'callsOriginal' | 'ignores' };

/** Short for a common `calls`. Its value too is known only at the call, so a chain falls back to it in the same way. */
type Shorthand = {
  readonly kind: 'calls';
  readonly shorthand: 'returnsThis' | 'returnsCallback';
  readonly args: readonly unknown[];
};

export type Effect =
  | { readonly kind: 'does'; readonly run: Function }
  | { readonly kind: 'callsBack'; readonly args: readonly unknown[] }
  | { readonly kind: 'emits'; readonly emit: () => void };

export const IGNORES: Answer = { kind: 'ignores' };

/** What one `when` arranged. */
export class Arrangement implements Obligation, Ranked {
  readonly pattern: Pattern;
  readonly rank: Rank;
  readonly order: number = nextOrder();
  readonly site: Site | undefined;
  answers: readonly Answer[] = [];
  effects: Effect[] | undefined = undefined;
  limit: number = Infinity;
  /** It goes ahead of later arrangements of its rank too. */
  isQueued = false;
  uses = 0;
  /** Set by `reset`, and by a misuse that must leave no trace. */
  withdrawn = false;
  /** False where `verifyAll` could not tell whether it was used. */
  needsUse = true;
  readonly #mock: { readonly name: string };

  constructor(mock: { readonly name: string }, pattern: Pattern, rank: Rank) {
    this.#mock = mock;
    this.pattern = pattern;
    this.rank = rank;
    this.site = rank === 'ordinary' ? siteOfArrangement() : undefined;
  }

  /** The last answer of a sequence repeats. */
  get nextAnswer(): Answer {
    const { answers, uses } = this;
    return answers[uses < answers.length ? uses : answers.length - 1] ?? IGNORES;
  }

  get outlastsReset(): boolean {
    return this.rank !== 'ordinary';
  }

  get isSpent(): boolean {
    return this.uses >= this.limit;
  }

  returns(value: unknown): boolean {
    return this.answers.some(answer => answer.kind === 'returns' && answer.value === value);
  }

  get label(): string {
    return this.#mock.name + formatPattern(this.pattern);
  }

  /** How many answers of a queue, from its second on, still wait for their call. */
  get answersLeft(): number {
    const isStarted = this.isQueued && this.uses > 0 && this.#mustBeUsed;
    return isStarted ? Math.max(0, Math.min(this.answers.length, this.limit) - this.uses) : 0;
  }

  unmet(): string | undefined {
    return this.uses === 0 && this.#mustBeUsed ? `${this.label} was arranged, but never used.` : undefined;
  }

  get #mustBeUsed(): boolean {
    return this.needsUse && !this.withdrawn && !this.outlastsReset;
  }
}

/** One step of an arrangement, on one member. Every step but the last is a link, which answers with a child double. */
export interface ArrangedStep {
  readonly arrangement: Arrangement;
  readonly index: number;
  /** What captors took from the links that lead here. */
  readonly captures: readonly Capture[];
}

export function stepOf({ arrangement, index }: ArrangedStep): Step {
  return arrangement.pattern[index]!;
}

export function isLink({ arrangement, index }: ArrangedStep): boolean {
  return index < arrangement.pattern.length - 1;
}

export function isInForce({ arrangement }: ArrangedStep): boolean {
  return !arrangement.withdrawn;
}
