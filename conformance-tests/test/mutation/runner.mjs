import { readFileSync, writeFileSync } from 'node:fs';
import { Thread } from './thread.mjs';

// A Stryker runner over the bundled conformance suite. Stryker's Vitest runner loads the core module by module
// for each mutant, which takes hours for its thousands of them.

/** The cases by their time in the first run, for every runner process. Most mutants fail a quick one. */
const QUICK_FIRST = 'bundle/quick-first.json';
const WARM_MILLISECONDS = 300;
const WARM_TIMEOUT = 3000;
/** A case this slow meets only the mutants that few cases reach. That can lower the score, and never raises it. */
const SLOW = { milliseconds: 3000, mostCovering: 30 };

async function inFreshThread(job, timeout, atLoad) {
  const thread = new Thread(atLoad);
  const report = await thread.run(job, timeout);
  await thread.end();
  return report;
}

const failureIn = ({ tests }) => tests?.find(({ failure }) => failure !== undefined);

class ConformanceRunner {
  #quickFirst;
  #warm;

  capabilities() {
    return { reloadEnvironment: true };
  }

  async dryRun({ timeout }) {
    const { tests, mutantCoverage, crash } = await inFreshThread({}, timeout);
    if (!tests) return { status: 'error', errorMessage: crash ?? 'The suite timed out.' };
    writeFileSync(
      QUICK_FIRST,
      JSON.stringify(
        tests
          .toSorted((a, b) => a.milliseconds - b.milliseconds)
          .map(({ id, milliseconds }) => ({ id, milliseconds })),
      ),
    );
    const results = tests.map(({ id, failure, milliseconds }) => ({
      id,
      name: id,
      timeSpentMs: milliseconds,
      // Stryker's codes for a success and a failure.
      ...(failure === undefined ? { status: 0 } : { status: 1, failureMessage: failure }),
    }));
    return { status: 'complete', tests: results, mutantCoverage };
  }

  async mutantRun({ activeMutant: { id: activeMutant }, testFilter, mutantActivation, hitLimit, timeout }) {
    this.#quickFirst ??= JSON.parse(readFileSync(QUICK_FIRST, 'utf8'));
    const covering = this.#quickFirst.filter(({ id }) => testFilter?.includes(id) ?? true);
    const ids = covering
      .filter(({ milliseconds }) => milliseconds < SLOW.milliseconds || covering.length <= SLOW.mostCovering)
      .map(({ id }) => id);
    const job = { ids, activeMutant, hitLimit };
    const isStatic = mutantActivation === 'static';
    const report =
      (isStatic ? undefined : await this.#killInWarmThread(job)) ??
      (await inFreshThread(job, timeout, isStatic ? { activeMutant, hitLimit } : {}));
    if (report.isTimeout) return { status: 'timeout' };
    const failed = report.tests ? failureIn(report) : { id: job.ids[0], failure: report.crash };
    const nrOfTests = report.tests?.length ?? 1;
    return failed
      ? { status: 'killed', killedBy: [failed.id], failureMessage: failed.failure, nrOfTests }
      : { status: 'survived', nrOfTests };
  }

  /**
   * Loading takes far longer than most kills. Earlier mutants may have left something behind in a used thread,
   * so a failure there counts only if the same case then passes without the mutant, and a pass never counts.
   */
  async #killInWarmThread(job) {
    if (!this.#warm?.isAlive) this.#warm = new Thread();
    const report = await this.#warm.run({ ...job, milliseconds: WARM_MILLISECONDS }, WARM_TIMEOUT);
    const failed = failureIn(report);
    if (report.tests && !failed) return undefined;
    const control = failed && (await this.#warm.run({ ids: [failed.id] }, WARM_TIMEOUT));
    if (control?.tests && !failureIn(control)) return report;
    await this.#warm.end();
    return undefined;
  }

  async dispose() {
    await this.#warm?.end();
  }
}

export const strykerPlugins = [
  { kind: 'TestRunner', name: 'conformance', factory: () => new ConformanceRunner() },
];
