import { readFileSync, writeFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { Child } from './child.mjs';
import { Judge } from './judge.mjs';
import { Plan } from './plan.mjs';

// A Stryker runner over bundled test files. Stryker's Vitest runner loads the core module by module for each
// mutant, which takes hours for its thousands of them.

/** The tests and their times, from the first run for every runner process. */
const TESTS = 'bundle/tests.json';
const LONGEST_RUN = 20_000;

class BundleRunner {
  #judge = new Judge();
  #plan;

  capabilities() {
    return { reloadEnvironment: true };
  }

  async dryRun({ timeout }) {
    const files = globSync('*/**/*.cjs', { cwd: 'bundle' }).map(path => ({ path }));
    const child = new Child();
    const covered = await child.run({ files, timeout, withCoverage: true }, timeout);
    // In another order, since a test that needs an earlier one would seem to kill mutants.
    const backwards = covered.tests && new Plan(covered.tests).allBackwards();
    const timed = backwards ? await child.run({ files: backwards, timeout }, timeout) : covered;
    child.end();
    if (!timed.tests) return { status: 'error', errorMessage: JSON.stringify(timed.failed ?? timed) };
    writeFileSync(TESTS, JSON.stringify(timed.tests));
    return {
      status: 'complete',
      // Stryker's code for a success is 0.
      tests: timed.tests.map(({ id, name, milliseconds }) => ({
        id,
        name,
        timeSpentMs: milliseconds,
        status: 0,
      })),
      mutantCoverage: covered.mutantCoverage,
    };
  }

  async mutantRun({ activeMutant, testFilter, hitLimit }) {
    this.#plan ??= new Plan(JSON.parse(readFileSync(TESTS, 'utf8')));
    const job = { files: this.#plan.filesFor(testFilter), activeMutant: activeMutant.id, hitLimit };
    const { tests, failed, crash, isTimeout } = await this.#judge.decide(job, LONGEST_RUN);
    if (tests) return { status: 'survived', nrOfTests: tests.length };
    if (isTimeout) return { status: 'timeout' };
    if (failed) this.#plan.noteKiller(failed);
    return {
      status: 'killed',
      killedBy: failed ? [failed.id] : [],
      failureMessage: failed?.failure ?? crash,
      nrOfTests: 1,
    };
  }

  async dispose() {
    this.#judge.end();
  }
}

export const strykerPlugins = [{ kind: 'TestRunner', name: 'bundle', factory: () => new BundleRunner() }];
