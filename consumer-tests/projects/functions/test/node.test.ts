import { execFile } from 'node:child_process';
import { EventEmitter } from 'node:events';
import fs from 'node:fs';
import { readFile } from 'node:fs/promises';
import * as os from 'node:os';
import { anyCall, isolated, spyOnFunction, spyOnModule, times } from '@semantic-mocking/adapter-sinon';
import { branch, exists, machine, settings, size } from '../src/files.js';
import { count, counts, isInStock } from '../src/orders.cjs';
import { rate, total } from '../src/rates.js';
import { equal, test, throws } from './check.js';

const it = (name: string, body: () => unknown): void => test(name, isolated(body));

it("reaches one of Node's functions", async () => {
  const spy = spyOnFunction(readFile);
  spy.when(f => f('/no/such/file', 'utf8')).resolves('{}');
  equal(await settings(), ['{}', '{}']);
  spy.verify(f => anyCall(f), 2);
});

it("reaches Node's modules, and leaves them as they are for the runner", () => {
  const before = Object.getOwnPropertyDescriptor(fs, 'existsSync')?.value;
  spyOnModule(fs, { unarranged: 'throw' })
    .when(m => m.existsSync('/no/such/file'))
    .returns(true);
  spyOnModule(os)
    .when(m => m.hostname())
    .returns('till');
  equal([exists(), machine()], [[true, true], 'till']);
  equal(Object.is(Object.getOwnPropertyDescriptor(fs, 'existsSync')?.value, before), true);
});

it('leads promisify through the spy', async () => {
  spyOnFunction(execFile)
    .when(f => anyCall(f))
    .callsBack(null, 'main', '');
  equal(await branch(), 'main');
});

it("refuses to say that one of Node's functions never ran, if a file kept a copy", async () => {
  const spy = spyOnFunction(fs.stat);
  await size();
  throws(() => spy.verify(f => anyCall(f), times.never), 'MockUsageError: files.');
});

it('lets an answer call a copy after an await, while other calls still reach the spy', async () => {
  const real = readFile;
  const spy = spyOnFunction(readFile, { unarranged: 'throw' });
  spy
    .when(f => anyCall(f))
    .calls(async () => {
      await Promise.resolve();
      return real('package.json', 'utf8');
    });
  const texts = await Promise.all([readFile('/no/such/file', 'utf8'), real('/no/such/file', 'utf8')]);
  equal(
    texts.map(text => JSON.parse(text).name),
    ['functions-consumer', 'functions-consumer'],
  );
  spy.verify(f => anyCall(f), 2);
});

it("removes an emitter's listeners across two spies", () => {
  const [early, late] = [new EventEmitter(), new EventEmitter()];
  early.on('quote', rate);
  const first = spyOnFunction(rate);
  late.on('quote', rate).once('quote', rate);
  early.off('quote', rate);
  first.restore();
  late.removeListener('quote', rate);
  spyOnFunction(rate);
  late.off('quote', rate);
  equal([early.listenerCount('quote'), late.listenerCount('quote')], [0, 0]);
});

it('reaches require, and calls inside a CommonJS file', () => {
  spyOnFunction(count)
    .when(f => f())
    .returns(0);
  equal([counts(), isInStock()], [[0, 0, 0, 0], false]);
});

test('keeps the spies of tests that run at once apart', async () => {
  const withRate = (value: number): unknown =>
    isolated(async () => {
      const spy = spyOnFunction(rate);
      spy.when(f => f('usd')).returns(value);
      await new Promise(resolve => setTimeout(resolve, 1));
      equal(total(10, 'usd'), 10 * value + 2);
      spy.verify(f => f('usd'), times.once);
    })();
  await Promise.all([withRate(5), withRate(6)]);
});
