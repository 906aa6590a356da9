import { namesIn } from '../files/paths.ts';
import { lists, manifestIn, projectFoldersUpFrom } from './manifests.ts';

export const RUNNERS = ['Vitest', 'Jest', 'Mocha', 'Jasmine', 'node:test'] as const;

/** A test runner that has a set-up line. */
export type Runner = (typeof RUNNERS)[number];

interface Signs {
  readonly inTest: RegExp;
  readonly inScript: RegExp;
  readonly configName?: RegExp;
  readonly packages: readonly string[];
}

const SIGNS: Record<Runner, Signs> = {
  Vitest: {
    inTest: /['"]vitest(?:-mock-extended)?['"]|\bvi\.(?:fn|spyOn|mock)\b/,
    inScript: /\bvitest\b/,
    configName: /^vitest\.config\./,
    packages: ['vitest'],
  },
  Jest: {
    inTest: /['"]@jest\/globals['"]|\bjest\.(?:fn|spyOn|mock)\b/,
    inScript: /\bjest\b/,
    configName: /^jest\.config\./,
    packages: ['jest', 'ts-jest'],
  },
  Mocha: { inTest: /['"]mocha['"]/, inScript: /mocha\b/, configName: /^\.mocharc\./, packages: ['mocha'] },
  Jasmine: { inTest: /['"]jasmine['"]/, inScript: /\bjasmine\b/, packages: ['jasmine', 'jasmine-core'] },
  'node:test': { inTest: /['"]node:test['"]/, inScript: /\s--test(?![\w-])/, packages: [] },
};

/** Tells the runner by what the tests use, then by the nearest folder that runs, configures or lists one. */
export function runnerOf(folder: string, tests: readonly string[]): Runner | undefined {
  const used = runnerWith(({ inTest }) => tests.some(text => inTest.test(text)));
  if (used) return used;
  for (const above of projectFoldersUpFrom(folder)) {
    const manifest = manifestIn(above);
    const scripts = manifest?.scripts ?? {};
    const found =
      runnerWith(({ inScript }) => inScript.test(scripts['test'] ?? '')) ??
      runnerWith(({ configName }) => namesIn(above).some(name => configName?.test(name))) ??
      runnerWith(({ inScript }) => inScript.test(Object.values(scripts).join('\n'))) ??
      runnerWith(({ packages }) => packages.some(name => lists(manifest, name)));
    if (found) return found;
  }
  return undefined;
}

function runnerWith(fits: (signs: Signs) => boolean): Runner | undefined {
  return RUNNERS.find(runner => fits(SIGNS[runner]));
}
