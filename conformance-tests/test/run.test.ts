import { MockUsageError, useAdapter, type Adapter } from '@semantic-mocking/abstractions';
import { runConformance, type Register } from '@semantic-mocking/conformance';
import { expect, onTestFinished, test, vi } from 'vitest';
import { allCases } from '../src/cases/all.ts';
import { engines } from './engines.ts';

const { adapter, native } = engines[0]!;
const nameOf = ({ rule, title }: (typeof allCases)[number]) => `${rule}: ${title}`;
const nativeCases = allCases.filter(({ need }) => need === 'a native driver');
const notRun = nativeCases.map(testCase => `${nameOf(testCase)} (not run: needs a native driver)`);

function runner() {
  const tests = new Map<string, () => Promise<void>>();
  const skipped: string[] = [];
  const register: Register = (name, run) => tests.set(name, run);
  return { tests, skipped, test: Object.assign(register, { skip: (name: string) => skipped.push(name) }) };
}

test('with a driver, every case is registered under a name of its own, and none runs yet', () => {
  const { tests, skipped, test } = runner();
  const createSpy = vi.fn<Adapter['createSpy']>();
  runConformance({ adapter: { name: 'idle', createSpy }, native, test });
  expect([...tests.keys()]).toEqual(allCases.map(nameOf));
  expect(skipped).toEqual([]);
  expect(createSpy).not.toHaveBeenCalled();
  // Mocha and Jest would take a parameter for a `done` callback.
  expect(new Set([...tests.values()].map(run => run.length))).toEqual(new Set([0]));
});

test('without a driver, the native cases are skipped with the reason', () => {
  const { tests, skipped, test } = runner();
  runConformance({ adapter, test });
  expect(skipped).toEqual(notRun);
  expect(skipped).not.toEqual([]);
  expect(tests.size).toBe(allCases.length - nativeCases.length);
});

test('under a runner without skip, they are named on the console', () => {
  const warn = vi.spyOn(console, 'warn').mockReturnValue();
  onTestFinished(() => warn.mockRestore());
  runConformance({ adapter, test: () => {} });
  expect(warn.mock.calls.flat()).toEqual(notRun);
});

test('a case fails by rejecting, and leaves the chosen adapter as it was', async () => {
  const { tests, test } = runner();
  const error = new Error('no spies');
  const previous = useAdapter(adapter);
  onTestFinished(() => void useAdapter(previous));
  const createSpy = () => {
    throw error;
  };
  runConformance({ adapter: { name: 'refusing', createSpy }, test });
  await expect(tests.get('B1: mocks share nothing')!()).rejects.toBe(error);
  expect(useAdapter(adapter)).toBe(adapter);
});

test.each([
  ['no test function', { adapter }, "needs the runner's test function"],
  ['no adapter', { test() {} }, 'needs an adapter'],
  ['a module in place of its adapter', { adapter: { adapter }, test() {} }, 'needs an adapter'],
])('%s is refused', (_kind, options, message) => {
  const start = () => runConformance(options as never);
  expect(start).toThrow(MockUsageError);
  expect(start).toThrow(message);
});
