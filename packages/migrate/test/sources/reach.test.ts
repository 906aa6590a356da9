import { expect, test } from 'vitest';
import { convertTexts, ROOT } from './support/compile.ts';

const file = (name: string, code: string) => [ROOT + name, code] as const;

test('a mock that a file outside the paths uses is left, and that place is named', () => {
  const texts = new Map([
    file('made.ts', "import { mock } from 'ts-mockito';\nexport const date = mock(Date);\n"),
    file(
      'used.ts',
      "import { verify } from 'ts-mockito';\nimport { date } from './made.ts';\nverify(date.getTime()).never();\n",
    ),
  ]);
  const conversion = convertTexts(texts, { files: new Set([`${ROOT}made.ts`]) });

  expect([...conversion.texts]).toEqual([]);
  expect(conversion.mocks).toEqual([
    { source: 'ts-mockito', file: `${ROOT}made.ts`, line: 2, name: 'date', converted: false },
  ]);
  expect(conversion.findings).toMatchObject([
    { file: `${ROOT}used.ts`, line: 3, kind: 'left', remedy: 'Add the file to the paths.' },
  ]);
  expect([...convertTexts(texts).engines]).toEqual(['ts-mockito']);
});

test("a shared mock gets a hook for what the runner's configuration did, and a spy waits for restoreAll", () => {
  const code = `const shared = jest.fn();
it('a', () => {
  const own = jest.fn();
  jest.spyOn(Date, 'now');
  expect(shared).toHaveBeenCalled();
  expect(own).toHaveBeenCalled();
});`;
  const texts = new Map([file('configured.js', code)]);
  const conversion = convertTexts(texts, { betweenTests: ['clear', 'restore'] });

  expect(conversion.mocks.map(({ converted }) => converted)).toEqual([true, true, false]);
  expect([...conversion.texts.values()][0]).toContain(
    "const shared = mockFunction();\nbeforeEach(() => {\n  shared.clearCalls();\n});\nit('a'",
  );
  texts.set(
    ...file('set-up.js', "const { restoreAll } = require('semantic-mocking');\nafterEach(restoreAll);"),
  );
  expect(convertTexts(texts, { betweenTests: ['restore'], recompile: undefined }).findings).toEqual([]);
});

test('a setting that varies leaves a shared mock, and required assertions stay with expect', () => {
  const texts = new Map([
    file('varied.js', "const shared = jest.fn();\nit('a', () => expect(shared).toHaveBeenCalled());"),
  ]);
  const converted = (input: Parameters<typeof convertTexts>[1]) => [
    ...convertTexts(texts, { ...input, recompile: undefined }).texts.values(),
  ];

  expect(converted({ betweenTests: ['clear'], betweenTestsVaries: true })).toEqual([]);
  expect(converted({ requiresAssertions: true })[0]).toContain(
    'expect(shared.calls(f => anyCall(f))).not.toHaveLength(0)',
  );
});

test('a stub in a sandbox that is restored out of sight is left', () => {
  const code = `import type { SinonSandbox } from 'sinon';
declare const kit: { sandbox: SinonSandbox };
kit.sandbox.stub(Date, 'now');`;
  const { findings } = convertTexts(new Map([file('kit.ts', code)]));

  expect(findings).toMatchObject([
    { line: 3, kind: 'left', remedy: expect.stringContaining('afterEach(restoreAll)') },
  ]);
});
