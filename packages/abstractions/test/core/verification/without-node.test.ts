import { afterEach, expect, test, vi } from 'vitest';
import { loadWithoutNodeModules } from '../../support/load.ts';

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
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
