import { createFunctionsProject } from '../functions-project.ts';
import { ADAPTERS, type AdapterName } from '../checkout.ts';
import type { Project } from '../project.ts';
import { createRunnersProject, FORMATS, testFiles } from '../runners-project.ts';
import {
  requireOutcomesAsNamed,
  requireSuccess,
  runTests,
  testsThat,
  type Run,
  type Runner,
} from '../runners.ts';
import { succeed } from '../succeed.ts';
import {
  behaviour,
  conformance,
  engineLoads,
  jestResets,
  NODE_RUNNERS,
  scopes,
  USUAL_SET_UP,
  vitestResets,
} from '../suites.ts';
import { ENGINES, PINNED, pinned, PLAIN_RUNNERS, RUNNERS } from '../versions.ts';
import { findChromium, inChromium } from './chromium.ts';
import type { Cell, Check, Environment, Row } from './environment.ts';
import { ALL_ENGINES, JEST, newest, oldest, OLDEST_IN_FULL, VITEST } from './peers.ts';

const FEATURES = 'runner features';
const EVERYTHING = [...ALL_ENGINES, 'jest', 'vitest'];
const SHOWN = ['sinon', 'ts-mockito', 'jest', 'vitest'];
const BROWSER_MODE = [`@vitest/browser-playwright@${PINNED.vitest}`, 'playwright@1'];
const ENGINE_ADAPTERS = ADAPTERS.filter(adapter => adapter !== 'node');
const FORK = '@typestrong/ts-mockito';
const NO_SPY_FOR_JEST =
  'ES modules only: `@vitest/spy` has no CommonJS build, and Jest can `require` it only from Node 24.9.';

/** Passes if all runs do. A skipped test must be a conformance case that says what it lacks. */
function passing(runs: () => readonly Run[], ...limits: string[]): Check {
  return async project => {
    const lacking = new Set<string>();
    for (const run of runs()) {
      for (const { name } of testsThat('skipped', requireSuccess(await runTests(project, run)))) {
        const need = /\(not run: needs (.+)\)$/.exec(name)?.[1];
        if (!need) throw new Error(`A test was skipped: ${name}`);
        lacking.add(`The cases that need ${need} do not run.`);
      }
    }
    return [...limits, ...lacking];
  };
}

function conforms(adapter: AdapterName, runner: Runner): Check {
  const formats = FORMATS.filter(format => engineLoads(adapter, runner, format));
  const limits = formats.length < FORMATS.length ? [NO_SPY_FOR_JEST] : [];
  return passing(() => formats.map(format => conformance(adapter, runner, format)), ...limits);
}

function features(runner: Runner): Check {
  const resets =
    runner === 'Jest'
      ? FORMATS.map(format => jestResets(format))
      : runner === 'Vitest'
        ? [vitestResets()]
        : [];
  const limits =
    runner === 'Bun'
      ? ["Bun does not tell `wrapTest` a test's name, so the tests of names are left out."]
      : [];
  const passes = passing(() => [...FORMATS.map(format => behaviour(runner, format)), ...resets], ...limits);
  return async project => {
    requireOutcomesAsNamed(await runTests(project, scopes(runner)));
    return passes(project);
  };
}

function row(
  runner: Runner,
  adapters: readonly AdapterName[] = ADAPTERS,
  more: Record<string, Cell> = {},
): Row {
  const { cells } = conformanceRow(runner, adapters);
  return { title: runner, cells: { ...cells, [FEATURES]: features(runner), ...more } };
}

function conformanceRow(runner: Runner, adapters: readonly AdapterName[]): Row {
  return {
    title: runner,
    cells: Object.fromEntries(adapters.map(adapter => [adapter, conforms(adapter, runner)])),
  };
}

/** The conformance suite with a DOM's globals, which replace some of Node's. */
function withDom(name: string, jestEnvironment: string): Environment {
  const configs = {
    Vitest: { environment: name },
    Jest: { testEnvironment: jestEnvironment, testEnvironmentOptions: { customExportConditions: ['node'] } },
  };
  const cell = (adapter: AdapterName, runner: 'Vitest' | 'Jest'): Check =>
    passing(() => [{ ...conformance(adapter, runner, 'esm'), config: configs[runner] }]);
  return {
    name,
    install: () => createRunnersProject([...ENGINES, ...pinned('vitest', 'jest'), name, jestEnvironment]),
    shown: [name, jestEnvironment],
    rows: (['Vitest', 'Jest'] as const).map(runner => ({
      title: runner,
      cells: Object.fromEntries(ADAPTERS.map(adapter => [adapter, cell(adapter, runner)])),
    })),
  };
}

/** npm's `node` package puts its runtime first on the project's path. */
async function installOnNode(major: number, packages: readonly string[]): Promise<Project> {
  const project = await createRunnersProject([`node@${major}`, ...packages]);
  const version = await succeed(project, 'node', '--version');
  if (version.startsWith(`v${major}.`)) return project;
  await project.remove();
  throw new Error(`The project runs on Node ${version.trim()}, not on ${major}.`);
}

/** Jest requires an ES module through the same experimental API with which it imports one. */
const requiresSpy = passing(() =>
  FORMATS.map(format => ({
    ...conformance('vitest', 'Jest', format),
    env: { NODE_OPTIONS: '--experimental-vm-modules' },
  })),
);

const spiesOnFunctionsInChromium: Check = async project => {
  const { exitCode, output } = await project.run('vitest', ['run', 'anywhere'], { CHROMIUM: findChromium() });
  if (exitCode !== 0) throw new Error(output);
  return [];
};

function newestOnNode(major: number): Environment {
  return {
    name: `node-${major}`,
    install: () => installOnNode(major, [...newest(EVERYTHING), ...PLAIN_RUNNERS]),
    shown: ['node', ...SHOWN],
    rows: NODE_RUNNERS.map(runner =>
      row(runner, ADAPTERS, runner === 'Jest' && major >= 24 ? { vitest: requiresSpy } : {}),
    ),
  };
}

const browserFeatures = (): Run[] => [
  vitestResets(),
  {
    runner: 'Vitest',
    files: testFiles('esm', 'jest-like/expect', 'jest-like/doubles', 'vitest/fixtures'),
    setUp: USUAL_SET_UP.Vitest,
  },
];

export const RUNTIMES: readonly Environment[] = [
  {
    name: 'pinned',
    install: () => createRunnersProject([...ENGINES, ...RUNNERS]),
    shown: [...SHOWN, 'mocha', 'jasmine'],
    rows: NODE_RUNNERS.map(runner => row(runner)),
  },
  {
    name: 'older',
    install: () =>
      createRunnersProject([
        ...OLDEST_IN_FULL,
        'jest@29.7.0',
        'vitest@3.0.0',
        'jasmine@5.1.0',
        ...pinned('@jasminejs/reporters'),
      ]),
    shown: [...SHOWN, 'jasmine'],
    rows: (['Vitest', 'Jest', 'Jasmine'] as const).map(runner => row(runner, ENGINE_ADAPTERS)),
  },
  {
    name: 'oldest-engines',
    install: () =>
      createRunnersProject([...oldest(['sinon', 'ts-mockito', 'jest-mock', ...VITEST]), ...pinned('mocha')]),
    shown: ['sinon', 'ts-mockito', 'jest-mock', 'vitest'],
    rows: [conformanceRow('Mocha', ENGINE_ADAPTERS), conformanceRow('Vitest', ['vitest'])],
  },
  {
    name: 'second-oldest',
    install: () => createRunnersProject(['sinon@15', ...oldest(JEST, 28), ...oldest(VITEST, 2)]),
    shown: ['sinon', 'jest', 'vitest'],
    rows: [conformanceRow('Vitest', ['sinon', 'vitest']), conformanceRow('Jest', ['sinon', 'jest'])],
  },
  {
    name: 'first-of-major',
    // Vitest 4.0.0 accepts later Vites, but cannot run any test on them.
    install: () => createRunnersProject([...oldest(JEST, 30), ...oldest(VITEST, 4), 'vite@7.1']),
    shown: ['jest', 'vitest'],
    rows: [row('Vitest', ['vitest']), row('Jest', ['jest'])],
  },
  {
    name: 'first-vitest-5',
    install: () => installOnNode(22, oldest(VITEST, 5)),
    shown: ['node', 'vitest'],
    rows: [row('Vitest', ['vitest'])],
  },
  newestOnNode(22),
  newestOnNode(24),
  {
    name: 'fork',
    install: () => createRunnersProject([...ENGINES, ...RUNNERS, `${FORK}@2`]),
    shown: [FORK],
    rows: NODE_RUNNERS.map(runner => ({
      title: runner,
      cells: { tsmockito: passing(() => FORMATS.map(format => conformance('fork', runner, format))) },
    })),
  },
  {
    name: 'bun',
    install: () => createRunnersProject([...ENGINES, 'bun@1']),
    shown: ['bun'],
    rows: [
      row('Bun', ADAPTERS, {
        jest: {
          cannotRun:
            'Bun runs `jest-mock` in sloppy mode, where an `undefined` receiver becomes the global object. Three cases about receivers fail.',
        },
      }),
    ],
  },
  {
    name: 'deno',
    install: () => createRunnersProject([...ENGINES, 'deno@2']),
    shown: ['deno'],
    rows: [
      {
        title: 'Deno',
        cells: {
          ...conformanceRow('Deno', ENGINE_ADAPTERS).cells,
          node: {
            cannotRun: "Deno's `node:test` mock takes no stub after its `restore`, so one native case fails.",
          },
        },
      },
    ],
  },
  withDom('jsdom', 'jest-environment-jsdom'),
  withDom('happy-dom', '@happy-dom/jest-environment'),
  {
    name: 'chromium',
    install: () => createRunnersProject([...ENGINES, ...pinned('vitest'), ...BROWSER_MODE]),
    shown: ['vitest', 'playwright'],
    rows: [
      {
        title: 'Vitest',
        cells: {
          ...Object.fromEntries(
            ADAPTERS.map(a => [a, passing(() => [inChromium(conformance(a, 'Vitest', 'esm'))])]),
          ),
          node: { cannotRun: 'The runtime has no `node:test`.' },
          [FEATURES]: passing(() => browserFeatures().map(inChromium)),
        },
      },
    ],
  },
  {
    name: 'chromium-transform',
    install: () => createFunctionsProject([...pinned('vitest'), ...BROWSER_MODE]),
    shown: ['vitest', 'playwright'],
    rows: [{ title: 'Vitest', cells: { [FEATURES]: spiesOnFunctionsInChromium } }],
  },
];
