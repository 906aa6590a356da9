import { anyCall, spyOnFunction, times } from '@semantic-mocking/adapter-sinon';
import ms from 'ms';
import { describe, expect, test, vi } from 'vitest';
import { readsOfArrangedFlag } from './flags.js';

const typed = vi.mocked(ms);

test('takes vi.mocked for no copy', () => {
  const spy = spyOnFunction(typed);
  spy.verify(f => anyCall(f), times.never);
  spy.restore();
});

describe('a test that Vitest finds by reading', () => {
  test.each([2000])('keeps its inline snapshot', expected => {
    const spy = spyOnFunction(ms);
    expect(ms('2s')).toBe(expected);
    expect(spy.calls().length).toMatchInlineSnapshot(`1`);
    spy.restore();
  });
});

test('patches an exported value for other files', () => {
  expect(readsOfArrangedFlag()).toEqual([true, false, false]);
});
