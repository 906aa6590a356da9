import { applyPatch } from 'diff';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changesBetween, lineAfter, linesOf, usualLineEnding } from '../../src/files/lines.ts';
import { unifiedDiff } from '../../src/files/unified-diff.ts';

test('a hunk has three lines around each change, and near changes share one', () => {
  const before = 'abcdefghijklmnopqrst'.split('').join('\n');
  const after = before.replace('b', 'B').replace('e\n', '').replace('t', 'T\n');
  expect(unifiedDiff('x.ts', before, after).split('\n')).toEqual([
    ...['--- a/x.ts', '+++ b/x.ts'],
    ...['@@ -1,8 +1,7 @@', ' a', '-b', '+B', ' c', ' d', '-e', ' f', ' g', ' h'],
    ...['@@ -17,4 +16,4 @@', ' q', ' r', ' s', '-t', '\\ No newline at end of file', '+T', ''],
  ]);
});

test('applying the diff gives the new text', () => {
  const text = fc
    .array(fc.constantFrom('a\n', 'b\n', 'c\n', 'd\r\n', '\n', 'e'), { maxLength: 40, size: 'max' })
    .map(lines => lines.join(''));
  fc.assert(
    fc.property(text, text, (before, after) => {
      expect(applyPatch(before, unifiedDiff('x', before, after), { autoConvertLineEndings: false })).toBe(
        after,
      );
    }),
  );
});

test('a line is found again after the changes', () => {
  const changes = changesBetween(linesOf('a\nb\nc\nd\ne\nf\n'), linesOf('new\na\nBC\nd\nf\n'));
  expect([1, 2, 3, 4, 5, 6].map(line => lineAfter(changes, line))).toEqual([2, 3, 3, 4, 5, 5]);
});

test.each([
  ['', 'lf'],
  ['a\r\nb\r\nc\n', 'crlf'],
  ['a\nb\nc\r\n', 'lf'],
  ['a\rb\r', 'cr'],
])('the usual line ending of %j is %s', (text, ending) => {
  expect(usualLineEnding(text)).toBe(ending);
});
