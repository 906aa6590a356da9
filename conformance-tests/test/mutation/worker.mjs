import { TestFile } from './test-file.mjs';

// Taken now, because a test may leave them patched or faked.
const { setTimeout, clearTimeout } = globalThis;
const now = performance.now.bind(performance);

const stryker = (globalThis.__stryker__ = {});
let failRunningTest;
process.on('uncaughtException', error => failRunningTest?.(error));

const testAt = (path, index) => ({ id: `${path}#${index}`, path, index });

/** Gives what made the test fail, or nothing. */
function attempt(file, test, timeout) {
  return new Promise(settle => {
    const end = failure => {
      clearTimeout(timer);
      settle(failure);
    };
    const timer = setTimeout(() => end('The test never ended.'), timeout);
    failRunningTest = error => end(typeof error?.message === 'string' ? error.message : 'The test threw.');
    file.run(test).then(() => end(), failRunningTest);
  });
}

/**
 * Runs tests until one fails. A job is a list of files, each with the indexes of its tests, or none for all.
 * Each file gets a new copy of the library, so a mutant is active while it loads, and no cache hides it.
 */
async function run({ files, activeMutant, hitLimit, timeout, withCoverage }) {
  Object.assign(stryker, { activeMutant, hitLimit, withCoverage, hitCount: 0 });
  const tests = [];
  for (const { path, indexes } of files) {
    let file;
    try {
      file = new TestFile(path);
    } catch (error) {
      return { failed: { ...testAt(path, indexes?.[0] ?? 0), failure: `It did not load: ${String(error)}` } };
    }
    for (const index of indexes ?? file.tests.keys()) {
      const test = { ...testAt(path, index), name: file.tests[index].name };
      const start = now();
      stryker.currentTestId = test.id;
      const failure = await attempt(file, file.tests[index], timeout);
      stryker.currentTestId = undefined;
      if (failure !== undefined) return { failed: { ...test, failure: failure.slice(0, 500) } };
      tests.push({ ...test, milliseconds: now() - start });
    }
    for (const hook of file.afterAll) await hook();
  }
  return { tests };
}

process.on('disconnect', () => process.exit());
process.on('message', job => {
  void run(job).then(report =>
    process.send(job.withCoverage ? { ...report, mutantCoverage: stryker.mutantCoverage } : report),
  );
});
