import { isDeepStrictEqual } from 'node:util';
import type { Choice, Choices } from '../conversion/result.ts';
import { InputError } from '../files/input-error.ts';
import type { Replacement } from '../files/write-all.ts';
import type { Progress } from '../report/terminal.ts';
import { describeStatuses } from '../report/run-text.ts';
import { differencesBetween, isGone, type Difference } from './differences.ts';
import { countOf, SUCCESS, type Results } from './results.ts';
import { runTests, type TestCommand } from './run-tests.ts';

/** A conversion, as far as a run needs it. */
export interface Candidate {
  readonly texts: ReadonlyMap<string, string>;
  readonly replacements: readonly Replacement[];
  readonly choices: readonly Choice[];
}

export type Convert<C extends Candidate> = (choices: Choices) => Promise<C>;

/** A run of a candidate, held against the first run. */
export interface Trial {
  readonly differences: readonly Difference[];
  readonly mends: (difference: Difference) => boolean;
}

/** A conversion that makes the tests hang gets this many times the first run's time, and a minute. */
const PATIENCE = 5;
const MINUTE = 60_000;
const LINES_OF_OUTPUT = 20;

/** The runs of the project's tests. */
export class Trials {
  /** What differs from run to run with the same files, and so says nothing of a conversion. */
  readonly unsteady: Map<string, Difference> = new Map();
  count = 0;
  readonly #command: TestCommand;
  readonly #progress: Progress;
  #first: Results | undefined;
  #limit: number | undefined;
  #last: { readonly texts: Candidate['texts']; readonly results: Results } | undefined;
  #hasRepeatedFirst = false;

  constructor(command: TestCommand, progress: Progress) {
    this.#command = command;
    this.#progress = progress;
  }

  /** The first run. Throws an `InputError` if there is nothing to compare with. */
  async start(): Promise<Results> {
    const started = performance.now();
    const results = await this.#run('as they are', undefined);
    this.#limit = PATIENCE * (performance.now() - started) + MINUTE;
    if (results.tests.size > 0 ? countOf(results, 'passed') > 0 : results.ending === SUCCESS)
      return (this.#first = results);
    throw new InputError(
      `Before any change, the test command gives ${results.ending} and reports no test that passes, so it can prove nothing. Mend it, or give --run another. No file was changed.${endOf(results.output)}`,
    );
  }

  /** Runs a candidate, unless the last run had the same files. */
  async of(candidate: Candidate, purpose: string): Promise<Trial> {
    const last = this.#last;
    const isKnown = last !== undefined && isDeepStrictEqual(last.texts, candidate.texts);
    return this.#judge(isKnown ? last.results : await this.#run(purpose, candidate));
  }

  /** Runs a candidate again, and sets aside those of its differences that do not come back. */
  async repeat(candidate: Candidate, differences: readonly Difference[]): Promise<void> {
    const { mends } = this.#judge(await this.#run('converted, to see what is flaky', candidate));
    for (const difference of differences.filter(mends)) this.#setAside(difference);
  }

  /** Runs the old files again, the first time that it is asked, and sets aside what differs. */
  async repeatFirst(): Promise<void> {
    if (this.#hasRepeatedFirst) return;
    this.#hasRepeatedFirst = true;
    const results = await this.#run('as they were, to see what is flaky', undefined);
    // One difference can hide a less exact one.
    for (let found; (found = this.#judge(results).differences).length > 0;)
      for (const difference of found) this.#setAside(difference);
  }

  #setAside(difference: Difference): void {
    if (difference.kind === 'command') {
      throw new InputError(
        `With the same files, the test command does not always end alike (${difference.before}, ${difference.after}), so it can prove nothing. Give --run one without the flaky part. No file was changed.${endOf(difference.failure)}`,
      );
    }
    this.unsteady.set(difference.key, difference);
  }

  #judge(results: Results): Trial {
    const first = this.#first!;
    const differences = differencesBetween(first, results, new Set(this.unsteady.keys()));
    return { differences, mends: difference => isGone(difference, first, results, differences) };
  }

  async #run(purpose: string, candidate: Candidate | undefined): Promise<Results> {
    const title = `Run ${++this.count}, ${purpose}`;
    this.#progress.show(title);
    const results = await runTests(this.#command, candidate?.replacements ?? [], this.#limit);
    this.#progress.note(
      `${title}: ${describeStatuses(status => countOf(results, status)) || results.ending}`,
    );
    this.#last = { texts: candidate?.texts ?? new Map(), results };
    return results;
  }
}

function endOf(output: string): string {
  const lines = output.trimEnd().split('\n').slice(-LINES_OF_OUTPUT);
  return output.trim() === '' ? '' : `\n\nIts output ends:\n${lines.map(line => `  ${line}`).join('\n')}`;
}
