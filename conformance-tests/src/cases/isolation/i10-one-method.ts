import {
  mock,
  mockOf,
  restoreAll,
  spyOnMethod,
  stubMethod,
  times,
  type MethodSpy,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal, fails, refuses, same, untyped } from '../../support/check.ts';
import { guarded } from '../../support/guard.ts';

class Till {
  rate = 2;
  opened = 0;
  price(count: number): number {
    return this.rate * count;
  }
  open(): void {
    this.opened++;
  }
  async total(): Promise<number> {
    return 7;
  }
}

/** As a compiler writes `export { price } from './prices'`. */
function reExport(): { readonly price: (count: number) => number } {
  const price = (count: number): number => count * 2;
  return Object.defineProperty({} as never, 'price', { get: () => price, configurable: true });
}

export const i10OneMethod: Case[] = rule('I10', {
  'a spy on one method runs the original, and needs no name to arrange or verify'() {
    const till = new Till();
    const price = spyOnMethod(till, 'price');
    price.verify(times.never);
    fails(() => price.verify());
    price.when(f => f(1)).returns(0);
    equal([till.price(1), till.price(3)], [0, 6]);
    price.verify(times.exactly(2));
    price.verifyNth(2, f => f(3));
    fails(() => price.verify(f => f(2)));
    equal(
      price.calls().map(({ args, thisValue }) => [args[0], thisValue === till]),
      [
        [1, true],
        [3, true],
      ],
    );
  },
  'a stub gives undefined, for an async method too, and still does after a reset'() {
    const till = new Till();
    const [open, total] = [stubMethod(till, 'open'), stubMethod(till, 'total')];
    total.when().resolves(1);
    total.reset();
    till.open();
    equal([till.opened, till.total(), till.price(1)], [0, undefined, 2]);
    open.verify(times.once);
    open.clearCalls();
    fails(() => open.verify());
    total.when().callsOriginal();
    same(till.total() instanceof Promise, true);
  },
  'its instance is the patched method, which mockOf knows'() {
    const till = new Till();
    const price = stubMethod(till, 'price');
    same(price.instance, till.price);
    same(price.when().returns(5).instance(1), 5);
    mockOf(till.price).verify(f => f(1), times.only);
  },
  'restore, restoreAll and the end of a using block take it off, and its calls can still be verified'() {
    const ends: ((spy: MethodSpy<() => void>) => void)[] = [
      spy => spy.restore(),
      () => restoreAll(),
      spy => {
        using _ = spy;
      },
    ];
    for (const end of ends) {
      const till = new Till();
      const open = stubMethod(till, 'open');
      till.open();
      end(open);
      till.open();
      equal([till.opened, Object.hasOwn(till, 'open')], [1, false]);
      open.verify(times.once);
    }
  },
  'on a prototype it reaches every instance'() {
    const open = stubMethod(Till.prototype, 'open');
    const tills = [new Till(), new Till()];
    for (const till of tills) till.open();
    open.restore();
    equal(
      tills.map(till => till.opened),
      [0, 0],
    );
    open.verify(times.exactly(2));
  },
  'a function behind a getter is a method too'() {
    for (const [patch, unarranged] of [
      [spyOnMethod, 4],
      [stubMethod, undefined],
    ] as const) {
      const prices = reExport();
      const price = patch(prices, 'price');
      same(prices.price(2), unarranged);
      same(price.instance, prices.price);
      equal(
        price.calls().map(({ args }) => args),
        [[2]],
      );
      fails(() => price.verify(times.never));
      price.when().returns(1);
      same(prices.price(2), 1);
      price.reset();
      same(prices.price(2), unarranged);
      price.restore();
      same(prices.price(3), 6);
    }
  },
  'a stub leaves the functions that are attached to the method, unless they are other forms of it'() {
    const log: string[] = [];
    const attached = { cancel: () => log.push('cancel'), sync: () => log.push('sync') };
    const files = { remove: Object.assign(() => log.push('remove'), attached) };
    using remove = stubMethod(files, 'remove');
    files.remove();
    files.remove.cancel();
    remove.verify(times.once);
    files.remove.sync();
    equal(log, ['cancel']);
  },
  'the guard tells of a call that misses the arrangement of a stub'() {
    for (const make of [() => new Till(), reExport]) {
      const calling = (count: number) => () => {
        const till = make();
        stubMethod(till, 'price')
          .when(f => f(1))
          .returns(2);
        till.price(count);
      };
      guarded(calling(1));
      fails(() => guarded(calling(3)), 'Nothing answered', '.price(3)');
    }
  },
  'a getter that gives no function is refused, and one on a prototype is not run'() {
    class Shelf {
      readonly #items = [1];
      get size(): number {
        return this.#items.length;
      }
      get count(): () => number {
        return () => this.size;
      }
    }
    const shelf = new Shelf();
    refuses(() => spyOnMethod(shelf, 'size'), 'For a property, several members or options, use spyOn');
    const unconnected = {
      get send(): () => void {
        throw new Error('Connect first.');
      },
    };
    using send = stubMethod(unconnected, 'send');
    unconnected.send();
    send.verify(times.once);
    using count = spyOnMethod(Shelf.prototype, 'count');
    same(shelf.count(), 1);
    count.verify(times.once);
  },
  'a class that is a member is seen under new'() {
    const shop = { Till };
    const made = spyOnMethod(shop, 'Till');
    same(new shop.Till().price(1), 2);
    made.verify(times.once);
  },
  'the name of the method is refused as its own selector'() {
    const till = new Till();
    const open = stubMethod(till, 'open');
    till.open();
    for (const method of [open, mockOf(till.open)])
      refuses(() => method.verify(untyped('open'), times.never), 'Leave the name out');
  },
  'a property, a missing name, a further argument and a double are refused, and nothing is patched'() {
    const till = new Till();
    const patch: (...args: unknown[]) => unknown = untyped(stubMethod);
    for (const args of [['rate'], [], [['open']], ['open', () => 1]])
      refuses(() => patch(till, ...args), 'stubMethod needs an object and the name of one of its methods');
    refuses(() => patch(till, 'opne'), 'opne');
    refuses(() => patch(mock(Till).instance, 'open'), 'already a double');
    equal(Object.getOwnPropertyDescriptors(till), Object.getOwnPropertyDescriptors(new Till()));
  },
});
