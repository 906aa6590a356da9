import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { filesOf } from '../src/doc-examples.ts';
import { root } from '../src/packages.ts';
import { type Files, recipeProject, recipes } from './recipe-project.ts';

interface LintResult {
  readonly filePath: string;
  readonly messages: readonly { readonly ruleId: string | null; readonly message: string }[];
}

const UNUSED = '@typescript-eslint/no-unused-expressions';
const AWAITED = '@typescript-eslint/await-thenable';
const FLOATING = '@typescript-eslint/no-floating-promises';
const SYNTAX = 'no-restricted-syntax';
const IMPORTS = 'no-restricted-imports';
const NO_CHECK = 'runner/expect-expect';

const MISTAKES: [code: string, rule: string][] = [
  ['storage.assert.userWasDeleted;', UNUSED],
  ['storage.assert.userWasDeleted(1).userWasDeleted;', UNUSED],
  ['storage.arrange.isEmpty;', UNUSED],
  ['m.verifyNoOtherCalls;', UNUSED],
  ['await storage.assert.deletesSoon;', AWAITED],
  ['m.when(s => s.find(1) || s.find(2));', SYNTAX],
  ['m.verify(s => s.find(1) ?? s.find(2), 0);', SYNTAX],
  ['m.verify(s => s.find(id || 2));', SYNTAX],
  ['m.verifyNth(1, function (s) { return s.find(1) || s.find(2); });', SYNTAX],
  ['m.calls(s => s.find(1) || s.find(2));', SYNTAX],
  ["test('t', () => { storage.arrange.isEmpty(); m.when('find').returns('a'); });", NO_CHECK],
  ["test('t', () => { m.instance.verifyEmail(); });", NO_CHECK],
  ["test('t', () => storage.assert.userWasDeleted);", NO_CHECK],
  ["eventually(() => m.verify('find'));", FLOATING],
  ['storage.assert.deletesSoon();', FLOATING],
  ['m.verifyAgainst(m.instance);', FLOATING],
  ['vi.fn();', SYNTAX],
  ['nativeOf(adapter, m.instance.find);', SYNTAX],
  ["jest.spyOn(Math, 'random');", SYNTAX],
  ['expect(m.instance.find).not.toHaveBeenCalled();', SYNTAX],
  ['expect(m.instance.find).toHaveBeenLastCalledWith(1);', SYNTAX],
  ["expect(m.instance.find).toHaveReturnedWith('a');", SYNTAX],
  ["import sinon from 'sinon';", IMPORTS],
  ["import { when } from '@typestrong/ts-mockito';", IMPORTS],
  ["import { mockDeep } from 'vitest-mock-extended';", IMPORTS],
  ["import { mock as tracker } from 'node:test';", IMPORTS],
  ["import { native } from '@semantic-mocking/adapter-sinon';", IMPORTS],
  ["import { native } from 'semantic-mocking/jest';", IMPORTS],
];

const RIGHT_FORMS = [
  "test('t', () => m.verify('find'));",
  "test('t', () => m.verifyNth(1, 'find'));",
  "test('t', () => m.verifyAll());",
  "test('t', () => m.verifyNoOtherCalls());",
  "test('t', () => m.verifyAgainst(m.instance));",
  "test('t', () => { const user_store$ = m; user_store$.verify('find'); });",
  "test('t', () => mockOf(m.instance.find).verify());",
  "test('t', () => storage.assert.userWasDeleted(1).userWasDeleted(2));",
  "test('t', async () => { await storage.assert.deletesSoon(); });",
  "test('t', () => inOrder(m.verifyAll));",
  "test('t', () => eventually(m.verifyAll));",
  "test('t', () => assert.equal(id, 1));",
  'm.verify(s => s.find(arg.is(n => n === 1 || n === 2)));',
  'm.verify(s => anyCall(s.find, n => n === 1 || n === 2));',
  "m.verify(s => s.find(1), id ?? 1, '' + (id || 2));",
  "m.when('find').calls(n => String(n || 1)).does(n => n ?? 1);",
  'void storage.arrange.instance;',
  'vi.useFakeTimers(); jest.useFakeTimers();',
  "import * as mocking from 'semantic-mocking';",
  "import * as conformance from 'semantic-mocking/conformance';",
];

const PRELUDE = `import { anyCall, arg, eventually, inOrder, mock, mockOf, semantic } from 'semantic-mocking';
import { expect, test } from 'vitest';
declare const id: number | undefined;
const m = mock<{ find(id: number): string | undefined; verifyEmail(): void }>();
const storage = semantic(m, {
  arrange: { isEmpty: () => m.when('find').returns(undefined) },
  assert: {
    userWasDeleted: (id: number) => m.verify(s => s.find(id)),
    deletesSoon: () => eventually(() => m.verify('find')),
  },
});
`;

const page = readFileSync(join(root, 'docs/linting.md'), 'utf8');
const [configName, config] = filesOf(page)[0]!;
const jestLine = /^import runner from '.*jest';/m.exec(page)![0];

const RUNNERS = [
  { name: 'vitest', module: 'vitest', config },
  { name: 'jest', module: '@jest/globals', config: config.replace(/.*/, jestLine) },
];

const example: Files = ['src', 'test']
  .flatMap(folder =>
    readdirSync(join(root, 'examples', folder), { recursive: true }).map(path => `${folder}/${String(path)}`),
  )
  .filter(path => path.endsWith('.ts'))
  .map(path => [path, readFileSync(join(root, 'examples', path), 'utf8')]);

const subfolders: [path: string, files: Files][] = [
  ['mistakes', MISTAKES.map(([code], index) => [`${index}.test.ts`, PRELUDE + code])],
  ['right', RIGHT_FORMS.map((code, index) => [`${index}.test.ts`, PRELUDE + code])],
  ['native', [['or.test.ts', `${PRELUDE}vi.fn(); m.when(s => s.find(1) || s.find(2));`]]],
  ['example', example],
  ...recipes.map(({ slug, files }): [string, Files] => [`recipes/${slug}`, files]),
];

let reports: Map<string, LintResult['messages']>;

// ESLint takes each file's nearest configuration, so one run, which loads the types once, serves both runners.
beforeAll(() => {
  using project = recipeProject(
    RUNNERS.flatMap(({ name, module, config }): [string, Files][] => [
      [name, [[configName, config]]],
      ...subfolders.map(([path, files]): [string, Files] => [
        `${name}/${path}`,
        files.map(([file, source]) => [file, source.replace("from 'vitest'", `from '${module}'`)]),
      ]),
    ]),
  );
  project.generateTypes();
  const { status, output } = project.run(
    'eslint',
    '--format=json',
    '--output-file=report.json',
    'vitest',
    'jest',
  );
  expect(status, output).toBe(1);
  const results: LintResult[] = JSON.parse(readFileSync(join(project.folder, 'report.json'), 'utf8'));
  const folder = realpathSync(project.folder);
  reports = new Map(results.map(({ filePath, messages }) => [relative(folder, filePath), messages]));
}, 600_000);

describe.each(RUNNERS)('the configuration for $name', ({ name }) => {
  const reportOf = (path: string) => reports.get(`${name}/${path}`);

  test.each(MISTAKES.map(([code, rule], index) => [code, rule, index]))(
    'reports %s',
    (_code, rule, index) => {
      expect(reportOf(`mistakes/${index}.test.ts`)).toMatchObject([{ ruleId: rule }]);
    },
  );

  test.each(RIGHT_FORMS.map((code, index) => [code, index]))('accepts %s', (_code, index) => {
    expect(reportOf(`right/${index}.test.ts`)).toEqual([]);
  });

  test('allows an engine in native tests, and still reads their selectors', () => {
    expect(reportOf('native/or.test.ts')).toMatchObject([{ message: expect.stringContaining('arg.oneOf') }]);
  });

  test.each(subfolders.filter(([path]) => /^(example|recipes)/.test(path)))('accepts %s', (path, files) => {
    const linted = files.map(([file]) => file).filter(file => /\.test\.|mocks\//.test(file));
    expect(linted).not.toEqual([]);
    for (const file of linted) expect(reportOf(`${path}/${file}`), file).toEqual([]);
  });
});
