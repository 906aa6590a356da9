import type { AdapterName } from './checkout.ts';
import { testFiles, type Format } from './runners-project.ts';
import type { Run, Runner } from './runners.ts';

// The runs that `npm test` makes on the pinned versions, and the matrix on others.

export const NODE_RUNNERS = ['Vitest', 'Jest', 'Mocha', 'Jasmine', 'node:test'] as const;

/** The set-up line that a user of each runner would write. */
export const USUAL_SET_UP: Record<Runner, readonly string[]> = {
  Vitest: [adapterPackage('vitest')],
  Jest: [adapterPackage('jest')],
  Mocha: [adapterPackage('sinon')],
  Jasmine: [adapterPackage('sinon')],
  'node:test': [adapterPackage('node')],
  Bun: [adapterPackage('sinon')],
  Deno: [adapterPackage('sinon')],
};

const BEHAVIOUR: Record<Runner, readonly string[]> = {
  Vitest: ['any-runner', 'jest-like'],
  Jest: ['any-runner', 'jest-like', 'done', 'jest/table-with-done'],
  Mocha: ['any-runner', 'done', 'mocha'],
  Jasmine: ['any-runner', 'done', 'jasmine'],
  'node:test': ['any-runner', 'done', 'node'],
  Deno: [],
  // Bun tells a test function nothing of its name, which the other files check.
  Bun: ['set-up', 'commonjs-exports', 'node-values', 'sinon-timers'].map(name => `any-runner/${name}`),
};

const SCOPES: Record<Runner, readonly string[]> = {
  Vitest: ['any-runner', 'each', 'concurrent', 'vitest'],
  Jest: ['any-runner', 'each', 'concurrent', 'done', 'jest'],
  Mocha: ['any-runner', 'done', 'mocha'],
  Jasmine: ['any-runner', 'done', 'jasmine'],
  'node:test': ['any-runner', 'done', 'node'],
  Bun: ['each', 'done'],
  Deno: [],
};

type NodeRunner = (typeof NODE_RUNNERS)[number];

const GUARD: Record<NodeRunner, readonly string[]> = {
  Vitest: ['teardown', 'vitest', 'jest-like'],
  Jest: ['teardown', 'jest', 'jest-like'],
  Mocha: ['teardown', 'mocha'],
  Jasmine: ['jasmine'],
  'node:test': ['teardown', 'node'],
};

export function adapterPackage(adapter: AdapterName): string {
  return `@semantic-mocking/adapter-${adapter}`;
}

/** `@vitest/spy` is an ES module, and Jest's `require` cannot load one before Node 24.9. */
export function engineLoads(adapter: AdapterName, runner: Runner, format: Format): boolean {
  return !(adapter === 'vitest' && runner === 'Jest' && format === 'cjs');
}

/** The whole conformance suite, with the engine's native driver. */
export function conformance(adapter: AdapterName | 'fork', runner: Runner, format: Format): Run {
  return { runner, files: testFiles(format, `conformance/${adapter}`) };
}

/** The library together with the runner's own `expect`, timers, hooks and kinds of test. */
export function behaviour(runner: Runner, format: Format): Run {
  const selections = [...BEHAVIOUR[runner]];
  if (format === 'esm' && runner === 'Vitest') selections.push('vitest/fixtures', 'vitest/module-factory');
  // Vitest gives a test imitations of namespaces, which can be patched.
  if (format === 'esm' && runner !== 'Vitest') selections.push('native-modules');
  return { runner, files: testFiles(format, ...selections), setUp: USUAL_SET_UP[runner] };
}

/** Wrapped tests of every kind, of which many must fail. Their names say how. */
export function scopes(runner: Runner): Run {
  const files = testFiles('esm', ...SCOPES[runner].map(name => `scopes/${name}`));
  return { runner, files, setUp: USUAL_SET_UP[runner] };
}

/** Tests under `guardTests`, by its documented set-up line. Many must fail, and their names say how. */
export function guarded(runner: NodeRunner, names: string[] = ['any-runner', ...GUARD[runner]]): Run {
  const files = testFiles('esm', ...names.map(name => `guard/${name}`));
  return underGuard({ runner, files }, runner === 'Mocha' ? 'mocha-set-up' : 'set-up');
}

/** The conformance suite, under a guard with all its settings. */
export function guardedConformance(runner: NodeRunner): Run {
  return underGuard(conformance('sinon', runner, 'esm'), 'strict-set-up');
}

function underGuard({ runner, files }: Run, setUpFile: string): Run {
  const run = { runner, files, setUp: USUAL_SET_UP[runner] };
  const guard = `./esm/guard/${setUpFile}.js`;
  if (runner === 'Jest') return { ...run, config: { setupFilesAfterEnv: [guard] } };
  if (runner === 'Jasmine') return { ...run, flags: [`--helper=${guard}`] };
  return { ...run, setUp: [...run.setUp, guard] };
}

export function jestResets(format: Format, config: Run['config'] = {}): Run {
  return {
    runner: 'Jest',
    files: testFiles(format, 'jest/own-mocker'),
    setUp: USUAL_SET_UP.Jest,
    config: { resetMocks: true, ...config },
  };
}

export function vitestResets(config: Run['config'] = {}): Run {
  return {
    runner: 'Vitest',
    files: testFiles('esm', 'vitest/own-mocker'),
    setUp: USUAL_SET_UP.Vitest,
    config: { mockReset: true, globals: false, ...config },
  };
}
