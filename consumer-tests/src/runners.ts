import { randomUUID } from 'node:crypto';
import type { Outcome, Project } from './project.ts';
import { parseJestResults, parseJUnit, type TestResult } from './results.ts';

export type Runner = 'Vitest' | 'Jest' | 'Mocha' | 'Jasmine' | 'node:test' | 'Bun' | 'Deno';

/** One start of a runner. */
export interface Run {
  readonly runner: Runner;
  readonly files: readonly string[];
  /** Modules that load before the tests, by the runner's documented set-up line. */
  readonly setUp?: readonly string[];
  /** Jest's or Jasmine's configuration, or the `test` section of Vitest's. */
  readonly config?: Readonly<Record<string, unknown>>;
  /** For Vitest: a module whose default export has the settings that JSON cannot hold. */
  readonly configModule?: string;
  readonly flags?: readonly string[];
  readonly env?: NodeJS.ProcessEnv;
}

export interface Report extends Outcome {
  readonly tests: readonly TestResult[];
}

interface Driver {
  /** Runs with the runner's usual output, and has it write its results to `<scratch>.results`. */
  start(project: Project, run: Run, scratch: string): Promise<Outcome>;
  parse(results: string): TestResult[];
}

// The conformance suite has cases with a million values, and a busy machine must not fail them.
const TIMEOUT = 120_000;

const DRIVERS: Record<Runner, Driver> = {
  Vitest: {
    async start(project, { files, setUp = [], config, configModule, flags = [], env }, scratch) {
      const test = {
        include: files,
        setupFiles: setUp,
        globals: true,
        testTimeout: TIMEOUT,
        reporters: ['default', 'json'],
        outputFile: { json: `${scratch}.results` },
        ...config,
      };
      const more = configModule ? `import more from '${configModule}';` : 'const more = {};';
      // Runs share the project, and must not share Vite's cache.
      const settings = `{ cacheDir: 'node_modules/.${scratch}', test: { ...${JSON.stringify(test)}, ...more } }`;
      await project.write(`${scratch}.config.mjs`, `${more}\nexport default ${settings};`);
      return project.run('vitest', ['run', `--config=${scratch}.config.mjs`, ...flags], env);
    },
    parse: parseJestResults,
  },
  Jest: {
    start(project, { files, setUp = [], config, flags = [], env }, scratch) {
      const usesModules = files.some(file => file.startsWith('esm/'));
      const settings = {
        testMatch: files.map(file => `<rootDir>/${file}`),
        setupFiles: [...(usesModules ? ['./tools/jest-global.js'] : []), ...setUp],
        transform: {},
        testTimeout: TIMEOUT,
        maxWorkers: 1,
        cacheDirectory: `<rootDir>/${scratch}.cache`,
        ...config,
      };
      const args = [
        `--config=${JSON.stringify(settings)}`,
        '--json',
        `--outputFile=${scratch}.results`,
        ...flags,
      ];
      return project.run('jest', args, {
        ...(usesModules && { NODE_OPTIONS: '--experimental-vm-modules' }),
        ...env,
      });
    },
    parse: parseJestResults,
  },
  Mocha: {
    start(project, { files, setUp = [], flags = [], env }, scratch) {
      const reporter = [
        '--reporter=./tools/mocha-reporter.cjs',
        `--reporter-option=output=${scratch}.results`,
      ];
      const required = setUp.flatMap(module => ['--require', module]);
      return project.run(
        'mocha',
        [...reporter, `--timeout=${TIMEOUT}`, ...required, ...flags, ...files],
        env,
      );
    },
    parse: results => JSON.parse(results) as TestResult[],
  },
  Jasmine: {
    async start(project, { files, setUp = [], config, flags = [], env }, scratch) {
      const settings = {
        spec_files: files,
        requires: setUp,
        helpers: ['tools/jasmine-timeout.js'],
        // Many tests look at what the one before has left, and the two formats have the same names.
        env: { random: false, forbidDuplicateNames: false },
        ...config,
      };
      await project.write(`${scratch}.config.json`, JSON.stringify(settings));
      const args = [`--config=${scratch}.config.json`, '--reporter=./tools/jasmine-reporter.js', ...flags];
      return project.run('jasmine', args, { RESULTS: `${scratch}.results`, TIMEOUT: `${TIMEOUT}`, ...env });
    },
    parse: results => JSON.parse(results) as TestResult[],
  },
  'node:test': {
    start(project, { files, setUp = [], flags = [], env }, scratch) {
      const reporters = [
        ['--test-reporter=spec', '--test-reporter-destination=stdout'],
        ['--test-reporter=./tools/node-reporter.js', `--test-reporter-destination=${scratch}.results`],
      ].flat();
      const imports = ['./tools/node-globals.js', ...setUp].flatMap(module => ['--import', module]);
      return project.run('node', ['--test', ...reporters, ...imports, ...flags, ...files], env);
    },
    parse: results => JSON.parse(results) as TestResult[],
  },
  Bun: {
    start(project, { files, setUp = [], flags = [], env }, scratch) {
      const reporter = ['--reporter=junit', `--reporter-outfile=${scratch}.results`];
      const preloads = setUp.flatMap(module => ['--preload', module]);
      const paths = files.map(file => `./${file}`);
      return project.run(
        'bun',
        ['test', ...reporter, `--timeout=${TIMEOUT}`, ...preloads, ...flags, ...paths],
        env,
      );
    },
    parse: parseJUnit,
  },
  Deno: {
    async start(project, { files, setUp = [], flags = [], env }, scratch) {
      const modules = ['./tools/node-globals.js', ...setUp, ...files.map(file => `./${file}`)];
      await project.write(`${scratch}.js`, modules.map(module => `import '${module}';`).join('\n'));
      const args = [
        'test',
        '--allow-all',
        '--no-check',
        `--junit-path=${scratch}.results`,
        ...flags,
        `${scratch}.js`,
      ];
      return project.run('deno', args, { DENO_NO_UPDATE_CHECK: '1', ...env });
    },
    parse: parseJUnit,
  },
};

/** Runs test files in a copy of the project `runners`. A failing test is part of the report. */
export async function runTests(project: Project, run: Run): Promise<Report> {
  const scratch = `run-${randomUUID()}`;
  const driver = DRIVERS[run.runner];
  const outcome = await driver.start(project, run, scratch);
  const results = await project.read(`${scratch}.results`).catch((cause: unknown) => {
    throw new Error(`${run.runner} wrote no results:\n${outcome.output}`, { cause });
  });
  return { ...outcome, tests: driver.parse(results) };
}

export function testsThat(status: TestResult['status'], { tests }: Report): TestResult[] {
  return tests.filter(test => test.status === status);
}

/** Throws unless the runner ran tests and all of them passed. */
export function requireSuccess(report: Report): Report {
  const failed = testsThat('failed', report);
  if (failed.length > 0)
    throw new Error(failed.map(({ name, failure }) => `${name}\n${failure}`).join('\n\n'));
  if (report.exitCode !== 0) throw new Error(`The runner exited with ${report.exitCode}:\n${report.output}`);
  if (testsThat('passed', report).length === 0) throw new Error(`No test ran:\n${report.output}`);
  return report;
}

/**
 * Throws unless each test whose name holds `[fails: pattern]` failed with that pattern, each that holds `[skips]`
 * was skipped, and all others passed.
 */
export function requireOutcomesAsNamed(report: Report): Report {
  const wrong = report.tests.filter(({ name, status, failure }) => {
    const text = /\[fails: (.+)\]/.exec(name)?.[1];
    if (text === undefined) return status !== (name.includes('[skips]') ? 'skipped' : 'passed');
    return status !== 'failed' || !new RegExp(text, 'i').test(failure.replaceAll(/^\s+at .*/gm, ''));
  });
  if (wrong.length > 0)
    throw new Error(wrong.map(({ name, status, failure }) => `${name}: ${status}\n${failure}`).join('\n\n'));
  // A file that does not load has no tests to judge.
  if (/Failed Suites|Test suite failed to run|Unhandled Errors|Suite error/.test(report.output))
    throw new Error(`Something failed outside the tests:\n${report.output}`);
  if (testsThat('failed', report).length === 0) throw new Error(`No test failed:\n${report.output}`);
  return report;
}
