import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';

// A Stryker runner that starts the bundled conformance suite in a fresh thread for each mutant. Stryker's
// Vitest runner loads the core module by module each time, which takes hours for its thousands of mutants.

/** The cases by their time in the first run, for every runner process. Most mutants fail a quick one. */
const QUICK_FIRST = 'bundle/quick-first.json';

const START = `
  const { workerData } = require('node:worker_threads');
  globalThis.__stryker__ = { activeMutant: workerData.isStatic ? workerData.activeMutant : undefined, hitCount: 0, hitLimit: workerData.hitLimit };
  import(workerData.bundle);`;

/** Gives the worker's report, or what ended the worker before it could make one. */
async function runWorker(workerData, timeout) {
  const bundle = pathToFileURL(resolve('bundle/conformance-tests/test/mutation/worker.mjs')).href;
  const worker = new Worker(START, {
    eval: true,
    workerData: { ...workerData, bundle },
    env: { ENGINES: 'jest,node' },
    stdout: true,
    stderr: true,
  });
  let timer;
  const report = await new Promise(settle => {
    timer = setTimeout(() => settle({ isTimeout: true }), timeout);
    worker.on('message', settle);
    worker.on('error', error => settle({ crash: String(error) }));
    worker.on('exit', () => settle({ crash: 'A case never ended.' }));
  });
  clearTimeout(timer);
  await worker.terminate();
  return report;
}

class ConformanceRunner {
  capabilities() {
    return { reloadEnvironment: true };
  }

  async dryRun({ timeout }) {
    const { tests, mutantCoverage, crash } = await runWorker({}, timeout);
    if (!tests) return { status: 'error', errorMessage: crash ?? 'The suite timed out.' };
    writeFileSync(
      QUICK_FIRST,
      JSON.stringify(tests.toSorted((a, b) => a.milliseconds - b.milliseconds).map(({ id }) => id)),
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

  async mutantRun({ activeMutant, mutantActivation, testFilter, hitLimit, timeout }) {
    const quickFirst = JSON.parse(readFileSync(QUICK_FIRST, 'utf8'));
    const ids = testFilter ? quickFirst.filter(id => testFilter.includes(id)) : quickFirst;
    const isStatic = mutantActivation === 'static';
    const { tests, crash, isTimeout } = await runWorker(
      { ids, activeMutant: activeMutant.id, isStatic, hitLimit },
      timeout,
    );
    if (isTimeout) return { status: 'timeout' };
    const failed = tests
      ? tests.find(({ failure }) => failure !== undefined)
      : { id: ids[0], failure: crash };
    const nrOfTests = tests?.length ?? 1;
    return failed
      ? { status: 'killed', killedBy: [failed.id], failureMessage: failed.failure, nrOfTests }
      : { status: 'survived', nrOfTests };
  }
}

export const strykerPlugins = [
  { kind: 'TestRunner', name: 'conformance', factory: () => new ConformanceRunner() },
];
