import { lists, manifestIn, projectFoldersUpFrom } from './manifests.ts';

export const RUNNERS = ['Vitest', 'Jest', 'Mocha', 'Jasmine', 'node:test'] as const;

/** A test runner that has a set-up line. */
export type Runner = (typeof RUNNERS)[number];

const SIGNS: Record<
  Runner,
  { readonly imported: RegExp; readonly run: RegExp; readonly packages: string[] }
> = {
  Vitest: { imported: /['"]vitest(?:-mock-extended)?['"]/, run: /\bvitest\b/, packages: ['vitest'] },
  Jest: { imported: /['"]@jest\/globals['"]/, run: /\bjest\b/, packages: ['jest', 'ts-jest'] },
  Mocha: { imported: /['"]mocha['"]/, run: /mocha\b/, packages: ['mocha'] },
  Jasmine: { imported: /['"]jasmine['"]/, run: /\bjasmine\b/, packages: ['jasmine', 'jasmine-core'] },
  'node:test': { imported: /['"]node:test['"]/, run: /\s--test(?![\w-])/, packages: [] },
};

/** Tells the runner by what the tests import, then by the nearest package.json that runs or lists one. */
export function runnerOf(folder: string, tests: readonly string[]): Runner | undefined {
  const imported = RUNNERS.find(runner => tests.some(text => SIGNS[runner].imported.test(text)));
  if (imported) return imported;
  for (const manifest of projectFoldersUpFrom(folder).map(manifestIn)) {
    const scripts = manifest?.scripts ?? {};
    const runBy = (script = ''): Runner | undefined => RUNNERS.find(runner => SIGNS[runner].run.test(script));
    const found =
      runBy(scripts['test']) ??
      runBy(Object.values(scripts).join('\n')) ??
      RUNNERS.find(runner => SIGNS[runner].packages.some(name => lists(manifest, name)));
    if (found) return found;
  }
  return undefined;
}
