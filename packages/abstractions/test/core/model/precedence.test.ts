import { describe, expect, test } from 'vitest';
import { mock } from '../../support/library.ts';

class Prices {
  of(item: number): number {
    return item;
  }
}

describe('which arrangement answers', () => {
  test('the later of two defaults', () => {
    const prices = mock(Prices);
    prices.byDefault(() => prices.when(p => p.of(1)).returns(1));
    prices.byDefault(() => prices.when(p => p.of(1)).returns(2));

    expect(prices.instance.of(1)).toBe(2);
  });

  test('the later of two ordinary ones, though another call has a queue', () => {
    const prices = mock(Prices);
    prices.when(p => p.of(1)).returns(1);
    prices.when(p => p.of(1)).returns(2);
    prices
      .when(p => p.of(7))
      .returns(7)
      .queued();

    expect(prices.instance.of(1)).toBe(2);
  });
});
