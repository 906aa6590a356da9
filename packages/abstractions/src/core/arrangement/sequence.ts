import type { Answer, Arrangement } from '../model/arrangement.ts';
import { misuse } from '../runtime/errors.ts';
import { format, formatList } from '../values/format.ts';

/** Builds the answers and the limit of one arrangement, and refuses a mix of them that reads as something else. */
export class Sequence {
  readonly #arrangement: Arrangement;
  /** The place of the first answer that the latest `returns`, `throws` or their like added. */
  #latestStart = 0;
  /** How many answers there were when the limit was set. */
  #answersBeforeLimit = 0;

  constructor(arrangement: Arrangement) {
    this.#arrangement = arrangement;
  }

  add(...added: Answer[]): void {
    const { answers, limit } = this.#arrangement;
    const all = answers.concat(added);
    if (this.#answersBeforeLimit > 0) {
      const meant = [...repeatLast(answers, limit), ...added];
      const fate =
        answers.length >= limit ? 'This answer would never be given' : 'This answer would come too early';
      throw misuse(
        `${fate}: ${formatLimit(limit)} limits the whole arrangement, not the answer before it.`,
        `Chain the answers without a limit. Each is given once, and the last repeats: ${formatAnswers(meant)}.`,
      );
    }
    requireAllGiven(all, answers.length, limit);
    this.#latestStart = answers.length;
    this.#arrangement.answers = all;
  }

  limitTo(limit: number): void {
    const { answers } = this.#arrangement;
    requireAllGiven(answers, this.#latestStart, limit);
    this.#answersBeforeLimit = answers.length;
    this.#arrangement.limit = limit;
  }
}

/** A limit may cut one list of values short, but not to a single value, and must not drop a whole answer. */
function requireAllGiven(answers: readonly Answer[], latestStart: number, limit: number): void {
  if (latestStart < limit && (limit > 1 || answers.length <= 1)) return;
  throw misuse(
    `The answer ${formatAnswers([answers[limit]!])} would never be given: ${formatLimit(limit)} limits the whole arrangement, not one answer.`,
    `Without a limit, each answer is given once and the last repeats: ${formatAnswers(answers)}. To give way to earlier arrangements after them, add .times(${answers.length}).`,
  );
}

const MAX_SHOWN = 8;

function repeatLast(answers: readonly Answer[], count: number): Answer[] {
  return [...answers, ...Array<Answer>(Math.min(count, MAX_SHOWN + 1) - 1).fill(answers.at(-1)!)];
}

function formatLimit(limit: number): string {
  return limit === 1 ? 'once()' : `times(${limit})`;
}

function formatAnswers(answers: readonly Answer[]): string {
  const parts = answers.map(formatAnswer);
  return (parts.length > MAX_SHOWN ? [...parts.slice(0, 3), ' … ', ...parts.slice(-2)] : parts).join('');
}

function formatAnswer(answer: Answer): string {
  if ('shorthand' in answer) return `.${answer.shorthand}(${formatList(answer.args, 30)})`;
  return `.${answer.kind}(${'value' in answer ? formatValue(answer) : ''})`;
}

function formatValue({ kind, value }: Answer & { readonly value: unknown }): string {
  if (kind === 'calls') return 'answer';
  return kind === 'throws' || kind === 'rejects' ? 'error' : format(value, 30);
}
