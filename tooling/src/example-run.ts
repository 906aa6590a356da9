import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cp, mkdtemp, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { root } from './packages.ts';

/** The adapters, by the end of their package's name. */
export const ENGINES: readonly string[] = ['sinon', 'jest', 'tsmockito', 'vitest', 'node'];

export interface ExampleRun {
  readonly engine: string;
  readonly passed: number;
  /** The message of each failure, by the name of its test. */
  readonly failures: Readonly<Record<string, string>>;
  readonly seconds: number;
}

interface VitestReport {
  readonly numPassedTests: number;
  readonly testResults: readonly {
    readonly name: string;
    readonly message: string;
    readonly assertionResults: readonly { readonly title: string; readonly failureMessages: string[] }[];
  }[];
}

const vitest = join(dirname(createRequire(import.meta.url).resolve('vitest/package.json')), 'vitest.mjs');

/** Runs the tests of the example in `folder` on one engine. */
export async function runExample(folder: string, engine: string): Promise<ExampleRun> {
  const scratch = await mkdtemp(join(tmpdir(), 'semantic-mocking-example-'));
  try {
    const file = join(scratch, 'report.json');
    const start = performance.now();
    // Starting a worker for each file takes far longer than the tests.
    const flags = ['--no-isolate', '--maxWorkers=1', '--reporter=json', `--outputFile=${file}`];
    const child = spawn(process.execPath, [vitest, 'run', ...flags], {
      cwd: folder,
      env: { ...process.env, ENGINE: engine, NO_COLOR: '1' },
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    const [exitCode] = (await once(child, 'exit')) as [number];
    const seconds = (performance.now() - start) / 1000;
    const report = JSON.parse(await readFile(file, 'utf8')) as VitestReport;
    const failures = failuresOf(report);
    if (exitCode !== 0 && failures.length === 0) failures.push(['Vitest', `It ended with code ${exitCode}.`]);
    return { engine, passed: report.numPassedTests, failures: Object.fromEntries(failures), seconds };
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

/** Gives `use` a copy of the example whose application has these edits. */
export async function withBrokenCopy<Result>(
  edits: readonly (readonly [file: string, from: string, to: string])[],
  use: (folder: string) => Promise<Result>,
): Promise<Result> {
  const scratch = await mkdtemp(join(tmpdir(), 'semantic-mocking-broken-'));
  try {
    const copy = join(scratch, 'examples');
    await cp(join(root, 'examples'), copy, {
      recursive: true,
      filter: path => !path.endsWith('node_modules'),
    });
    await symlink(join(root, 'node_modules'), join(scratch, 'node_modules'));
    await symlink(join(root, 'examples/node_modules'), join(copy, 'node_modules'));
    for (const [file, from, to] of edits) {
      const path = join(copy, 'src/app', file);
      const source = await readFile(path, 'utf8');
      if (!source.includes(from)) throw new Error(`${file} no longer holds ${from}`);
      await writeFile(path, source.replace(from, to));
    }
    return await use(copy);
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

function failuresOf({ testResults }: VitestReport): [string, string][] {
  const all = testResults.flatMap(({ name, message, assertionResults }): [string, string][] => [
    [name, message],
    ...assertionResults.map(({ title, failureMessages }): [string, string] => [
      title,
      failureMessages.join('\n'),
    ]),
  ]);
  return all
    .filter(([, message]) => message !== '')
    .map(([name, message]) => [name, message.replace(/\n {4}at .*/g, '')]);
}
