import { differs, matches } from '../../../../../conformance-tests/src/support/check.ts';
import { arg, mockFunction, times } from '../../support/library.ts';
import { run } from './from-text.ts';

type MoneyClass = new (cents: number) => object;

const SURROUNDINGS = `
  const table = new WeakMap(), instances = new WeakSet(), nothing = () => {};
  const slots = key => table.get(key) ?? table.set(key, {}).get(key);
`;

/** `source` declares `Money`, and may use `table`, `instances`, `nothing` and `slots`. */
function classFrom(source: string): MoneyClass {
  return run(`${SURROUNDINGS} ${source}; return Money;`) as MoneyClass;
}

function inEuros(Money: MoneyClass, cents: number): { currency: string } {
  return Object.assign(new Money(cents), { currency: 'EUR' });
}

export function comparesByIdentity(source: string): void {
  const Money = classFrom(source);
  const money = inEuros(Money, 1);
  matches(money, money);
  differs(money, inEuros(Money, 2), 'it has private state, so it is compared by identity');
}

/** The getter `cents` is enough, with no field beside it. */
export function comparesByGetters(source: string): void {
  const Money = classFrom(source);
  matches(new Money(1), new Money(1));
  differs(new Money(1), new Money(2), 'at cents: expected 1, got 2');
}

export function comparesByFieldsAndGetters(source: string): void {
  const Money = classFrom(source);
  matches(inEuros(Money, 1), inEuros(Money, 1));
  differs(inEuros(Money, 1), inEuros(Money, 2), 'at cents: expected 1, got 2');
  differs(new Money(1), new Money(1), 'it has no visible state');
}

/** Its fields are all of its state, so a getter that computes can also be run on them as they were. */
export function comparesByFields(source: string): void {
  const Money = classFrom(source);
  const get = run('return function () { return this.currency.toLocaleLowerCase(); }') as () => string;
  Object.defineProperty(Money.prototype, 'code', { get });
  matches(inEuros(Money, 1), inEuros(Money, 1));

  const pay = mockFunction<(money: object) => void>();
  const money = inEuros(Money, 1);
  pay.instance(money);
  money.currency = 'USD';
  pay.verify(f => f(arg.like({ code: 'eur' })), times.once);
  pay.verify(f => f(money), times.once);
  pay.verify(f => f(Object.assign(new Money(1), { currency: 'USD' })), times.never);
}
