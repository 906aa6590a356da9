import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { allCases } from '../../conformance-tests/src/cases/all.ts';
import {
  PROBED_NAMES,
  PROBED_ON_FUNCTIONS,
  PROBED_PREFIXES,
} from '../../packages/abstractions/src/core/third-party/probed-names.ts';
import { deadLinksOf } from '../src/dead-links.ts';
import { blocksOf, filesOf, sectionOf } from '../src/doc-examples.ts';

const root = join(import.meta.dirname, '../..');
const read = (path: string) => readFileSync(join(root, path), 'utf8');
const docs = readdirSync(join(root, 'docs')).map(name => `docs/${name}`);
const manual = ['README.md', ...docs];
const packageReadmes = [
  'conformance-tests/README.md',
  ...readdirSync(join(root, 'packages')).map(name => `packages/${name}/README.md`),
];
const pages = [...manual, 'CONTRIBUTING.md', ...packageReadmes];

/** The recipes need other packages, and the consumer tests follow the first steps in a real install. */
const RUN_ELSEWHERE = ['docs/recipes.md', 'docs/getting-started.md'];

/** `@semantic-mocking/adapter-jest` is `semantic-mocking/jest` after an install from git. */
const installedName = (name: string) => name.slice(1).replace(/\/abstractions$|(?<=\/)adapter-/, '');

function exampleProject() {
  const folder = mkdtempSync(join(tmpdir(), 'semantic-mocking-docs-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const write = (path: string, text: string) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  for (const page of pages.filter(page => !RUN_ELSEWHERE.includes(page)))
    for (const [name, source] of filesOf(read(page))) write(join(page, name), source);
  const setUp = new Map(filesOf(sectionOf(read('docs/getting-started.md'), 'Set up Vitest')));
  write('test-setup.ts', setUp.get('test-setup.ts')!);

  const packages = Object.entries<string[]>(JSON.parse(read('tsconfig.json')).compilerOptions.paths);
  const sources = Object.entries<string[]>({
    ...Object.fromEntries(packages),
    // Vite takes the first alias that starts a name, so the subpaths come before the package.
    ...Object.fromEntries(packages.toReversed().map(([name, paths]) => [installedName(name), paths])),
    '@example': ['examples/src'],
  });
  const alias = Object.fromEntries(sources.map(([name, [source]]) => [name, join(root, source!)]));
  // Each example loads the library anew, which takes far longer from its many source files.
  const built = Object.fromEntries(
    Object.entries(alias).map(([name, path]) => [name, path.replace(/src.index\.ts$/, 'dist/index.mjs')]),
  );
  const compilerOptions = {
    declaration: false,
    isolatedDeclarations: false,
    types: ['node', 'vitest/globals'],
    paths: {
      ...Object.fromEntries(Object.entries(alias).map(([name, path]) => [name, [path]])),
      '@example/*': [join(root, 'examples/src/*')],
    },
  };
  write('package.json', '{ "type": "module" }');
  write(
    'tsconfig.json',
    JSON.stringify({
      extends: join(root, 'tsconfig.json'),
      compilerOptions,
      include: ['**/*.ts', '**/*.tsx'],
    }),
  );
  write(
    'vitest.config.mjs',
    `import { intercept } from ${JSON.stringify(join(root, 'packages/intercept/dist/vite.mjs'))};
    const suites = '**/conformance.test.ts';
    export default {
      plugins: [intercept({ functions: true })],
      resolve: { alias: ${JSON.stringify(built)} },
      test: {
        globals: true,
        testTimeout: 60000,
        projects: [
          { extends: true, test: { name: 'guarded', exclude: ['node_modules', suites], setupFiles: ['./test-setup.ts'] } },
          { extends: true, test: { name: 'conformance', include: [suites] } },
        ],
      },
    };`,
  );
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
  return (tool: string, ...args: string[]) =>
    spawnSync(join(root, 'node_modules/.bin', tool), args, { cwd: folder, encoding: 'utf8' });
}

test('the examples in the docs compile and run', { timeout: 600_000 }, () => {
  const run = exampleProject();
  for (const { status, stdout, stderr } of [run('tsc'), run('vitest', 'run', '--reporter=dot')]) {
    expect(status, stdout + stderr).toBe(0);
  }
});

test.each(pages)('the links of %s lead somewhere', page => {
  expect(deadLinksOf(root, page)).toEqual([]);
});

test('a link is dead if its file or heading is missing, or outside the folder', () => {
  const folder = mkdtempSync(join(tmpdir(), 'semantic-mocking-links-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const alive = ['a.md', '#a-title', 'a.md#a-title-1', 'https://example.test/b.md'];
  const dead = ['b.md', '#a-title-2', '#comment', '..'];
  const links = [...alive, ...dead].map(link => `[text](${link})`);
  writeFileSync(
    join(folder, 'a.md'),
    ['# A `title`', '## A title', '```sh', '# comment', '```', ...links].join('\n'),
  );
  expect(deadLinksOf(folder, 'a.md')).toEqual(dead);
});

test.each(packageReadmes)('the pages that %s names exist', page => {
  const named = read(page).match(/docs\/[\w-]+\.md/g) ?? [];
  expect(named).not.toEqual([]);
  expect(named.filter(path => !existsSync(join(root, path)))).toEqual([]);
});

test('the README leads to every page', () => {
  const contents = sectionOf(read('README.md'), 'Documentation');
  expect(docs.filter(page => !contents.includes(`](${page})`))).toEqual([]);
});

test.each(manual)('the examples of %s name only what an install from git gives', page => {
  const { exports } = JSON.parse(read('package.json'));
  const installed = Object.keys(exports).map(subpath => `semantic-mocking${subpath.slice(1)}`);
  // A name with a star or a variable in it is a pattern.
  const names = blocksOf(read(page)).flatMap(
    ({ code }) => code.match(/@?semantic-mocking(\/[\w/-]+)?(?![\w/*-])/g) ?? [],
  );
  expect(names.filter(name => !installed.includes(name))).toEqual([]);
});

test('the docs list exactly the probed names', () => {
  const table = /\| Probed by[^]*?\n\n/.exec(read('docs/doubles.md'))![0];
  expect([...table.matchAll(/`([^`]+)`/g)].map(([, name]) => name)).toEqual([
    ...PROBED_NAMES,
    ...PROBED_PREFIXES,
    ...PROBED_ON_FUNCTIONS,
  ]);
});

test('the docs list exactly the rules that have cases', () => {
  const rows = [...read('docs/conformance.md').matchAll(/^\| ([A-Z])(\d+)(?:–[A-Z](\d+))? /gm)];
  const listed = rows.flatMap(([, group, first, last = first]) =>
    Array.from(
      { length: Number(last) - Number(first) + 1 },
      (_, index) => `${group}${Number(first) + index}`,
    ),
  );
  expect(listed).toEqual([...new Set(allCases.map(({ rule }) => rule))]);
});
