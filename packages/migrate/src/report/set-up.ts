import type { Engine } from '../conversion/result.ts';
import { adapterPackage, adaptersOf, ALL_IN_ONE, hasPackage, type AdapterName } from '../project/library.ts';
import { RUNNERS, type Runner } from '../project/runner.ts';

/** What a project must add for converted tests to run. */
export interface SetUp {
  /** The module that selects the engine. */
  readonly adapter: string;
  /** The packages that are still missing. */
  readonly install: readonly string[];
  /** One line, or one for each runner if the project's is unknown. */
  readonly lines: readonly { readonly runner: Runner; readonly where: string; readonly line: string }[];
}

/** What is known of the converted tests of one project. */
export interface ConvertedProject {
  readonly folder: string;
  readonly importFrom: string;
  readonly engines: ReadonlySet<Engine>;
  readonly runner: Runner | undefined;
}

const PLACES: Record<Runner, { readonly where: string; readonly line: (adapter: string) => string }> = {
  Vitest: { where: '`test` in the Vitest config', line: adapter => `setupFiles: ['${adapter}']` },
  Jest: { where: 'the Jest config', line: adapter => `setupFiles: ['${adapter}']` },
  Mocha: { where: "Mocha's command line", line: adapter => `--require ${adapter}` },
  Jasmine: { where: 'the Jasmine config', line: adapter => `requires: ['${adapter}']` },
  'node:test': { where: 'the command line of node --test', line: adapter => `--import ${adapter}` },
};

const ENGINE_PACKAGES: Record<AdapterName, readonly string[]> = {
  sinon: ['sinon'],
  jest: ['jest-mock'],
  vitest: ['@vitest/spy'],
  tsmockito: ['ts-mockito'],
  node: [],
};

/** Advises the adapter that the project has, or else that of its old engine. */
export function setUpOf(project: ConvertedProject): SetUp {
  const { folder, importFrom, runner } = project;
  const isAllInOne = importFrom.split('/')[0] === ALL_IN_ONE;
  const fitting = fittingAdapter(project);
  const present = isAllInOne ? [] : adaptersOf(folder);
  const name = present.includes(fitting) ? fitting : (present[0] ?? fitting);
  const adapter = isAllInOne ? `${ALL_IN_ONE}/${name}` : adapterPackage(name);
  const library = isAllInOne
    ? [ALL_IN_ONE]
    : [importFrom, adapter].filter(from => from.startsWith('@semantic-mocking/'));
  return {
    adapter,
    install: [...new Set([...library, ...ENGINE_PACKAGES[name]])].filter(
      needed => !hasPackage(needed, folder),
    ),
    lines: (runner ? [runner] : RUNNERS).map(each => ({
      runner: each,
      where: PLACES[each].where,
      line: PLACES[each].line(adapter),
    })),
  };
}

function fittingAdapter({ engines, runner }: ConvertedProject): AdapterName {
  const ofRunner = ({ Vitest: 'vitest', Jest: 'jest' } as Partial<Record<string, AdapterName>>)[runner ?? ''];
  // Settings such as `clearMocks` reach only the adapter of the runner's own mocks.
  if (engines.has('vitest') || engines.has('jest'))
    return ofRunner ?? (engines.has('vitest') ? 'vitest' : 'jest');
  if (engines.has('sinon')) return 'sinon';
  if (engines.has('ts-mockito')) return 'tsmockito';
  // The fork of ts-mockito has no adapter that a set-up line could name.
  return ofRunner ?? 'node';
}
