import { expect, test } from 'vitest';
import { convertTexts, ROOT } from '../sources/support/compile.ts';

const SINON = "import sinon from 'sinon';\nconst save = sinon.stub();\n";
const MOCKITO = `import { deepEqual, mock, verify, when } from 'ts-mockito';
const repo = mock<{ save(row: object, by?: string): number }>();\n`;
const VITEST = "import { expect, vi } from 'vitest';\nconst save = vi.fn();\n";
const VALUES =
  'export const row = { id: 1 };\nexport class Id { value = 1; }\nexport declare const failed: { errors: Error[] };\n';

// Each with the arguments of its new selector.
const CASES = [
  [SINON, 'sinon.assert.calledWithExactly(save, { id: 1 })', '({ id: 1 })'],
  [SINON, 'sinon.assert.calledWithExactly(save, 1, undefined)', '(1, undefined)'],
  [SINON, 'sinon.assert.calledWith(save, 1)', 'f => f(1)'],
  [SINON, 'sinon.assert.calledWith(save, { id: sinon.match.any })', 'arg.deepEqual({ id: arg.any() })'],
  [SINON, 'sinon.assert.calledWith(save, sinon.match.falsy)', 'arg.passed(arg.is('],
  [SINON, 'sinon.assert.neverCalledWith(save, 1)', 'callStartingWith(f, 1)'],
  [SINON, 'sinon.assert.callCount(save.withArgs(1), 2)', 'callStartingWith(f, 1)'],
  [SINON, 'sinon.assert.neverCalledWith(save, { id: 1 })', 'arg.deepEqual({ id: 1 })'],
  [SINON, 'sinon.assert.calledWithExactly(save, sinon.match.same(row))', 'arg.same(row)'],
  [SINON, 'sinon.assert.calledWithExactly(save, failed)', 'arg.deepEqual(failed)'],
  [MOCKITO, 'verify(repo.save(deepEqual(row))).once()', '.save(row)'],
  [MOCKITO, 'verify(repo.save(row)).once()', 'arg.same(row)'],
  [MOCKITO, 'verify(repo.save(deepEqual(row))).never()', 'arg.deepEqual(row)'],
  [MOCKITO, 'verify(repo.save(deepEqual(row))).atMost(1)', 'arg.deepEqual(row)'],
  [MOCKITO, 'verify(repo.save(deepEqual(new Id()))).once()', 'arg.deepEqual(new Id())'],
  [MOCKITO, 'when(repo.save(deepEqual(row))).thenReturn(1)', 'arg.deepEqual(row)'],
  [VITEST, 'expect(save).toHaveBeenCalledWith({ id: 1 })', '({ id: 1 })'],
  [
    VITEST,
    'expect(save).toHaveBeenCalledWith(expect.objectContaining(row))',
    '(expect.objectContaining(row))',
  ],
  [VITEST, 'expect(save).not.toHaveBeenCalledWith({ id: 1 })', 'arg.equivalent({ id: 1 })'],
] as const;

test('only a check that demands a call gets plain values, and only where they accept nothing else', () => {
  const pathOf = (index: number) => `${ROOT}plain-${index}.ts`;
  const { texts } = convertTexts(
    new Map(CASES.map(([header, line], index) => [pathOf(index), `${header}${VALUES}${line};\n`])),
    { choices: { isPlain: () => true, left: new Map() }, recompile: undefined },
  );
  for (const [index, [, line, gives]] of CASES.entries()) {
    const text = texts.get(pathOf(index));
    expect.soft(text, line).toContain(gives);
    expect.soft(text?.includes('arg.'), line).toBe(gives.includes('arg.'));
  }
});
