// Vitest learns how a mock's promises settle, though the adapter keeps it from handling them first.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { adapter, mockFunction, native } from '@semantic-mocking/adapter-vitest';
import { expect, test } from 'vitest';

function giving<Result>(make: () => Result) {
  const load = mockFunction<() => Result>({ adapter });
  load.when(f => f()).calls(make as never);
  return load.instance;
}

const later = (value: unknown) => nextTurn().then(() => value);
const settledOf = (load: () => unknown) =>
  native(load).mock.settledResults.filter(({ type }) => type !== 'incomplete');

class Subclass<Value> extends Promise<Value> {}

test.for<[string, () => Promise<unknown>]>([
  ['fulfilled', () => Promise.resolve(1)],
  ['pending', () => later(1)],
  ['of a subclass', () => Subclass.resolve(1)],
])('a promise that is %s has settled as soon as it was awaited, and is as it was', async ([, make]) => {
  const promise = make();
  const load = giving(() => promise);
  expect([load() === promise, load() === promise]).toEqual([true, true]);
  expect(await promise).toBe(1);
  expect(load).toHaveResolvedTimes(2);
  expect(load).toHaveResolvedWith(1);
  expect(native(load).mock.results[0]!.value).toBe(promise);
  expect(Object.getOwnPropertyNames(promise)).toEqual([]);
});

test.for([Promise, Subclass])('a rejection that the tested code handles is listed', async type => {
  const load = giving(() => type.reject('refused'));
  expect(await load().catch((reason: unknown) => reason)).toBe('refused');
  await expect(load().then(() => 1)).rejects.toBe('refused');
  expect(settledOf(load)).toEqual(Array.from({ length: 2 }, () => ({ type: 'rejected', value: 'refused' })));
});

test.for<[string, () => unknown]>([
  ['fulfilled', () => Promise.resolve(1)],
  ['pending', () => later(1)],
  ['resolved with another', () => nextTurn().then(() => later(1))],
  ['frozen', () => Object.freeze(later(1))],
])('a promise that is %s is listed though nobody waits for it', async ([, make]) => {
  const load = giving(make);
  load();
  expect(settledOf(load)).toEqual([]);
  for (let turn = 0; turn < 3; turn++) await nextTurn();
  expect(load).toHaveResolvedWith(1);
});

test('a native stub can use the promise of the implementation that it wraps', async () => {
  const load = giving(() => Promise.resolve(1));
  const inner = native(load).getMockImplementation()!;
  native(load).mockImplementation(() => inner().then(value => value + 1));
  expect(await load()).toBe(2);
});
