import { expect, test } from 'vitest';
import type { Engine } from '../../src/conversion/result.ts';
import type { Runner } from '../../src/project/runner.ts';
import { otherMocksIn } from '../../src/report/other-mocks.ts';
import { setUpOf } from '../../src/report/set-up.ts';
import { colouredFor, progressOn } from '../../src/report/terminal.ts';
import { formatReport } from '../../src/report/text.ts';
import { scratch } from '../scratch.ts';

function setUp(importFrom: string, engines: Engine[], runner: Runner | undefined, ...listed: string[]) {
  const { root } = scratch({
    'package.json': { devDependencies: Object.fromEntries(listed.map(name => [name, '*'])) },
  });
  return setUpOf({ folder: root, importFrom, engines: new Set(engines), runner });
}

test.each<[Engine[], Runner, string]>([
  [['ts-mockito'], 'Mocha', '--require semantic-mocking/tsmockito'],
  [['sinon', 'jest'], 'Jest', "setupFiles: ['semantic-mocking/jest']"],
  [['jest'], 'Vitest', "setupFiles: ['semantic-mocking/vitest']"],
  [['sinon'], 'node:test', '--import semantic-mocking/sinon'],
  [['@typestrong/ts-mockito'], 'Jasmine', "requires: ['semantic-mocking/node']"],
])('%j under %s gets %s', (engines, runner, line) => {
  expect(setUp('semantic-mocking', engines, runner).lines).toMatchObject([{ line }]);
});

test('an adapter that the project has is advised, and what is missing is named', () => {
  const core = '@semantic-mocking/abstractions';
  const node = '@semantic-mocking/adapter-node';
  expect(setUp(core, ['sinon'], 'Mocha', core, node)).toMatchObject({ adapter: node, install: [] });
  expect(setUp(core, ['jest'], 'Jest', core).install).toEqual([
    '@semantic-mocking/adapter-jest',
    'jest-mock',
  ]);
});

test('without a known runner there is a line for each', () => {
  expect(setUp('semantic-mocking', ['sinon'], undefined).lines).toHaveLength(5);
});

test('the report lists causes by what they free, then the summary, and ends with the set-up line', () => {
  const mocks = (...names: string[]) => names.map(name => ({ file: 'a.ts', line: 1, name }));
  const left = { kind: 'left', file: 'a.ts', remedy: 'Convert it by hand.' } as const;
  const stays = {
    kind: 'stays',
    file: 'b.ts',
    reason: 'It is a timer.',
    remedy: 'Keep it.',
    mocks: [],
  } as const;
  const text = formatReport({
    written: false,
    filesRead: 3,
    changedFiles: ['a.ts'],
    summary: [{ source: 'sinon', found: 3000, converted: 2989 }],
    mocks: [],
    otherMocks: [],
    ties: [{ to: 'sinon', what: 'imports', count: 2 }],
    findings: [
      { ...left, line: 2, reason: 'It is listed.', mocks: mocks('p', 'q', 'r', 's', 't') },
      {
        ...left,
        line: 3,
        reason: 'It would not compile: No overload.',
        mocks: mocks('p', 'q', 'r', 's', 't'),
      },
      { ...left, line: 4, reason: 'It would not compile: No member.', mocks: mocks('u') },
      { ...left, line: 5, reason: 'It is passed on.', mocks: mocks('a') },
      { ...left, line: 9, reason: 'It is passed on.', mocks: mocks('b', 'c', 'd', 'e') },
      ...[1, 2, 3, 4, 5, 6].map(line => ({
        ...left,
        kind: 'checks-nothing' as const,
        line,
        reason: 'It has no count.',
        mocks: [],
      })),
      ...[1, 2, 3, 4, 5].map(line => ({ ...stays, line })),
    ],
    skipped: [{ file: 'c.ts', line: 2, reason: 'It does not parse.', remedy: 'Mend it.' }],
    notices: ['A notice.'],
    setUp: [setUp('semantic-mocking', ['sinon'], 'Mocha', 'sinon')],
  });
  expect(text).toBe(`Mocks that were left, by cause. The one that frees the most comes first:

  5 mocks: It is passed on.
  Convert it by hand.
    a.ts:9  4 mocks, such as b, c, d
    a.ts:5  a

  6 mocks (5 with another cause too): It would not compile.
  Convert it by hand.
    a.ts:3  5 mocks, such as p, q, r  No overload.
    a.ts:4  u  No member.

  5 mocks (5 with another cause too): It is listed.
  Convert it by hand.
    a.ts:2  5 mocks, such as p, q, r

These assertions check nothing, and were not switched on:

  It has no count.
  Convert it by hand.
    a.ts:1, 2, 3, 4, 5, 6

These stay as they are:

  It is a timer. Keep it.
    b.ts:1, b.ts:2, b.ts:3, and 2 more

These files were skipped:

  It does not parse.
  Mend it.
    c.ts:2

A notice.

sinon: 2989 of 3000 mocks converted (99%).
Still tied to sinon by imports (2).
1 of 3 files would change. Nothing was written: run again with --write.

Install semantic-mocking.
Add this to Mocha's command line, unless it has an adapter already:
  --require semantic-mocking/sinon
`);
});

test.each([
  ["import { createMock as make } from '@golevelup/ts-jest';\nmake<A>();", ['@golevelup/ts-jest']],
  ["const td = require('testdouble');\ntd.func(); td.when();", ['testdouble']],
  [
    "import { Substitute } from '@fluffy-spoon/substitute';\nSubstitute.for<A>();",
    ['@fluffy-spoon/substitute'],
  ],
  ["import { test } from 'node:test';\ntest('a', t => t.mock.fn());", ['node:test']],
  ["jasmine.createSpyObj('a', ['b']); spyOn(a, 'b').and.callThrough();", ['Jasmine', 'Jasmine']],
  ["import { spyOn } from 'semantic-mocking';\nspyOn(a, 'b'); jest.spyOn(a, 'c');", []],
  ["import { vi } from 'vitest';\nvi.mockObject(Mailer);", ['vi.mockObject']],
  ["import { createMock } from './helpers';\n// as in @golevelup/ts-jest\ncreateMock();", []],
])('%j makes mocks of %j', (text, makers) => {
  expect(otherMocksIn('a.ts', text).map(({ madeBy }) => madeBy)).toEqual(makers);
});

test('progress redraws one line of a terminal when it changes, and writes nothing elsewhere', () => {
  function drawnOn(isTTY: boolean) {
    const written: string[] = [];
    const progress = progressOn({ isTTY, columns: 14, write: text => written.push(text) }, {});
    progress.show('Reading', 500, 1000);
    progress.show('Reading', 501, 1000);
    progress.show('Following imports');
    progress.clear();
    return written;
  }
  expect(drawnOn(true)).toEqual(['Reading: 50%', 'Following imp', ''].map(text => `\r\u001B[K${text}`));
  expect(drawnOn(false)).toEqual([]);
});

test('a diff is coloured on a terminal, unless NO_COLOR is set', () => {
  const terminal = { isTTY: true, write() {} };
  expect(colouredFor(terminal, {}, ' a\n+b\n')).toBe(' a\n\u001B[32m+b\u001B[0m\n');
  expect(colouredFor(terminal, { NO_COLOR: '1' }, '+b\n')).toBe('+b\n');
});
