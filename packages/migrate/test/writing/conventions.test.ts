import { expect, test } from 'vitest';
import { MISREADING_RULES, NO_CONVENTIONS, type Conventions } from '../../src/conversion/conventions.ts';
import { convertTexts, ROOT } from '../sources/support/compile.ts';

const FROM = "from 'semantic-mocking';";
const BODY = `
let gitClient: Date;
it('reads', () => {
  gitClient = mock(Date);
  verify(gitClient.getTime()).once();
});
use(a, b, z);
`;
const MOCKITO = "import { mock, verify } from 'ts-mockito';\n";

function converted(code: string, conventions: Partial<Conventions> = {}): string {
  const input = {
    conventionsFor: () => ({ ...NO_CONVENTIONS, ...conventions }),
    importFrom: 'semantic-mocking',
    recompile: undefined,
  };
  const { texts, findings } = convertTexts(new Map([[`${ROOT}a.test.ts`, code]]), input);
  expect(findings).toEqual([]);
  return texts.get(`${ROOT}a.test.ts`)!;
}

test.each<[string, string, Partial<Conventions>, string]>([
  [
    "in the old one's place, where there is no order",
    `import z from 'z';\n${MOCKITO}import a from 'a';\n`,
    {},
    `import z from 'z';\nimport { type Mock, mock, times } ${FROM}\nimport a from 'a';\n`,
  ],
  [
    'by its module, where the others are',
    `// Copyright\n${MOCKITO}import a from 'a';\nimport z from 'z';\n\nimport b from './b';\n`,
    {},
    `// Copyright\nimport a from 'a';\nimport { type Mock, mock, times } ${FROM}\nimport z from 'z';\n\nimport b from './b';\n`,
  ],
  [
    'by its first name',
    `import { a, b } from 'a';\n${MOCKITO}import z from 'z';\n`,
    { importOrder: 'name', sortsCapitalsFirst: true },
    `import { type Mock, mock, times } ${FROM}\nimport { a, b } from 'a';\nimport z from 'z';\n`,
  ],
  [
    'with its types apart',
    MOCKITO,
    { typeImports: 'separate' },
    `import type { Mock } ${FROM}\nimport { mock, times } ${FROM}\n`,
  ],
  [
    'into the imports of an earlier run',
    `import type { Times } ${FROM}\nimport { arg } ${FROM}\n${MOCKITO}`,
    { typeImports: 'separate' },
    `import type { Mock, Times } ${FROM}\nimport { arg, mock, times } ${FROM}\n`,
  ],
])('the import goes %s', (_title, imports, conventions, expected) => {
  expect(converted(imports + BODY, conventions).split('\nlet ')[0]).toBe(expected);
});

test("without an old import, it goes before the project's own", () => {
  const code = "import a from './a';\n\na(jest.fn());\n";
  expect(converted(code, { groupsImports: true })).toBe(
    `import { double } ${FROM}\n\nimport a from './a';\n\na(double());\n`,
  );
});

test('under Prettier, a short object goes on one line, unless it has a comment', () => {
  const check = (fields: string) => `expect(save).toHaveBeenCalledWith({\n  ${fields}\n});\n`;
  const code = `const save = jest.fn();\n${check('id: 1,\n  by: {\n    id: 2,\n  },')}${check('id: 3, // new')}`;
  expect(converted(code, { hasPrettier: true })).toContain('({ id: 1, by: { id: 2 } })');
  expect(converted(code, { hasPrettier: true })).toContain('({\n  id: 3, // new\n})');
  expect(converted(code)).toContain('({\n  id: 1,\n');
});

test('a type from a tuple names its parameters as the function does', () => {
  const typeIn = (made: string) => /double<(.*?=> \w+)>/.exec(converted(`use(${made});`))?.[1];
  expect(typeIn('jest.fn<string, [number]>(id => `${id}`)')).toBe('(id: number) => string');
  expect(typeIn('jest.fn<string, [id: number, by?: Date]>()')).toBe('(id: number, by?: Date) => string');
  expect(typeIn('jest.fn<string, [number, Date]>(id => `${id}`)')).toBe(
    '(...args: [number, Date]) => string',
  );
});

test('a built-in without its prefix is a package to simple-import-sort', () => {
  const code =
    "import a from 'node:fs';\n\nimport b from 'stream';\nimport z from 'z';\n\nuse(a, b, z, jest.fn());\n";
  expect(converted(code, { importOrder: 'module', sortsBareBuiltIns: true })).toContain(`${FROM}\nimport b`);
  expect(converted(code, { importOrder: 'module' })).toContain(`${FROM}\nimport z`);
});

test("a selector's parameter is a word where the linter refuses a letter", () => {
  expect(converted(MOCKITO + BODY)).toContain('verify(g => g.getTime()');
  expect(converted(MOCKITO + BODY, { refusesOneLetterNames: true })).toContain('client => client.getTime()');
  expect(converted(`${MOCKITO}const g = 1;${BODY}`, { refusesShadowing: true })).toContain(
    'x => x.getTime()',
  );
});

test('a rule that would refuse a test without expect is told of verifications', () => {
  const assertionRule = { name: 'jest/expect-expect', isError: true, mendedOptions: { names: ['verify'] } };
  const comment = '/* eslint jest/expect-expect: ["error",{"names":["verify"]}] */\nimport';
  expect(converted(MOCKITO + BODY, { assertionRule })).toContain(comment);
  expect(converted(MOCKITO + BODY.replace('});', 'expect(1);});'), { assertionRule })).not.toContain(
    'eslint',
  );
});

test('in TypeScript, a type in a comment keeps no import', () => {
  const code = `import { mock, MockProxy } from 'jest-mock-extended';
/** @returns {MockProxy<Date>} */
const make = (): MockProxy<Date> => mock<Date>();
use(make());`;
  expect(converted(code)).not.toContain('jest-mock-extended');
});

test('a type alias goes with the last annotation that used it', () => {
  const code = `import sinon from 'sinon';
type Now = sinon.SinonStub<[], number>;
const now: Now = sinon.stub(Date, 'now');
now.returns(1);`;
  expect(converted(code)).not.toContain('Now');
});

test('a rule that an untyped argument or a loosened cast would meet is turned off in that file', () => {
  const misreadingRules = new Map(MISREADING_RULES.map(rule => [`ts/${rule}`, rule]));
  const suite = (line: string) =>
    `import sinon from 'sinon';\nconst clock = { now: () => 1 };\nconst now: sinon.SinonStub = sinon.stub(clock, 'now');\n${line};\n`;
  const lines = {
    any: 'now.returns(1 as any)',
    cast: "now.returns(JSON.parse('1') as unknown as number)",
    fits: "now.returns('a' as 'b')",
    plain: 'now.returns(1)',
    listed: 'now.returns(true);\nnow.args.find(args => args.length > 0)',
    matched: "now.returns(true);\nsinon.assert.neverCalledWithMatch(now, 'a')",
  };
  const { texts } = convertTexts(
    new Map(Object.entries(lines).map(([name, line]) => [`${ROOT}${name}.ts`, suite(line)])),
    { conventionsFor: () => ({ ...NO_CONVENTIONS, misreadingRules }) },
  );
  expect(texts.get(`${ROOT}any.ts`)).toContain('ts/no-unsafe-argument');
  expect(texts.get(`${ROOT}cast.ts`)).toContain('ts/no-unnecessary-type-assertion');
  expect(texts.get(`${ROOT}fits.ts`)).toMatch(/^import[^]*\.returns\('a'\);/);
  expect(texts.get(`${ROOT}listed.ts`)).toContain('ts/no-unsafe-return');
  expect(texts.get(`${ROOT}matched.ts`)).toMatch(/^import[^]*callStartingWith/);
  expect(texts.get(`${ROOT}plain.ts`)).not.toContain('eslint');
});

test('rules that misread selectors are turned off in the files that have such a selector', () => {
  const misreadingRules = new Map(MISREADING_RULES.map(rule => [`ts/${rule}`, rule]));
  const suite = (call: string) =>
    `${MOCKITO}const store = mock<{ close(): void; size(): number }>();\nverify(store.${call}()).never();\n`;
  const { texts } = convertTexts(new Map(['close', 'size'].map(name => [`${ROOT}${name}.ts`, suite(name)])), {
    conventionsFor: () => ({ ...NO_CONVENTIONS, misreadingRules }),
  });
  expect(texts.get(`${ROOT}close.ts`)).toMatch(/^\/\* eslint-disable ts\/no-confusing-void-expression -- /);
  expect(texts.get(`${ROOT}size.ts`)).not.toContain('eslint');
});
