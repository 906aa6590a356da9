import { afterEach, expect, test, vi } from 'vitest';
import { loadFresh, vitestAdapter } from './support/load.ts';

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

/** As in a browser, where there is no async context and no timers module. */
async function loadWithoutNodeModules() {
  vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined as never);
  const library = await loadFresh();
  library.useAdapter(vitestAdapter());
  return library;
}

test('isolated follows one test at a time across awaits, with scopes nested in it', async () => {
  const { isolated, restoreAll, spyOn } = await loadWithoutNodeModules();
  const real = { now: () => 1 };
  const fake = (time: number) =>
    spyOn(real)
      .when(r => r.now())
      .returns(time);
  await isolated(async () => {
    isolated(() => fake(2))();
    isolated(restoreAll)();
    expect(real.now()).toBe(1);
    await Promise.resolve();
    fake(3);
  })();
  expect(isolated(() => real.now())()).toBe(1);
});

test('a second test beside the first is refused, until restoreAll gives up on the first', async () => {
  const { isolated, restoreAll } = await loadWithoutNodeModules();
  void isolated(() => new Promise(() => {}))();
  expect(isolated(() => 1)).toThrowErrorMatchingInlineSnapshot(`
    [MockUsageError: Two isolated tests are running at once, and this runtime has no async context to tell them apart.

    Run these tests one after the other. If the earlier test timed out, call restoreAll() after each test.]
  `);
  restoreAll();
  expect(isolated(() => 1)()).toBe(1);
});

test('eventually waits in real time, though timers were faked before the package loaded', async () => {
  const pause = setTimeout;
  vi.useFakeTimers();
  const { eventually, mockFunction, VerificationError } = await loadWithoutNodeModules();
  const callback = mockFunction();
  await expect(eventually(() => callback.verify(f => f()), { timeout: 5 })).rejects.toThrow(
    VerificationError,
  );
  pause(callback.instance, 5);
  await eventually(() => callback.verify(f => f()), { timeout: 30_000 });
  expect(vi.getTimerCount()).toBe(0);
});

test('eventually leaves no timer behind', async () => {
  const started = vi.spyOn(globalThis, 'setTimeout');
  const cleared = vi.spyOn(globalThis, 'clearTimeout');
  const { eventually, mockFunction } = await loadWithoutNodeModules();
  const callback = mockFunction();
  started.mockClear();
  const waiting = eventually(() => callback.verify(f => f()));
  const timers = started.mock.results.map(({ value }) => value);
  callback.instance();
  await waiting;
  expect(timers).toHaveLength(2);
  for (const timer of timers) expect(cleared.mock.calls.some(([other]) => other === timer)).toBe(true);
});
