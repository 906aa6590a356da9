import { chmodSync } from 'node:fs';
import { applyPatch } from 'diff';
import { describe, expect, test } from 'vitest';
import { main } from '../../src/cli/main.ts';
import type { Report } from '../../src/report/report.ts';
import { scratch, type Tree } from '../scratch.ts';

const OLD = `import { instance, mock, when } from 'ts-mockito';

// Zoë's prices
const prices = mock<{ of(item: number): number }>();
when(prices.of(1)).thenReturn(5);
instance(prices).of(1);
`;
const ARRANGEMENT = /prices\.when\(\(?\w+\)? => \w+\.of\(1\)\)\.returns\(5\)/;

function project(tree: Tree = {}) {
  const folder = scratch({
    'package.json': { scripts: { test: 'mocha' } },
    'tsconfig.json': { compilerOptions: { lib: ['es2022'], types: [] } },
    'test/a.ts': OLD,
    ...tree,
  });
  folder.install('ts-mockito');
  async function run(...args: string[]) {
    const printed = { stdout: '', stderr: '' };
    const to = (stream: keyof typeof printed) => ({ write: (text: string) => (printed[stream] += text) });
    const code = await main(args, { cwd: folder.root, env: {}, stdout: to('stdout'), stderr: to('stderr') });
    return { code, ...printed };
  }
  const report = async (...args: string[]) => JSON.parse((await run('--json', ...args)).stdout) as Report;
  return { ...folder, run, report };
}

test('a composite project is not blamed for the files that a partial check leaves out', async () => {
  const uses = (answer: string) => `import { mock, when } from 'ts-mockito';
import type { Prices } from '../src/prices.ts';
const prices = mock<Prices>();
// @ts-ignore
when(prices.of(1)).thenReturn(${answer});
`;
  const { report } = project({
    'tsconfig.json': { compilerOptions: { composite: true, lib: ['es2022'], types: [] } },
    'src/prices.ts': 'export interface Prices { of(item: number): number }',
    'test/a.ts': uses('5'),
    // Its first spelling does not compile, so it is checked once more, alone.
    'test/b.ts': uses("'five'"),
  });
  expect((await report('test')).mocks.map(({ converted }) => converted)).toEqual([true, true]);
});

test('it prints the diff that --write then makes, and a second run changes nothing', async () => {
  const { run, read } = project();
  const preview = await run('test');
  expect(preview).toMatchObject({ code: 0, stderr: '' });
  expect(preview.stdout).toContain('ts-mockito: 1 of 1 mock converted (100%).\n1 of 1 file would change.');
  expect(preview.stdout).toMatch(/--require semantic-mocking\/tsmockito\n$/);
  expect(read('test/a.ts')).toBe(OLD);

  expect((await run('test', '--write')).stdout).toContain('Changed 1 of 1 file.');
  const converted = read('test/a.ts');
  expect(converted).toMatch(ARRANGEMENT);
  expect(applyPatch(OLD, preview.stdout.split('\n\n')[0] + '\n')).toBe(converted);

  expect((await run('test', '--write')).stdout).toContain('Nothing to change');
  expect(read('test/a.ts')).toBe(converted);
});

test('every file keeps its encoding, its mark and its line endings', async () => {
  const forms: Record<string, (text: string) => Buffer> = {
    'test/windows.ts': text => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
    'test/wide.ts': text => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'test/legacy.ts': text => Buffer.from(text, 'latin1'),
  };
  const { run, read, bytes } = project(
    Object.fromEntries(Object.entries(forms).map(([name, form]) => [name, form(OLD)])),
  );
  await run('test', '--write');
  expect(read('test/a.ts')).toMatch(ARRANGEMENT);
  for (const [name, form] of Object.entries(forms)) expect(bytes(name)).toEqual(form(read('test/a.ts')));
});

test('--json gives the report, with the lines of the written files', async () => {
  const { report, read } = project({
    'test/a.ts': OLD.replace('instance, mock, when', '\ninstance,\nmock,\nwhen\n'),
  });
  const { mocks, ...rest } = await report(
    'test',
    '--write',
    '--import-from',
    '@semantic-mocking/abstractions',
  );
  expect(rest).toMatchObject({
    written: true,
    changedFiles: ['test/a.ts'],
    summary: [{ source: 'ts-mockito', found: 1, converted: 1 }],
    setUp: [{ adapter: '@semantic-mocking/adapter-tsmockito' }],
  });
  expect(read('test/a.ts')).toContain("from '@semantic-mocking/abstractions'");
  expect(read('test/a.ts').split('\n')[mocks[0]!.line - 1]).toContain('const prices = mock');
});

test('the summary counts the mocks that are never converted, and says what ties the suite to its runner', async () => {
  const { run } = project({
    'test/db.js': 'export function find() {}\nexport function save() {}\nexport function drop() {}',
    'test/b.js': `import { createMock } from '@golevelup/ts-jest';
import * as db from './db';
import { drop } from './db';
jest.mock('./db');
test('a', () => {
  const log = jest.fn();
  const mailer = createMock();
  jest.mocked(db.find).mockReturnValue(1);
  db.save.mockReturnValue(2);
  log(mailer);
  expect(db.find).toHaveBeenCalled();
  expect(drop).not.toHaveBeenCalled();
});`,
  });
  const { stdout } = await run('test/b.js');
  expect(stdout).toContain(
    '3 mocks of automocked modules, which the command does not convert.\n    test/b.js:8, test/b.js:9, test/b.js:12',
  );
  expect(stdout).toContain(
    'jest: 1 of 1 mock converted.\nIn all, with the 4 of @golevelup/ts-jest, automocked modules: 1 of 5 mocks converted (20%).',
  );
  expect(stdout).toContain(
    'Still tied to Jest by mockReturnValue and its like (2), toHaveBeenCalled and its like (2), jest.mock (1), jest.mocked (1).',
  );
});

test('it names the links that it does not follow, and the files to which its patch cannot apply', async () => {
  const { run, link, at } = project({
    'shared/b.ts': OLD,
    'test/wide.ts': Buffer.from(`\uFEFF${OLD}`, 'utf16le'),
    'test/legacy.ts': Buffer.from(OLD, 'latin1'),
  });
  link('test/shared', at('shared'));
  link('test/itself', at('test'));
  const { stdout } = await run('test');
  expect(stdout).toContain('Name one to convert what it leads to:\n  test/shared\n\n');
  expect(stdout).toContain('so use --write:\n  test/legacy.ts is not UTF-8.\n  test/wide.ts is UTF-16.\n\n');
});

test('--run is refused without --write', async () => {
  expect(await project().run('test', '--run', 'npm test')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--run needs --write'),
  });
});

describe('Prettier', () => {
  function withPrettier(config: object) {
    const folder = project({ '.prettierrc': config, 'test/a.ts': `${OLD}keep( 1 )\n` });
    folder.install('prettier');
    return folder;
  }

  test('formats the changes alone, unless --no-format is given', async () => {
    const { run, read } = withPrettier({ singleQuote: true, printWidth: 30 });
    expect((await run('test', '--no-format')).stdout).toMatch(ARRANGEMENT);
    await run('test', '--write');
    expect(read('test/a.ts')).toMatch(/^prices\n {2}\.when\([^]*\nkeep\( 1 \)\n$/m);
  });

  test('that fails is reported, and the conversion is kept', async () => {
    const { report, read } = withPrettier({ plugins: ['not-installed'] });
    expect((await report('test', '--write')).notices).toEqual([
      expect.stringMatching(/^Prettier failed.*not-installed/),
    ]);
    expect(read('test/a.ts')).toMatch(ARRANGEMENT);
  });
});

describe('bad input', () => {
  test('a file that does not parse is skipped, and the others are converted', async () => {
    const broken = `${OLD}if (`;
    const { run, read } = project({ 'test/b.ts': broken });
    const { code, stdout } = await run('test', '--write');
    expect(code).toBe(1);
    expect(stdout).toMatch(/It does not parse: .*\n.*\n {4}test\/b\.ts:7\n/);
    expect(read('test/b.ts')).toBe(broken);
    expect((await run('test/b.ts')).stdout).toContain('Nothing was changed, and 1 file had to be skipped.');
    expect(read('test/a.ts')).toMatch(ARRANGEMENT);
  });

  test('a helper stays whole if a user of it does not parse, or cannot be followed', async () => {
    const helper = OLD.replace('const prices', 'export const prices');
    const user = (from: string) =>
      `import { verify } from 'ts-mockito';\nimport { prices } from '${from}';\nverify(prices.of(1)).once();\n`;
    const { run, read } = project({
      'test/a.ts': helper,
      'test/b.ts': `${user('./a')}if (`,
      'test/c.ts': helper,
      'test/d.ts': user('@/c'),
    });
    expect((await run('test', '--write')).stdout).toContain(
      "test/d.ts imports '@/c', which may be this file",
    );
    expect([read('test/a.ts'), read('test/c.ts')]).toEqual([helper, helper]);
  });

  test('a missing tsconfig is mentioned for TypeScript, and JavaScript needs none', async () => {
    const folder = scratch({ 'package.json': {}, 'a.ts': OLD, 'b.mjs': OLD.replace(/<.*>/, '') });
    folder.install('ts-mockito');
    const { report } = project();
    expect(await report(folder.at('a.ts'))).toMatchObject({
      notices: [expect.stringContaining('Found no tsconfig.json')],
      summary: [{ converted: 1 }],
    });
    expect(await report(folder.at('b.mjs'))).toMatchObject({ notices: [], summary: [{ converted: 1 }] });
  });

  test.each<[string[], Tree, string]>([
    [[], {}, 'Name the tests to convert'],
    [[''], {}, 'One of the paths is empty'],
    [['test', '--wirte'], {}, "Unknown option '--wirte'.\nSee semantic-mocking-migrate --help."],
    [['test', '--import-from', "a'b"], {}, '--import-from takes the name of a package'],
    [['test', 'gone'], {}, '"gone" matches no'],
    [['test', '--project', 'gone.json'], {}, 'There is no tsconfig at'],
    [['test'], { 'tsconfig.json': '{ "include": ' }, 'Cannot use tsconfig.json: line 1'],
    [
      ['out'],
      { 'tsconfig.json': { compilerOptions: { outDir: 'out' } }, 'out/a.js': '' },
      'only compiled output',
    ],
  ])('%j with %j stops with a message', async (args, tree, message) => {
    const { run, read } = project(tree);
    expect(await run('--write', ...args)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
    expect(read('test/a.ts')).toBe(OLD);
  });

  test('a file that cannot be written keeps all from being written', async () => {
    const { run, read, at } = project({ 'test/b.ts': OLD });
    chmodSync(at('test/b.ts'), 0o444);
    expect(await run('test', '--write')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Cannot write test/b.ts'),
    });
    expect(read('test/a.ts')).toBe(OLD);
  });
});

test('--help names every option', async () => {
  const { code, stdout } = await project().run('--help');
  expect(code).toBe(0);
  for (const option of ['--write', '--run', '--json', '--project', '--import-from', '--no-format'])
    expect(stdout).toContain(option);
});

describe('a reset of a mock that has an implementation', () => {
  const MOCKS = {
    'test/made.js': 'const load = vi.fn(() => 1); load.mockReset(); load();',
    'test/spied.js': "const now = vi.spyOn(Date, 'now'); now.mockReset(); Date.now();",
    'test/swept.js': 'const load = vi.fn(() => 1); vi.resetAllMocks(); load();',
    'test/empty.js': 'const load = vi.fn(); load.mockReset(); load();',
    'test/restored.js': 'const load = vi.fn(() => 1); load.mockRestore(); load();',
  };

  test.each([
    ['2.1.9', ['test/made.js', 'test/spied.js', 'test/swept.js']],
    ['3.0.0', []],
  ])('on Vitest %s leaves %j', async (version, left) => {
    const files = Object.entries(MOCKS).map(([name, code]) => [
      name,
      `import { test, vi } from 'vitest';\ntest('a', () => { ${code} });\n`,
    ]);
    const { report } = project({
      ...Object.fromEntries(files),
      'node_modules/vitest/package.json': { version },
    });
    const { mocks, findings } = await report('test');
    expect(mocks.filter(({ converted }) => !converted).map(({ file }) => file)).toEqual(left);
    expect(findings.filter(({ reason }) => reason.includes('Before Vitest 3'))).toHaveLength(left.length);
  });
});
