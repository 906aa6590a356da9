import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { allCases } from '../src/cases/all.ts';
import type { Case } from '../src/support/case.ts';

const folder = join(import.meta.dirname, '../src/cases');
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(
  path => path.endsWith('.ts') && !['all.ts', 'index.ts'].includes(basename(path)),
);

test.each(files)('%s has cases of the rule in its name, and the suite runs them', async path => {
  const cases = Object.values<Case[]>(await import(join(folder, path))).flat();
  const rule = basename(path).split('-')[0]!.toUpperCase();

  expect(new Set(cases.map(testCase => testCase.rule))).toEqual(new Set([rule]));
  expect(cases.filter(testCase => !allCases.includes(testCase))).toEqual([]);
});

test('no two cases share a name', () => {
  const names = allCases.map(({ rule, title }) => `${rule}: ${title}`);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});
