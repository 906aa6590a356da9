import { mock as tracker } from 'node:test';
import { createAdapter, mock, native, times } from '@semantic-mocking/adapter-node';
import { afterEach, expect, expectTypeOf, test } from 'vitest';

interface Store {
  find(id: number): string;
}

function arrangedStore(options = {}) {
  const store = mock<Store>(options);
  store.when(s => s.find(1)).returns('neutral');
  return store;
}

afterEach(() => tracker.reset());

test('the engine sees the arguments, receiver and result of a call', () => {
  const { instance } = arrangedStore();
  instance.find(1);
  const [call] = native(instance.find).mock.calls;
  expect([call?.arguments, call?.result]).toEqual([[1], 'neutral']);
  expect(call?.this).toBe(instance);
  expectTypeOf(call!.arguments).toEqualTypeOf<[id: number]>();
  expect(Reflect.get(instance.find, 'mock').callCount()).toBe(1);
});

test.each(['restoreAll', 'reset'] as const)("the tracker's %s drops native stubs alone", method => {
  const store = arrangedStore();
  native(store.instance.find).mock.mockImplementation(() => 'native');
  expect(store.instance.find(1)).toBe('native');
  tracker[method]();
  expect(store.instance.find(1)).toBe('neutral');
  store.verify(s => s.find(1), 2);
});

test('reset drops a once-stub that waits for a later call', () => {
  const store = arrangedStore();
  native(store.instance.find).mock.mockImplementationOnce(() => 'native', 1);
  store.reset();
  expect([store.instance.find(1), store.instance.find(1)]).toEqual([undefined, undefined]);
});

test('a context that was taken before a reset goes on working', () => {
  const store = arrangedStore();
  const context = native(store.instance.find).mock;
  store.reset();
  context.mockImplementation(() => 'native');
  expect(store.instance.find(2)).toBe('native');
  expect(context.calls.map(call => call.arguments)).toEqual([[2]]);
  context.resetCalls();
  store.verify(s => s.find(2), times.never);
});

test('createAdapter makes its mock functions with the given tracker', () => {
  const own = { fn: tracker.fn(tracker.fn.bind(tracker)) };
  expect(arrangedStore({ adapter: createAdapter(own) }).instance.find(1)).toBe('neutral');
  expect(own.fn.mock.callCount()).toBe(1);
});
