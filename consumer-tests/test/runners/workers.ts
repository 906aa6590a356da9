import { mkdtemp, readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { testFiles } from '../../src/runners-project.ts';
import type { TestResult } from '../../src/results.ts';
import type { Run } from '../../src/runners.ts';
import { USUAL_SET_UP } from '../../src/suites.ts';
import type { Installed } from './installed.ts';

type Settings = Omit<Run, 'files'>;

const PARALLEL: Record<string, Settings> = {
  "Vitest's processes": { runner: 'Vitest', config: { pool: 'forks', maxWorkers: 2 } },
  "Vitest's threads": { runner: 'Vitest', config: { pool: 'threads', maxWorkers: 2 } },
  "Jest's processes": { runner: 'Jest', config: { maxWorkers: 2 } },
  "Jest's threads": { runner: 'Jest', config: { maxWorkers: 2, workerThreads: true } },
  "Mocha's processes": { runner: 'Mocha', flags: ['--parallel', '--jobs=2'] },
  "Jasmine's processes": { runner: 'Jasmine', flags: ['--parallel=2'], config: { env: {} } },
  "node:test's processes": { runner: 'node:test', flags: ['--test-concurrency=2'] },
};

function expectIntact(tests: readonly TestResult[]) {
  const failed = (name: string) => ({
    name: `deletes ${name}`,
    status: 'failed',
    failure: expect.stringMatching(
      new RegExp(
        String.raw`^VerificationError: StorageMock\.assert\.userWasDeleted\(.*id: 7n.*\) failed\n` +
          String.raw`[^]*expected 'Ada', got '${name}'\n.*workers/deletion\.js:13:20.*\n.*support/storage\.js:12:15`,
      ),
    ),
  });
  expect(tests.toSorted((a, b) => a.name.localeCompare(b.name))).toEqual([
    { name: 'deletes Ada', status: 'passed', failure: '' },
    failed('Bob'),
    failed('Cy'),
  ]);
}

export function testWorkers({ project, run }: Installed) {
  async function runLogged(settings: Settings) {
    const log = await mkdtemp(join(project().folder, 'workers-'));
    const files = testFiles('esm', 'workers');
    const { tests } = await run({
      ...settings,
      files,
      setUp: USUAL_SET_UP[settings.runner],
      env: { WORKER_LOG: log },
    });
    const workers = await Promise.all((await readdir(log)).map(name => readFile(join(log, name), 'utf8')));
    return { tests, workers: new Set(workers) };
  }

  it.for(Object.entries(PARALLEL))('a failure crosses %s intact', async ([, settings]) => {
    const { tests, workers } = await runLogged(settings);
    expectIntact(tests);
    expect(workers.size).toBeGreaterThan(1);
  });

  it.for([
    ['Vitest', '--shard'],
    ['Jest', '--shard'],
    ['node:test', '--test-shard'],
  ] as const)('two shards of %s run each test once', async ([runner, flag]) => {
    const first = await runLogged({ runner, flags: [`${flag}=1/2`] });
    const second = await runLogged({ runner, flags: [`${flag}=2/2`] });
    expect([first.tests.length, second.tests.length]).not.toContain(0);
    expectIntact([...first.tests, ...second.tests]);
  });
}
