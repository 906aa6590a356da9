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

test("what the runner's configuration clears or restores is left, unless each test has its own", () => {
  const code = `const shared = jest.fn();
it('a', () => {
  const own = jest.fn();
  jest.spyOn(Date, 'now');
  expect(shared).toHaveBeenCalled();
  expect(own).toHaveBeenCalled();
});`;
  const { mocks } = convertTexts(new Map([file('configured.js', code)]), {
    betweenTests: ['clear', 'restore'],
  });

  expect(mocks.map(({ name, converted }) => [name, converted])).toEqual([
    ['shared', false],
    ['own', true],
    ['Date.now', false],
  ]);
});
