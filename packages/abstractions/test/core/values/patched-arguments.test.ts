import { describe, expect, onTestFinished, test } from 'vitest';
import { differs, matches, refuses } from '../../../../../conformance-tests/src/support/check.ts';
import { allInstances, arg, spyOn, times } from '../../support/library.ts';
import { spyCalledWith } from '../../support/spy-called-with.ts';

const twice = (n: number): number => 2 * n;

class Cart {
  count = 1;
  get total() {
    return twice(this.count);
  }
  get withTax() {
    return this.total + 1;
  }
}

class PrivateCart {
  readonly #total = 2;
  get total() {
    return this.#total;
  }
}

function spied<T extends object>(target: T) {
  const spy = spyOn(target);
  onTestFinished(() => spy.restore());
  return spy;
}

describe.each<[string, () => { readonly total: number }]>([
  ["a class's getter", () => new Cart()],
  ['a getter over private state', () => new PrivateCart()],
  ['an own getter', () => Object.defineProperty({ total: 0 }, 'total', { get: () => twice(1) })],
  ['a field', () => ({ total: 2 })],
])('arg.like on %s that spyOn watches', (_what, make) => {
  test('sees the answer of the time of the call, and neither records a read nor uses the answer up', () => {
    const cart = make();
    const spy = spied(cart);
    spy.when(c => c.total).returns(7, 8);
    const save = spyCalledWith(cart);
    save.verify(f => f(arg.like({ total: 7 })), times.once);
    spy.verify(c => c.total, times.never);
    expect(cart.total).toBe(7);
    spy.restore();
    save.verify(f => f(arg.like({ total: 7 })), times.once);
    for (const total of [2, 8]) save.verify(f => f(arg.like({ total })), times.never);
  });

  test('sees the real value if the answer was arranged after the call', () => {
    const cart = make();
    const spy = spied(cart);
    const save = spyCalledWith(cart);
    spy.when(c => c.total).returns(7);
    save.verify(f => f(arg.like({ total: 2 })), times.once);
    save.verify(f => f(arg.like({ total: 7 })), times.never);
  });

  test('is refused if only a read would tell the answer', () => {
    const cart = make();
    spied(cart)
      .when(c => c.total)
      .calls(() => 7);
    const save = spyCalledWith(cart);
    refuses(() => save.verify(f => f(arg.like({ total: 7 })), times.never), 'total cannot be compared');
  });
});

test('a getter that reads an arranged one gets its answer', () => {
  const cart = new Cart();
  const spy = spied(cart);
  spy.when(c => c.total).returns(7);
  matches(arg.like({ withTax: 8 }), cart);
  differs(arg.like({ withTax: 3 }), cart);
  spy.verify(c => c.total, times.never);
});

test('an answer for all instances counts for each', () => {
  const carts = allInstances(PrivateCart);
  onTestFinished(() => carts.restore());
  carts.when(c => c.total).returns(7);
  matches(arg.like({ total: 7 }), new PrivateCart());
  differs(arg.like({ total: 2 }), new PrivateCart());
});

test('an answer counts on a value that is not looked into', () => {
  const handler = Object.assign(() => {}, { retries: 1 });
  spied(handler)
    .when(h => h.retries)
    .returns(3);
  matches(arg.like({ retries: 3 }), handler);
  differs(arg.like({ retries: 1 }), handler);
});
