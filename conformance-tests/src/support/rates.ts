import { entries, used } from './call-site.ts';

export class Exchange {
  open(): void {}
}

type Rate = (currency: string) => number;

interface Rates {
  default: Rate;
  exchangeRate: Rate;
  rate: Rate;
  total(this: void, amount: number, currency: string): number;
  factorial(this: unknown, n: number): number;
  latestRate(this: void): Promise<number>;
  Exchange: typeof Exchange;
  LIMIT: number;
}

/** A module as the option `functions` leaves it. In here, a real transform adds no entries of its own. */
function load(): Rates {
  function rate(currency: string): number {
    entries.__semanticMockingUseEntry?.('rates:rate');
    return currency === 'usd' ? 2 : 3;
  }
  function total(amount: number, currency: string): number {
    entries.__semanticMockingUseEntry?.('rates:total');
    return amount * used(rate)(currency);
  }
  function factorial(n: number): number {
    entries.__semanticMockingUseEntry?.('rates:factorial');
    return n < 2 ? 1 : n * used(factorial)(n - 1);
  }
  async function latestRate(): Promise<number> {
    return 4;
  }
  return { default: rate, exchangeRate: rate, rate, total, factorial, latestRate, Exchange, LIMIT: 100 };
}

export const rates: Rates = load();
