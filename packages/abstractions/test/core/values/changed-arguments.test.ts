import { types } from 'node:util';
import { runInThisContext } from 'node:vm';
import { expect as jestExpect } from 'expect';
import { describe, expect, test } from 'vitest';
import { fails, refuses } from '../../../../../conformance-tests/src/support/check.ts';
import { arg, mock, mockFunction, times } from '../../support/library.ts';

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

/** What a matcher that is not the library's gets, when `value` is changed after its call. */
function handedOver<T>(value: T, change: (value: T) => unknown): T {
  const save = mockFunction();
  save.instance(value);
  change(value);
  const seen: unknown[] = [];
  save.verify(f => f({ asymmetricMatch: (actual: unknown) => seen.push(actual) }));
  return seen[0] as T;
}

/** Its `total` shows private state, and cannot be run while a call is recorded. */
const Cart = runInThisContext(`(class Cart {
  #prices = [1, 2];
  note = '';
  get total() { return this.#prices.reduce(Cart.add); }
  static add(a, b) { return a + b; }
})`) as new () => { note: string; total: number };

test.each<[string, (buffer: ArrayBuffer) => object]>([
  ['an ArrayBuffer', buffer => buffer],
  ['a DataView', buffer => new DataView(buffer)],
])('the bytes of %s are compared as they were', (_kind, wrap) => {
  const [send, bytes] = [mockFunction(), Uint8Array.of(1, 2)];
  send.instance(wrap(bytes.buffer));
  bytes[1] = 3;
  send.verify(f => f(wrap(Uint8Array.of(1, 2).buffer)), times.once);
  send.verify(f => f(wrap(Uint8Array.of(1, 3).buffer)), times.never);
});

describe("a runner's matcher gets the very object", () => {
  test.each<[string, () => object]>([
    ['holds a promise', () => ({ done: Promise.resolve() })],
    ['holds a list too long to keep', () => ({ ids: range(1500) })],
  ])('if it %s and has not changed', (_what, make) => {
    const value = make();
    expect(handedOver(value, () => {})).toBe(value);
  });

  test('if a part of it only gave way to an equal one', () => {
    const order = { address: { city: 'Ulm' } };
    expect(handedOver(order, () => (order.address = { city: 'Ulm' }))).toBe(order);
  });

  test('and outside a verification, that is then matched as it is now', () => {
    const order = handedOver({ status: 'draft' }, () => {});
    order.status = 'paid';
    expect(order).toEqual(arg.like({ status: 'paid' }));
    expect(order).not.toEqual(arg.like({ status: 'draft' }));
  });
});

describe("a runner's matcher gets a copy as it was", () => {
  test.each<[string, () => [before: unknown, after: unknown]]>([
    ['a list in place of an object', () => [{}, []]],
    ['a function in place of an object', () => [{}, () => {}]],
    ['null in place of an object', () => [{}, null]],
    ['a longer list', () => [[1], [1, 2]]],
    ['an object whose field has another name', () => [{ id: 1 }, { key: 1 }]],
    ['another promise', () => [Promise.resolve(1), Promise.resolve(2)]],
    ['another list that is too long to keep', () => [range(1500), range(1501)]],
  ])('if a field now holds %s', (_what, make) => {
    const [before, after] = make();
    expect(handedOver({ part: before }, holder => (holder.part = after)).part).toBe(before);
  });

  test.each(['billing', 'shipping'] as const)('if %s held the same object as another field', key => {
    const address = { city: 'Ulm' };
    const [save, order] = [mockFunction(), { billing: address, shipping: address }];
    save.instance(order);
    order[key] = { city: 'Bonn' };
    save.verify(f => f(expect.objectContaining({ [key]: { city: 'Ulm' } })), times.once);
    fails(() => save.verify(f => f(expect.objectContaining({ [key]: { city: 'Bonn' } }))));
  });

  test('if it was a draft that has been revoked since', () => {
    class Order {
      tags = ['gift'];
    }
    for (const target of [{ status: 'draft' }, [1, 2], new Order()]) {
      const { proxy, revoke } = Proxy.revocable(target, {});
      expect(handedOver(proxy, revoke)).toStrictEqual(target);
    }
  });

  test('with every entry of a Map', () => {
    const make = () => new Map(Object.entries({ a: 1, b: 2, c: 3 }));
    expect(handedOver(make(), map => map.clear())).toEqual(make());
  });

  test('with the fields of an instance as enumerable as they were', () => {
    class Order {
      status = 'draft';
    }
    const order = Object.defineProperty(new Order(), 'version', { value: 1 });
    const copy = handedOver(order, () => (order.status = 'paid'));
    expect(copy).toBeInstanceOf(Order);
    expect(types.isNativeError(copy)).toBe(false);
    expect(Object.entries(copy)).toEqual([['status', 'draft']]);
    expect(copy).toHaveProperty('version', 1);
  });

  test('with a field that has been deleted since', () => {
    const order: { coupon?: string } = { coupon: 'TEA' };
    expect(Object.entries(handedOver(order, () => delete order.coupon))).toEqual([['coupon', 'TEA']]);
  });

  test('that is a real error, with only its own fields enumerable', () => {
    const error = Object.assign(new TypeError('Failed.', { cause: 'disk' }), { code: 'E_DISK' });
    const copy = handedOver(error, () => (error.message = 'Changed.'));
    expect(types.isNativeError(copy)).toBe(true);
    expect([copy.name, copy.message, copy.cause]).toEqual(['TypeError', 'Failed.', 'disk']);
    expect(Object.entries(copy)).toEqual([['code', 'E_DISK']]);
  });

  test('with the value of an element that is a getter', () => {
    const list = Object.defineProperty([1, 0], 1, { get: () => sum([2, 3]) });
    expect(handedOver(list, () => (list[0] = 9))).toEqual([1, 5]);
  });
});

describe('a getter that was not run at the call', () => {
  test("runs on the fields as they were for a runner's matcher", () => {
    const cart = {
      prices: [1, 2],
      get total() {
        return sum(this.prices);
      },
    };
    const save = mockFunction();
    save.instance(cart);
    cart.prices.push(4);
    save.verify(f => f(expect.objectContaining({ total: 3 })), times.once);
    save.verify(f => f(expect.objectContaining({ total: 7 })), times.never);
  });

  test('gives the value that it has put in its own place', () => {
    const cart = {
      get total(): number {
        return Object.defineProperty(this, 'total', { value: 3 }).total;
      },
    };
    const save = mockFunction();
    save.instance(cart);
    expect(cart.total).toBe(3);
    save.verify(f => f(expect.objectContaining({ total: 3 })), times.once);
    save.verify(f => f(expect.objectContaining({ total: 4 })), times.never);
  });

  test('reads private state for an answer that provides a link later', () => {
    const shop = mock<{ quote(order: { cart: { total: number } }): { id: number; total: number } }>();
    shop.when(s => s.quote(arg.any())).calls(({ cart }) => ({ id: 0, total: cart.total }));
    shop.when(s => s.quote(arg.any()).id).returns(7);
    const cart = new Cart();
    const quote = shop.instance.quote({ cart });
    cart.note = 'changed';
    expect([quote.id, quote.total]).toEqual([7, 3]);
  });
});

describe('of a value that has changed and was not kept', () => {
  function savedAndChanged() {
    const [save, ids] = [mockFunction(), range(1500)];
    save.instance({ ids });
    ids.length = 0;
    return save;
  }

  test.each([
    ['Jest', jestExpect],
    ['Vitest', expect as unknown as typeof jestExpect],
  ])("%s's matchers can still ask for the class", (_runner, check) => {
    const save = savedAndChanged();
    save.verify(f => f(check.objectContaining({ ids: check.any(Array) })), times.once);
    save.verify(f => f(check.objectContaining({ ids: check.any(Map) })), times.never);
  });

  test.each<[string, (ids: object) => boolean]>([
    ['for its constructor', ids => ids.constructor === Array],
    ['whether it is a React element', ids => !('$$typeof' in ids)],
  ])("a test's own matcher can still ask %s", (_what, asymmetricMatch) => {
    savedAndChanged().verify(f => f({ ids: { asymmetricMatch } }), times.once);
  });
});

test('verifyAgainst gives the real one a copy that it can change', async () => {
  interface Order {
    status: string;
    coupon?: string;
  }
  const [save, order] = [mockFunction<(order: Order) => Order>(), { status: 'draft', coupon: 'TEA' }];
  save.when(f => f(arg.any())).returns({ status: 'draft, saved' });
  save.instance(order);
  order.status = 'paid';
  await save.verifyAgainst(given => {
    given.status += ', saved';
    delete given.coupon;
    return given;
  });
  expect(order).toEqual({ status: 'paid', coupon: 'TEA' });
});

describe('a name that a since revoked proxy did not list', () => {
  function savedDraft(data: object) {
    const save = mockFunction();
    const { proxy, revoke } = Proxy.revocable(data, {});
    save.instance(proxy);
    revoke();
    return save;
  }

  test('was missing from plain data', () => {
    const save = savedDraft({ id: 1 });
    save.verify(f => f(arg.like({ id: 1, name: undefined })), times.once);
    save.verify(f => f(arg.like({ name: 'Ada' })), times.never);
  });

  test('was missing from an array, unless every array has it', () => {
    const save = savedDraft([1]);
    save.verify(f => f(arg.like({ id: 1 })), times.never);
    refuses(() => save.verify(f => f(arg.like({ map: undefined }))), 'cannot be told');
  });

  test('does not keep it from showing its class', () => {
    class Draft {
      id = 1;
    }
    const save = savedDraft(new Draft());
    save.verify(f => f(arg.instanceOf(Draft, { id: 1 })), times.once);
    save.verify(f => f(arg.instanceOf(Date)), times.never);
  });

  test('is refused on an instance, whose class may have had it', () => {
    const save = savedDraft(
      new (class Draft {
        id = 1;
      })(),
    );
    refuses(() => save.verify(f => f(arg.like({ name: 'Ada' })), times.never), 'cannot be told');
  });
});
