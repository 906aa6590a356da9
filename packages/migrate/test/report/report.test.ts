import { expect, test } from 'vitest';
import type { Engine } from '../../src/conversion/result.ts';
import type { Runner } from '../../src/project/runner.ts';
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

test('the report lists what is left, then the summary, and ends with the set-up line', () => {
  const left = { kind: 'left', reason: 'It is passed on.', remedy: 'Convert it by hand.' } as const;
  const text = formatReport({
    written: false,
    filesRead: 3,
    changedFiles: ['a.ts'],
    summary: [{ source: 'sinon', found: 300, converted: 299 }],
    mocks: [],
    findings: [
      { ...left, file: 'a.ts', line: 4 },
      { ...left, file: 'b.ts', line: 9 },
    ],
    skipped: [{ file: 'c.ts', line: 2, reason: 'It does not parse.', remedy: 'Mend it.' }],
    notices: ['A notice.'],
    setUp: [setUp('semantic-mocking', ['sinon'], 'Mocha', 'sinon')],
  });
  expect(text).toMatchInlineSnapshot(`
    "These uses keep a mock from being converted:

      a.ts:4
      b.ts:9
        It is passed on.
        Convert it by hand.

    These files were skipped:

      c.ts:2
        It does not parse.
        Mend it.

    A notice.

    sinon: 299 of 300 mocks converted (99%).
    1 of 3 files would change. Nothing was written: run again with --write.

    Install semantic-mocking.
    Add this to Mocha's command line, unless it has an adapter already:
      --require semantic-mocking/sinon
    "
  `);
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
