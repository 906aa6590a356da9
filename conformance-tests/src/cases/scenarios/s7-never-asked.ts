import { mock, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { fails, same } from '../../support/check.ts';

export const s7NeverAsked: Case[] = rule('S7', {
  'a price is asked for one item and never for another'() {
    interface Prices {
      of(item: number): number;
    }
    const total = (prices: Prices, lines: [item: number, count: number][]): number =>
      lines.reduce((sum, [item, count]) => (count === 0 ? sum : sum + count * prices.of(item)), 0);

    const prices = mock<Prices>();
    prices.when(p => p.of(123)).returns(4);
    same(
      total(prices.instance, [
        [123, 2],
        [456, 0],
      ]),
      8,
    );
    prices.verify(p => p.of(123), times.once);
    prices.verify(p => p.of(456), times.never);
    fails(() => prices.verify(p => p.of(123), times.never));
  },
});
