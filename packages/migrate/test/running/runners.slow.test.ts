import { expect, test } from 'vitest';
import { runTests } from '../../src/running/run-tests.ts';
import { ADAPTER, project } from './project.ts';

const SUITE = `describe('shop', () => {
  it('sells', () => {});
  it('sells', () => { throw new Error('sold out'); });
  it.skip('lends', () => {});
});`;
const NODE_TEST = "const { describe, it } = require('node:test');\n";

const RUNNERS = [
  { runner: 'Jest, through npm', line: 'npm test', header: '' },
  { runner: 'Vitest, which would watch', line: 'node node_modules/vitest/vitest.mjs --globals', header: '' },
  {
    runner: 'Mocha in parallel',
    line: 'node node_modules/mocha/bin/mocha.js --parallel --jobs 2 test/a.test.js',
    header: '',
  },
  { runner: 'node:test', line: 'node --test --test-reporter=dot test/*.js', header: NODE_TEST },
  { runner: 'node:test without --test', line: 'node test/a.test.js', header: NODE_TEST },
];

test.for(RUNNERS)('$runner reports each test', async ({ line, header }) => {
  const { root, at } = project({
    'package.json': {
      scripts: { test: 'node node_modules/jest/bin/jest.js -i --no-cache' },
      jest: { transform: {}, reporters: [] },
    },
    'test/a.test.js': header + SUITE,
    'test/b.test.js': "throw new Error('does not load');",
  });
  const { tests, ending } = await runTests(
    { line, cwd: root, env: { PATH: process.env['PATH'], HOME: root, npm_config_update_notifier: 'false' } },
    [],
  );

  const inFile = (name: string) => [...tests.values()].filter(({ file }) => file === at(name));
  expect(ending).toBe('exit code 1');
  expect(inFile('test/a.test.js')).toMatchObject([
    { name: 'shop > sells', status: 'passed' },
    {
      name: 'shop > sells',
      status: 'failed',
      failure: expect.stringMatching(/sold out[^]*a\.test\.js:[34]/),
    },
    { name: 'shop > lends', status: 'skipped' },
  ]);
  expect(inFile('test/b.test.js')).toMatchObject(
    line.includes('a.test.js')
      ? []
      : [{ name: '', status: 'failed', failure: expect.stringContaining('does not load') }],
  );
});

test.for([
  ['jest/bin/jest.js', '--watchAll'],
  ['jest/bin/jest.js', '-u'],
  ['vitest/vitest.mjs', '--update'],
  ['mocha/bin/mocha.js', '--watch'],
])('%s is refused with %s', async ([script, flag]) => {
  const { root } = project({});
  const line = `node node_modules/${script} ${flag}`;
  await expect(runTests({ line, cwd: root, env: { PATH: process.env['PATH'] } }, [])).rejects.toThrow(
    `The test command has ${flag}, so`,
  );
});

// The tested code tells sinon's stubs from others, which no reading of the tests can know.
const SHOP = `exports.isStub = send => send.isSinonProxy === true;
exports.order = (save, order) => { save(order); order.isSaved = true; };
exports.log = (save, entry) => save(entry);
`;
const TESTS = `const assert = require('node:assert');
const sinon = require('sinon');
const shop = require('../shop.js');

it('saves', () => {
  const save = sinon.stub();
  shop.log(save, { id: 1 });
  sinon.assert.calledWithExactly(save, { id: 1 });
});

it('saves', () => {
  const keep = sinon.stub();
  shop.order(keep, { id: 2 });
  sinon.assert.calledWithExactly(keep, { id: 2, isSaved: true });
});

it('fails, before and after', () => {
  const note = sinon.stub();
  shop.log(note, { id: 3, text: undefined });
  sinon.assert.calledWithExactly(note, { id: 3 });
});

it('knows a stub', () => {
  const send = sinon.stub();
  assert.ok(shop.isStub(send));
});
`;

test.for([
  {
    runner: 'Jest',
    line: `node node_modules/jest/bin/jest.js -i --transform={} --setupFiles ${ADAPTER}`,
    header: '',
  },
  {
    runner: 'Vitest',
    line: 'node node_modules/vitest/vitest.mjs run --globals',
    header: `require('.${ADAPTER}');\n`,
  },
  { runner: 'Mocha', line: `node node_modules/mocha/bin/mocha.js --require ${ADAPTER}`, header: '' },
  { runner: 'node:test', line: `node --require ${ADAPTER} --test test/a.test.js`, header: NODE_TEST },
])(
  'under $runner, only what changes a result is taken back',
  { timeout: 240_000 },
  async ({ line, header }) => {
    const { report, read } = project({ 'shop.js': SHOP, 'test/a.test.js': header + TESTS });
    const { run, findings, mocks, setUp } = await report(line);

    const text = read('test/a.test.js');
    expect(text).toMatch(/save\.verify\(\(?\w+\)? => \w+\(\{ id: 1 \}\)\)/);
    expect(text).toContain('arg.deepEqual({ id: 2, isSaved: true })');
    expect(text).toContain('arg.deepEqual({ id: 3 })');
    expect(mocks.filter(({ converted }) => !converted)).toMatchObject([{ name: 'send' }]);
    expect(findings).toMatchObject([
      { tests: [expect.stringMatching(/^test\/a\.test\.js > knows a stub: passed, then failed with: /)] },
    ]);
    expect(text.split('\n')[findings[0]!.line - 1]).toContain('const send = sinon.stub()');
    expect(run).toMatchObject({
      comparedBy: 'test',
      passed: 3,
      failed: 1,
      exactChecks: 2,
      flaky: [],
      notRun: [],
    });
    expect(run!.runs).toBeLessThanOrEqual(7);
    expect(setUp).toEqual([]);
  },
);
