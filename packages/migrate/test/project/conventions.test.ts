import { expect, test } from 'vitest';
import { conventionsOf, noticesAbout } from '../../src/project/conventions.ts';
import { lintRulesOf } from '../../src/project/lint-rules.ts';
import { scratch, type Tree } from '../scratch.ts';

const installed = (name: string, version: string) => ({ [`node_modules/${name}/package.json`]: { version } });
const withESLint = (script: string): Tree => ({
  'package.json': { devDependencies: { eslint: '*' } },
  'node_modules/eslint/bin/eslint.js': script,
});

test.each<[Tree, string]>([
  [installed('prettier', '2.1.2'), 'separate'],
  [{ 'package.json': { devDependencies: { typescript: '~4.4.0' } } }, 'separate'],
  [{ ...installed('prettier', '2.5.0'), ...installed('typescript', '5.0.4') }, 'inline'],
])('with %j, types are imported %s', (tree, form) => {
  expect(conventionsOf(scratch(tree).root, []).typeImports).toBe(form);
});

test.each([
  ['5.0.4', 'a.ts', [expect.stringContaining("TypeScript 5.0, and the library's types need 5.4")]],
  ['5.0.4', 'a.js', []],
  ['5.4.0', 'a.ts', []],
])('TypeScript %s and a change to %s give their notice', (version, file, notices) => {
  const { root, at } = scratch(installed('typescript', version));
  expect(noticesAbout(at(file), conventionsOf(root, []))).toEqual(notices);
});

test("the conventions follow the rules that the project's ESLint prints", () => {
  const rules = {
    'sort-imports': [2, { ignoreCase: true }],
    'id-length': 'error',
    'no-shadow': ['off'],
    'jest/expect-expect': [1, { assertFunctionNames: ['check'] }],
  };
  const { root, at } = scratch(withESLint(`console.log(${JSON.stringify(JSON.stringify({ rules }))})`));
  expect(conventionsOf(root, lintRulesOf(at('a.test.ts')))).toMatchObject({
    importOrder: 'name',
    sortsCapitalsFirst: false,
    refusesOneLetterNames: true,
    refusesShadowing: false,
    assertionRule: { isError: false, mendedOptions: { assertFunctionNames: ['check', '**.verify*'] } },
  });
});

test('an ESLint that fails has no rules', () => {
  expect(lintRulesOf(scratch(withESLint('process.exit(2)')).at('a.test.ts'))).toEqual([]);
});

test('a package that depends on sinon shares it', () => {
  const tree = (name: string) => ({
    'package.json': { devDependencies: { [name]: '*' } },
    [`node_modules/${name}/package.json`]: { peerDependencies: { sinon: '*' } },
  });
  expect(conventionsOf(scratch(tree('stub-kit')).root, []).sharesSinon).toBe(true);
  expect(conventionsOf(scratch(tree('sinon-chai')).root, []).sharesSinon).toBe(false);
});
