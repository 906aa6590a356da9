import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { JsonTestResults } from 'vitest/reporters';
import { filesOf } from '../src/doc-examples.ts';
import { root } from '../src/packages.ts';
import { type Fault, FAULTS } from './recipe-faults.ts';

type Files = ReturnType<typeof filesOf>;

const timeout = 600_000;
const settings = join(root, 'recipes');
const sections = readFileSync(join(root, 'docs/recipes.md'), 'utf8').split(/^## /m);
const recipes = sections
  .map(section => ({ title: section.slice(0, section.indexOf('\n')), files: filesOf(section) }))
  .filter(({ files }) => files.length > 0);

const slug = (title: string) => title.toLowerCase().replaceAll(' ', '-');
const folders: string[] = [];
afterAll(() => folders.forEach(folder => rmSync(folder, { recursive: true, force: true })));

/** Writes each set of files to its subfolder, in a project with the packages and settings of `recipes/`. */
function project(subfolders: [path: string, files: Files][]) {
  const folder = mkdtempSync(join(tmpdir(), 'semantic-mocking-recipes-'));
  folders.push(folder);
  const write = (path: string, text: string) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  for (const [path, files] of subfolders) for (const [name, source] of files) write(join(path, name), source);
  write('tsconfig.json', JSON.stringify({ extends: join(settings, 'tsconfig.json'), include: ['**/*'] }));
  for (const name of ['package.json', 'vitest.config.mjs', 'dom-setup.ts'])
    copyFileSync(join(settings, name), join(folder, name));
  symlinkSync(join(settings, 'node_modules'), join(folder, 'node_modules'));

  const run = (tool: string, ...args: string[]) => {
    const { status, stdout, stderr } = spawnSync(tool, args, { cwd: folder, encoding: 'utf8' });
    return { status, output: stdout + stderr };
  };
  return {
    compile: () => run(join(root, 'node_modules/.bin/tsc')),
    test() {
      const outcome = run(
        join(settings, 'node_modules/.bin/vitest'),
        'run',
        '--reporter=dot',
        '--reporter=json',
        '--outputFile=report.json',
      );
      const report: JsonTestResults = JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8'));
      const testsIn = (path: string) =>
        report.testResults
          .filter(({ name }) => name.includes(`/${path}/`))
          .flatMap(file => file.assertionResults);
      return { ...outcome, testsIn };
    },
  };
}

function withFault(files: Files, { name, edit: [from, to] }: Fault): Files {
  const places = files.flatMap(([, source]) => source.split(from).slice(1));
  if (places.length !== 1)
    throw new Error(`The fault "${name}" fits ${places.length} places, and must fit one.`);
  return files.map(([file, source]) => [file, source.replace(from, () => to)]);
}

describe('the recipes as they are on the page', { timeout }, () => {
  const page = () => project(recipes.map(({ title, files }) => [slug(title), files]));

  test('compile', () => {
    const { status, output } = page().compile();
    expect(status, output).toBe(0);
  });

  test('pass', () => {
    const { status, output, testsIn } = page().test();
    expect(status, output).toBe(0);
    for (const { title } of recipes)
      expect(new Set(testsIn(slug(title)).map(({ status }) => status)), title).toEqual(new Set(['passed']));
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
  const broken = recipes.map(({ title, files }) => ({
    title,
    faults: (FAULTS[title] ?? []).map((fault, index) => ({
      ...fault,
      files,
      path: `${index}/${slug(title)}`,
    })),
  }));
  let testsIn: ReturnType<ReturnType<typeof project>['test']>['testsIn'];

  beforeAll(() => {
    const all = broken.flatMap(({ faults }) => faults);
    ({ testsIn } = project(all.map(fault => [fault.path, withFault(fault.files, fault)])).test());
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
