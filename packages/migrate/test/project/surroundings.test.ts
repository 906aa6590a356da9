import { describe, expect, test } from 'vitest';
import { libraryOf } from '../../src/project/library.ts';
import { prettierFor } from '../../src/project/prettier.ts';
import { runnerSettingsOf } from '../../src/project/runner-settings.ts';
import { runnerOf } from '../../src/project/runner.ts';
import { scratch, type Tree } from '../scratch.ts';

const listing = (...names: string[]) => ({
  'package.json': { devDependencies: Object.fromEntries(names.map(name => [name, '*'])) },
});
const installed = (name: string, version = '1.0.0') => ({
  [`node_modules/${name}/package.json`]: { version },
});

test.each<[Tree, string]>([
  [{ ...listing('semantic-mocking'), ...installed('@semantic-mocking/abstractions') }, 'semantic-mocking'],
  [
    { ...listing('@semantic-mocking/adapter-node'), ...installed('@semantic-mocking/abstractions') },
    '@semantic-mocking/abstractions',
  ],
  [listing('@semantic-mocking/adapter-node'), '@semantic-mocking/adapter-node'],
  [listing('@semantic-mocking/migrate'), '@semantic-mocking/abstractions'],
  [{ 'package.json': '{ broken' }, 'semantic-mocking'],
])('with %j, tests import from %s', (tree, name) => {
  expect(libraryOf(scratch(tree).at('test'))).toBe(name);
});

test.each<[Tree, string, string | undefined]>([
  [listing('jest'), "import { test } from 'node:test';", 'node:test'],
  [{ 'package.json': { scripts: { e2e: 'jest', test: 'c8 mocha' } } }, '', 'Mocha'],
  [{ ...listing('jasmine'), 'test/package.json': {} }, '', 'Jasmine'],
  [listing('vitest', 'jest'), 'jest.fn();', 'Jest'],
  [{ ...listing('vitest', 'mocha'), 'test/.mocharc.yml': '' }, '', 'Mocha'],
  [listing(), '', undefined],
])('with %j and the test %j, the runner is %s', (tree, text, runner) => {
  expect(runnerOf(scratch(tree).at('test'), [text])).toBe(runner);
});

test.each<[Tree, string[]]>([
  [
    {
      'jest.config.js': 'module.exports = { clearMocks: true,\n// resetMocks: true,\nrestoreMocks: false };',
    },
    ['clear'],
  ],
  [{ 'package.json': { jest: { resetMocks: true } } }, ['reset']],
  [{ 'package.json': { scripts: { test: 'jest --restoreMocks' } } }, ['restore']],
  [
    {
      'vitest.config.ts': "import base from './base';\nexport default { ...base, clearMocks: false };",
      'base.ts': 'export default { mockReset: true, clearMocks: true };',
    },
    ['reset'],
  ],
  [{ 'package.json': { scripts: { test: 'jest --clear-mocks' } } }, ['clear']],
  [{ 'package.json': { scripts: { test: 'react-scripts test' } } }, ['reset']],
  [
    {
      'package.json': { scripts: { test: 'jest -c config/unit.js' } },
      'config/unit.js': 'exports.restoreMocks = true;',
    },
    ['restore'],
  ],
  [{ 'vitest.config.ts': 'export default { test: { clearMocks: true } };', 'vite.config.ts': '' }, ['clear']],
  [installed('vitest', '5.0.0'), ['clear']],
  [installed('vitest', '4.1.0'), []],
])('with %j, between tests the runner does %j', (tree, actions) => {
  const settings = runnerSettingsOf([scratch(tree).at('test')], 'Vitest');
  expect(settings).toEqual({ betweenTests: actions, betweenTestsVaries: false, requiresAssertions: false });
});

test.each<Tree>([
  { 'jest.config.js': 'module.exports = { clearMocks };' },
  { 'jest.config.js': 'if (process.env.CI) exports.clearMocks = true;' },
  { 'jest.config.js': 'module.exports = { projects: [{ clearMocks: true }, {}] };' },
  { 'jest.config.js': '', 'jest.e2e.config.js': 'module.exports = { clearMocks: true };' },
  { 'jest.config.js': '', 'e2e/jest.config.js': 'module.exports = { clearMocks: true };' },
])('with %j, it is not known which tests are cleared', tree => {
  const { at } = scratch(tree);
  expect(runnerSettingsOf([at('test'), at('e2e')], 'Jest')).toMatchObject({
    betweenTests: ['clear'],
    betweenTestsVaries: true,
  });
});

test("Vitest's demand for an assertion in each test is seen", () => {
  const { root } = scratch({
    'vite.config.js': 'export default { test: { expect: { requireAssertions: true } } };',
  });
  expect(runnerSettingsOf([root], 'Vitest').requiresAssertions).toBe(true);
});

describe('Prettier', () => {
  async function formatIn(tree: Tree, text: string) {
    const folder = scratch({ 'test/a.ts': text, ...tree });
    folder.install('prettier');
    return (await prettierFor(folder.at('test/a.ts'), text))?.(text);
  }

  test("follows the project's config, and the file's line endings", async () => {
    const tree = { '.prettierrc': '{ "singleQuote": true }', '.editorconfig': '[*]\nindent_style = tab' };
    expect(await formatIn(tree, '{a("b")}\r\n')).toBe("{\r\n\ta('b');\r\n}\r\n");
  });

  test('needs no config if the project lists it', async () => {
    expect(await formatIn(listing('prettier'), "a( 'b' )")).toBe('a("b");\n');
  });

  test('is not used if only another tool brought it, or on a file that it ignores', async () => {
    expect(await formatIn(listing(), 'a( )')).toBeUndefined();
    expect(await formatIn({ ...listing('prettier'), '.prettierignore': 'test' }, 'a( )')).toBeUndefined();
  });
});
