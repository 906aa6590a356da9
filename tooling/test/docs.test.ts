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
  PROBED_PREFIXES,
} from '../../packages/abstractions/src/core/third-party/probed-names.ts';
import { filesOf } from '../src/doc-examples.ts';

const root = join(import.meta.dirname, '../..');
const read = (path: string) => readFileSync(join(root, path), 'utf8');
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'conformance-tests/README.md',
  ...readdirSync(join(root, 'docs')).map(name => `docs/${name}`),
  ...readdirSync(join(root, 'packages')).map(name => `packages/${name}/README.md`),
];

function exampleProject() {
  const folder = mkdtempSync(join(tmpdir(), 'semantic-mocking-docs-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const write = (path: string, text: string) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  // The recipes need other packages and settings, so recipes.test.ts runs them.
  for (const page of pages.filter(page => page !== 'docs/recipes.md'))
    for (const [name, source] of filesOf(read(page))) write(join(page, name), source);

  const { paths } = JSON.parse(read('tsconfig.json')).compilerOptions;
  const sources = Object.entries<string[]>({
    ...paths,
    'semantic-mocking': paths['@semantic-mocking/abstractions'],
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
    export default {
      plugins: [intercept({ functions: true })],
      resolve: { alias: ${JSON.stringify(built)} },
      test: { setupFiles: [${JSON.stringify(built['@semantic-mocking/adapter-sinon'])}], testTimeout: 60000 },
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
  const anchorsOf = (path: string) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title!
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const prose = read(page).replace(/```[^]*?```|`[^`\n]*`/g, '');
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(root, target)) || (anchor !== '' && !anchorsOf(target).includes(anchor!));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the docs list exactly the probed names', () => {
  const table = /\| Probed by[^]*?\n\n/.exec(read('docs/doubles.md'))![0];
  expect([...table.matchAll(/`([^`]+)`/g)].map(([, name]) => name)).toEqual([
    ...PROBED_NAMES,
    ...PROBED_PREFIXES,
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
