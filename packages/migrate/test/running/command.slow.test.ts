import { describe, expect, test } from 'vitest';
import { ADAPTER, project } from './project.ts';

const MOCHA = `node node_modules/mocha/bin/mocha.js --require ${ADAPTER} test/*.test.js`;
const HEADER =
  "const assert = require('node:assert');\nconst sinon = require('sinon');\nconst shop = require('../shop.js');\n";
const SHOP = `const fs = require('node:fs');
exports.isStub = send => send.isSinonProxy === true;
exports.call = (send, value) => send(value);
exports.nextRun = () => { fs.appendFileSync('runs', '.'); return fs.readFileSync('runs').length; };
`;

const passing = (name: string) => `const ${name} = sinon.stub();
shop.call(${name}, { id: 1 });
sinon.assert.calledWithExactly(${name}, { id: 1 });
`;
const guilty = (name: string) => `const ${name} = sinon.stub();\nassert.ok(shop.isStub(${name}));\n`;
const inTest = (title: string, code: string) => `it('${title}', () => {\n${code}});\n`;

function shop(tests: Record<string, string>) {
  const files = Object.entries(tests).map(([name, code]) => [`test/${name}.test.js`, HEADER + code]);
  const folder = project({ 'shop.js': SHOP, ...Object.fromEntries(files) });
  async function outcome(command: string) {
    const report = await folder.report(command);
    return { ...report, left: report.mocks.filter(({ converted }) => !converted).map(({ name }) => name) };
  }
  return { ...folder, outcome };
}

test('a conversion that changes no result takes two runs, and each is announced', async () => {
  const { run } = shop({ a: inTest('sends', passing('send')) });
  expect(await run(MOCHA)).toEqual({
    code: 0,
    stderr: 'Run 1, as they are: 1 passed\nRun 2, converted: 1 passed\n',
    stdout: `sinon: 1 of 1 mock converted (100%).
Changed 1 of 1 file.
Every test has the same result before and after: 1 passed. That took 2 runs.
`,
  });
  expect(await run(MOCHA)).toMatchObject({
    stderr: '',
    stdout: expect.stringContaining('Nothing to change'),
  });
});

test('with only an exit code, the guilty mock is found too', async () => {
  const { outcome } = shop({ a: passing('first') + guilty('second'), b: passing('third') });
  const { left, run, findings } = await outcome(`node -r ${ADAPTER} -r ./test/a.test.js test/b.test.js`);
  expect(left).toEqual(['second']);
  expect(run).toMatchObject({ comparedBy: 'exit code', exactChecks: 0 });
  expect(findings).toMatchObject([{ tests: ['the test command: exit code 0, then exit code 1'] }]);
});

test('a file that stops loading hides no later difference', async () => {
  const { outcome } = shop({
    a: guilty('atLoad') + inTest('sends', passing('fine')),
    b: inTest('knows', guilty('later')) + inTest('sends', passing('also')),
  });
  expect((await outcome(MOCHA)).left).toEqual(['atLoad', 'later']);
});

test('a failing test that turns green keeps its mock', async () => {
  const { outcome } = shop({
    a: inTest('sends', passing('fine')) + inTest('fails', guilty('send').replace('ok(', 'ok(!')),
  });
  const { left, findings } = await outcome(MOCHA);
  expect(left).toEqual(['send']);
  expect(findings).toMatchObject([{ tests: ['test/a.test.js > fails: failed, then passed'] }]);
});

test('a mock that spoils later files is left, and theirs are not', async () => {
  const spoils = 'const first = sinon.stub();\nshop.isSpoilt = !shop.isStub(first);\n';
  const checks = 'assert.ok(!shop.isSpoilt);\n';
  const { outcome } = shop({
    a: inTest('spoils', spoils + checks),
    b: inTest('suffers', passing('second') + checks),
  });
  expect((await outcome(MOCHA)).left).toEqual(['first']);
});

test.for([
  ['fails once', 'shop.nextRun() !== 2'],
  ['passes only the first time', 'shop.nextRun() === 1'],
])('a test that %s costs no mock, and is named', async ([, condition]) => {
  const flaky = `const send = sinon.stub();\nshop.call(send);\nassert.ok(${condition});\n`;
  const { outcome } = shop({ a: inTest('wavers', flaky) + inTest('holds', '') });
  expect(await outcome(MOCHA)).toMatchObject({ left: [], run: { flaky: ['test/a.test.js > wavers'] } });
});

test('a test that stubs fs sees no call of the probe, and is still reported', async () => {
  const { outcome } = shop({
    a: `const write = sinon.stub(require('node:fs'), 'writeSync');
it('writes nothing', () => {});
after(() => { sinon.assert.notCalled(write); write.restore(); });`,
  });
  expect((await outcome(MOCHA)).run).toMatchObject({ passed: 1, failed: 0 });
});

test('a file that the command does not run is named, and keeps exact matchers', async () => {
  const { outcome, read } = shop({
    a: inTest('sends', passing('send')),
    b: inTest('sends', passing('send')),
  });
  expect((await outcome(MOCHA.replace('*', 'a'))).run).toMatchObject({ notRun: ['test/b.test.js'] });
  expect(read('test/a.test.js')).not.toContain('arg.deepEqual');
  expect(read('test/b.test.js')).toContain('arg.deepEqual');
});

describe('it stops, and changes nothing,', () => {
  const code = inTest('sends', passing('send'));
  const withoutSetUp = MOCHA.replace(`--require ${ADAPTER}`, '');

  test.for([
    [
      'before the first run, if the set-up line is missing',
      withoutSetUp,
      /^The set-up line is missing[^]*--require semantic-mocking\/sinon/,
    ],
    [
      'if the set-up line does not reach the tests',
      `echo ${ADAPTER} && ${withoutSetUp}`,
      /not set up: No mocking engine is selected/,
    ],
    [
      'if the command fails as it is',
      `node -r ${ADAPTER} gone.js`,
      /gives exit code 1 and reports no test that passes[^]*gone\.js/,
    ],
    [
      'if only an exit code is known, and it wavers',
      `node -r ${ADAPTER} -e "process.exit(+(require('./shop.js').nextRun() > 1))"`,
      /does not always end alike/,
    ],
    ['if the command is empty', ' ', /--run takes the command/],
  ] as const)('%s', async ([, command, message]) => {
    const { run, read } = shop({ a: code });
    expect(await run(command)).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
    expect(read('test/a.test.js')).toBe(HEADER + code);
  });
});
