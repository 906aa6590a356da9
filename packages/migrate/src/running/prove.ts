import type { Choice, ChoiceId } from '../conversion/result.ts';
import { InputError } from '../files/input-error.ts';
import type { Difference } from './differences.ts';
import type { Results } from './results.ts';
import { Search, type TakenBack } from './search.ts';
import { suspectsIn } from './suspects.ts';
import type { TestFiles } from './test-files.ts';
import type { Candidate, Convert, Trial, Trials } from './trials.ts';

/** A conversion under which the last run gave the results of the first. */
export interface Proof<C extends Candidate> {
  readonly candidate: C;
  readonly first: Results;
  readonly runs: number;
  /** What was taken back, each with the differences that it caused. */
  readonly takenBack: ReadonlyMap<Choice, readonly Difference[]>;
  readonly unsteady: readonly Difference[];
  /** Changed files with tests, of which none ran. */
  readonly notRun: readonly string[];
  /** Whether a search ran out of runs, and took back all that it still suspected. */
  readonly isCoarse: boolean;
}

export interface Subject<C extends Candidate> {
  readonly files: TestFiles;
  readonly convert: Convert<C>;
  /** Throws if the differences have a cause that no choice mends. */
  readonly screen: (differences: readonly Difference[]) => void;
}

/** What the conversion says of a mock that a run has ruled out. */
export const CHANGES_A_RESULT = {
  reason: 'Converting it changes a result of the tests.',
  remedy:
    'Convert it by hand, and see what the test relies on. Without --run, the command shows its attempt.',
};

/** After this many runs, no search goes on halving. */
const MOST_RUNS = 40;

/** Converts, and takes choices back until the project's tests give the results that they gave before. */
export async function prove<C extends Candidate>(subject: Subject<C>, trials: Trials): Promise<Proof<C>> {
  const first = await trials.start();
  const wasRun = filesRunIn(first, subject.files);
  const prover = new Prover(subject, trials, wasRun);
  const candidate = await prover.settle();
  return {
    candidate,
    first,
    runs: trials.count,
    takenBack: prover.takenBack,
    unsteady: [...trials.unsteady.values()],
    notRun: [...candidate.texts.keys()].filter(file => subject.files.hasTests(file) && !wasRun(file)),
    isCoarse: prover.isCoarse,
  };
}

/** An exit code does not tell, and then all count as run. */
function filesRunIn({ tests }: Results, files: TestFiles): (file: string) => boolean {
  const ran = [...tests.values()].filter(({ name, status }) => name !== '' && status !== 'skipped');
  const sources = [...new Set(ran.flatMap(({ file }) => files.sourceOf(file) ?? []))];
  const known = new Set(sources);
  return file => tests.size === 0 || known.has(file) || sources.some(source => files.reaches(source, file));
}

class Prover<C extends Candidate> {
  readonly takenBack = new Map<Choice, Difference[]>();
  isCoarse = false;
  readonly #subject: Subject<C>;
  readonly #trials: Trials;
  readonly #wasRun: (file: string) => boolean;
  #last: { readonly key: string; readonly candidate: C } | undefined;

  constructor(subject: Subject<C>, trials: Trials, wasRun: (file: string) => boolean) {
    this.#subject = subject;
    this.#trials = trials;
    this.#wasRun = wasRun;
  }

  /** It ends with a run of what it gives. Mending one difference can uncover another, so it may search several times. */
  async settle(): Promise<C> {
    for (let purpose = 'converted'; ; purpose = 'to confirm') {
      const settled = new Set([...this.takenBack.keys()].map(({ id }) => id));
      const candidate = await this.#convert(settled);
      if (candidate.texts.size === 0) return candidate;
      const { differences } = await this.#trials.of(candidate, purpose);
      if (differences.length === 0) return candidate;
      this.#subject.screen(differences);

      const known = this.takenBack.size + this.#trials.unsteady.size;
      const verdict = await this.#search(candidate, settled, differences);
      for (const choice of candidate.choices) {
        const caused = differences.filter(({ key }) => verdict.get(choice.id)?.has(key));
        if (caused.length > 0) this.takenBack.set(choice, caused);
      }
      if (this.takenBack.size + this.#trials.unsteady.size > known) continue;
      // They went away with nothing taken back.
      await this.#trials.repeat(candidate, differences);
      if (this.takenBack.size + this.#trials.unsteady.size === known)
        throw new InputError(
          'The results of the tests change in a way that no mock accounts for. Look for a flaky test, or name fewer paths. No file was changed.',
        );
    }
  }

  async #search(
    start: C,
    settled: TakenBack,
    differences: readonly Difference[],
  ): Promise<Map<ChoiceId, Set<string>>> {
    const trials = this.#trials;
    const { files } = this.#subject;
    const atStart = suspectsIn(start.texts, start.choices, files);
    const search = new Search(
      start.choices,
      settled,
      new Map(differences.map(each => [each.key, atStart(each)])),
    );
    // Those that have neither shown twice, nor been mended by exact matchers.
    const unconfirmed = new Set(differences);
    let isScreened = false;

    for (let back; (back = search.next());) {
      // An exact matcher too many does no harm, but no mock is left for a flaky test.
      if (!isScreened && search.leavesMocks(back)) {
        isScreened = true;
        await trials.repeatFirst();
        const doubted = [...unconfirmed].filter(({ key }) => !trials.unsteady.has(key));
        if (doubted.length > 0) await trials.repeat(start, doubted);
        for (const key of trials.unsteady.keys()) search.drop(key);
        continue;
      }
      if (trials.count >= MOST_RUNS) {
        this.isCoarse = true;
        return search.verdict();
      }
      const { candidate, trial } = await this.#try(back, search);
      const suspectsOf = suspectsIn(candidate.texts, start.choices, files);
      for (const difference of differences) {
        const again = trial.differences.find(({ key }) => key === difference.key);
        if (again ?? trial.mends(difference)) unconfirmed.delete(difference);
        if (trial.mends(difference)) search.sawGone(difference.key, back);
        else search.sawFailure(difference.key, back, again ? suspectsOf(again).named : []);
      }
    }
    await this.#dropEchoes(search, settled, differences);
    return search.verdict();
  }

  /**
   * Where all files share a process, a spy that one leaves behind fails the later ones too, and their own mocks seem
   * guilty. So the mocks of the first difference are left alone, and what that mends needs no others.
   */
  async #dropEchoes(search: Search, settled: TakenBack, differences: readonly Difference[]): Promise<void> {
    const verdict = [...search.verdict()];
    const mocks = verdict.filter(([id]) => search.leavesMocks(new Set([id])));
    const blaming = differences.filter(({ key }) => mocks.some(([, keys]) => keys.has(key)));
    const [first] = blaming;
    const later = blaming.filter(({ file }) => file !== first?.file);
    const doubted = mocks.filter(
      ([, keys]) => !blaming.some(each => each.file === first?.file && keys.has(each.key)),
    );
    if (doubted.length === 0) return;
    const kept = verdict.filter(entry => !doubted.includes(entry)).map(([id]) => id);
    const { trial } = await this.#try(new Set([...settled, ...kept]), search);
    for (const { key } of later.filter(trial.mends)) search.drop(key);
  }

  async #try(back: TakenBack, search: Search): Promise<{ candidate: C; trial: Trial }> {
    const candidate = await this.#convert(back);
    const purpose = search.leavesMocks(back) ? 'with some mocks left' : 'with some exact matchers';
    return { candidate, trial: await this.#trials.of(candidate, purpose) };
  }

  async #convert(back: TakenBack): Promise<C> {
    const key = [...back].toSorted().join('\n');
    if (this.#last?.key === key) return this.#last.candidate;
    const candidate = await this.#subject.convert({
      // No run shows whether a plain value will do in a file that does not run.
      isPlain: (check, file) => !back.has(check) && this.#wasRun(file),
      left: new Map([...back].map(id => [id, CHANGES_A_RESULT])),
    });
    this.#last = { key, candidate };
    return candidate;
  }
}
