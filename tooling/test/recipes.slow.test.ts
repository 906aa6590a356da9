import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import type { JsonTestResults } from 'vitest/reporters';
import { type Fault, FAULTS } from './recipe-faults.ts';
import { type Files, recipeProject, recipes } from './recipe-project.ts';

const timeout = 600_000;

function runTests(subfolders: [path: string, files: Files][]) {
  using project = recipeProject(subfolders);
  const outcome = project.run(
    'vitest',
    'run',
    '--reporter=dot',
    '--reporter=json',
    '--outputFile=report.json',
  );
  const report: JsonTestResults = JSON.parse(readFileSync(join(project.folder, 'report.json'), 'utf8'));
  const testsIn = (path: string) =>
    report.testResults
      .filter(({ name }) => name.includes(`/${path}/`))
      .flatMap(file => file.assertionResults);
  return { ...outcome, testsIn };
}

function withFault(files: Files, { name, edit: [from, to] }: Fault): Files {
  const places = files.flatMap(([, source]) => source.split(from).slice(1));
  if (places.length !== 1)
    throw new Error(`The fault "${name}" fits ${places.length} places, and must fit one.`);
  return files.map(([file, source]) => [file, source.replace(from, () => to)]);
}

describe('the recipes as they are on the page', { timeout }, () => {
  const page = recipes.map(({ slug, files }): [string, Files] => [slug, files]);

  test('compile', () => {
    using project = recipeProject(page);
    project.generateTypes();
    const { status, output } = project.run('tsc');
    expect(status, output).toBe(0);
  });

  test('pass', () => {
    const { status, output, testsIn } = runTests(page);
    expect(status, output).toBe(0);
    for (const { title, slug } of recipes)
      expect(new Set(testsIn(slug).map(({ status }) => status)), title).toEqual(new Set(['passed']));
  });

  test('have no cast and no any', () => {
    const escapes = /.*(\bas\s|(?<!\.)\bany\b|[\w)\]]![.,;)[]|@ts-).*/g;
    expect(
      recipes.flatMap(({ files }) => files.flatMap(([, source]) => source.match(escapes) ?? [])),
    ).toEqual([]);
  });

  test('each have faults', () => {
    expect(Object.keys(FAULTS)).toEqual(recipes.map(({ title }) => title));
  });
});

describe('the recipes with a fault', () => {
  const broken = recipes.map(({ title, slug, files }) => ({
    title,
    faults: (FAULTS[title] ?? []).map((fault, index) => ({
      ...fault,
      files,
      path: `${index}/${slug}`,
    })),
  }));
  let testsIn: ReturnType<typeof runTests>['testsIn'];

  beforeAll(() => {
    const all = broken.flatMap(({ faults }) => faults);
    ({ testsIn } = runTests(all.map(fault => [fault.path, withFault(fault.files, fault)])));
  }, timeout);

  describe.each(broken)('$title', ({ faults }) => {
    test.each(faults)('fails on: $name', ({ path, message }) => {
      expect(
        testsIn(path)
          .flatMap(({ failureMessages }) => failureMessages)
          .join('\n'),
      ).toContain(message);
    });

    test('has no test that passes under every fault', () => {
      const tests = faults.flatMap(({ path }) => testsIn(path));
      const failed = tests.filter(({ status }) => status === 'failed');
      expect(failed).not.toEqual([]);
      expect(new Set(failed.map(({ title }) => title))).toEqual(new Set(tests.map(({ title }) => title)));
    });
  });
});
