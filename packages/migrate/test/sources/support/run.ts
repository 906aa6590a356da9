import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import * as library from '@semantic-mocking/abstractions';
import * as chai from 'chai';
import { expect } from 'expect';
import { ModuleMocker } from 'jest-mock';
import sinonChai from 'sinon-chai';
import { ts } from 'ts-morph';
import * as vitest from 'vitest';
import * as vitestMockExtended from 'vitest-mock-extended';
import { LIBRARY } from './compile.ts';

chai.use(sinonChai);
const requireInstalled = createRequire(import.meta.url);

type Body = () => unknown;
const HOOKS = ['beforeAll', 'beforeEach', 'afterEach', 'afterAll'] as const;
type Suite = Record<(typeof HOOKS)[number], Body[]> & { items: (Suite | [string, Body])[] };

const newSuite = (): Suite => ({ beforeAll: [], beforeEach: [], afterEach: [], afterAll: [], items: [] });

export interface Surroundings {
  /** What to load in place of a package, such as another version of it. */
  readonly modules?: Readonly<Record<string, unknown>> | undefined;
  /** As under Vitest's `mockReset: true`. */
  readonly resetsMocks?: boolean;
}

/** Runs a test file, after its set-up files, in this process, with the real libraries. It gives each test's error, or `undefined`. */
export async function run(
  texts: ReadonlyMap<string, string>,
  entries: readonly string[],
  { modules = {}, resetsMocks }: Surroundings,
): Promise<Map<string, unknown>> {
  const root = newSuite();
  let current = root;
  const runner = {
    ...Object.fromEntries(HOOKS.map(hook => [hook, (body: Body) => current[hook].push(body)])),
    it: (title: string, body: Body) => current.items.push([title, body]),
    describe(_title: string, body: Body) {
      const outer = current;
      outer.items.push((current = newSuite()));
      body();
      current = outer;
    },
  };
  if (resetsMocks) root.beforeEach.push(() => vitest.vi.resetAllMocks());
  const load = loader(texts, runner, modules);
  for (const entry of entries) {
    const { mochaHooks = {} } = load(entry) as { mochaHooks?: Partial<Record<(typeof HOOKS)[number], Body>> };
    for (const hook of HOOKS) root[hook].push(...(mochaHooks[hook] ? [mochaHooks[hook]] : []));
  }
  const results = new Map<string, unknown>();
  await runSuite(root, [], results);
  library.restoreAll();
  // Jest's `expect` shares this state with the Vitest that runs these tests.
  expect.setState({ expectedAssertionsNumber: null });
  return results;
}

function loader(
  texts: ReadonlyMap<string, string>,
  runner: object,
  others: object,
): (path: string) => unknown {
  const mocker = new ModuleMocker(globalThis);
  const methods = ['fn', 'spyOn', 'mocked', 'clearAllMocks', 'resetAllMocks', 'restoreAllMocks'] as const;
  const jest = {
    ...Object.fromEntries(methods.map(name => [name, mocker[name].bind(mocker)])),
    mock() {},
    useFakeTimers() {},
  };
  const modules = new Map<string, unknown>([
    [LIBRARY, library],
    ['chai', chai],
    ['vitest', { vi: vitest.vi, expect: vitest.expect }],
    ['vitest-mock-extended', vitestMockExtended],
    ['@jest/globals', { jest, expect }],
    ...Object.entries(others),
  ]);
  const load = (path: string): unknown => {
    if (modules.has(path)) return modules.get(path);
    const source = texts.get(path);
    const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
    const code =
      source === undefined
        ? readFileSync(path, 'utf8')
        : ts.transpileModule(source, { compilerOptions }).outputText;
    const module = { exports: {} };
    const require = (name: string) => {
      if (modules.has(name)) return modules.get(name);
      if (source !== undefined && name.startsWith('.')) return load(posix.join(posix.dirname(path), name));
      // These packages must get this run's `jest`, so they are loaded here too.
      const resolver = source === undefined ? createRequire(path) : requireInstalled;
      return name.startsWith('.') || ['jest-mock-extended', '@golevelup/ts-jest'].includes(name)
        ? load(resolver.resolve(name))
        : resolver(name);
    };
    // oxlint-disable-next-line typescript/no-implied-eval
    new Function('module', 'exports', 'require', ...Object.keys(runner), code)(
      module,
      module.exports,
      require,
      ...Object.values(runner),
    );
    modules.set(path, module.exports);
    return module.exports;
  };
  return load;
}

async function runSuite(suite: Suite, outer: readonly Suite[], results: Map<string, unknown>): Promise<void> {
  const suites = [...outer, suite];
  const all = async (bodies: readonly Body[]) => {
    for (const body of bodies) await body();
  };
  await all(suite.beforeAll);
  for (const item of suite.items) {
    if (!Array.isArray(item)) {
      await runSuite(item, suites, results);
      continue;
    }
    const error = await all([...suites.flatMap(each => each.beforeEach), item[1]]).catch(
      (thrown: unknown) => thrown,
    );
    await all(suites.toReversed().flatMap(each => each.afterEach));
    results.set(item[0], error);
  }
  await all(suite.afterAll);
}
