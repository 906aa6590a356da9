import { anyCall, spyOnFunction, times } from '@semantic-mocking/adapter-sinon';
import { beforeEach, expect, it, vi } from 'vitest';
import { fees, waysToRate } from '../src/checkout.js';
import { LIMIT, tax } from '../src/rates.js';

const rates = await vi.hoisted(async () => {
  const { mock } = await import('@semantic-mocking/adapter-sinon');
  return mock<typeof import('../src/rates.js')>({ props: { LIMIT: 100, shout: undefined } });
});
vi.mock('../src/rates.js', () => rates.instance);

beforeEach(() => rates.reset());

it.each(['named', 'namespace', 'import()'])('gives an export that is not arranged: %s', async way => {
  expect(await waysToRate[way]!()).toBeUndefined();
  rates.when(m => m.rate('usd')).returns(50);
  expect(await waysToRate[way]!()).toBe(50);
  rates.verify(m => m.rate('usd'), 2);
});

it('gives a default export and a value', () => {
  expect([fees(), LIMIT]).toEqual([[undefined, undefined, undefined], 100]);
  expect(() => rates.verify(m => anyCall(m.default), times.never)).toThrow('happened 3 times');
});

it('still tells the tested code that an unknown name is not there', () => {
  expect([typeof rates.instance.total, 'total' in rates.instance]).toEqual(['function', false]);
});

it.skipIf(process.env['INTERCEPT'])('refuses a spy on such an export', () => {
  expect(() => spyOnFunction(tax)).toThrow('mock.tax, which is already mocked');
});
