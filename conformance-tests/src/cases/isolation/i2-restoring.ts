import { allInstances, restoreAll, spyOn, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal, refuses, same } from '../../support/check.ts';
import { leavesAsItWas } from '../../support/descriptors.ts';

/** New classes for each case, so that one that fails cannot spoil the next. */
function classes() {
  class Base {
    inherited(): void {}
  }
  class Cart extends Base {
    static create(): void {}
    count = 2;
    readonly arrow = (): string => 'arrow';
    #secret = 40;
    get secret(): number {
      return this.#secret;
    }
    set secret(value: number) {
      this.#secret = value;
    }
    total(): number {
      return this.#secret + this.count;
    }
  }
  return { Base, Cart };
}

export const i2Restoring: Case[] = rule('I2', {
  'restoring puts back the exact descriptors, and leaves no copy of an inherited member'() {
    const { Base, Cart } = classes();
    const cart = Object.defineProperty(new Cart(), 'fixed', { value: () => 1, configurable: true });
    leavesAsItWas([cart, Cart, Cart.prototype, Base.prototype], () => {
      const spy = spyOn(cart);
      spy.when(c => c.count).returns(1);
      spy.when(c => c.total).returns(() => 0);
      same(cart.total(), 0);
      spyOn(Cart);
      allInstances(Cart);
      restoreAll();
      spy.restore();
    });
    same(cart.total(), 42);
  },
  'stacked patches come off in any order'() {
    for (const order of [
      [0, 1, 2],
      [2, 1, 0],
      [1, 0, 2],
      [1, 2, 0],
      [0, 2, 1],
      [2, 0, 1],
    ]) {
      const real = { name: (): string => 'real', size: 0 };
      leavesAsItWas([real], () => {
        const live = new Map([0, 1, 2].map(index => [index, spyOn(real)]));
        for (const [index, spy] of live) spy.when(r => r.name()).returns(String(index));
        for (const index of order) {
          same(real.name(), String(Math.max(...live.keys())));
          live.get(index)!.restore();
          live.delete(index);
        }
      });
    }
  },
  'an instance follows its prototype as that is patched and restored'() {
    const { Cart } = classes();
    const cart = new Cart();
    const spy = spyOn(cart);
    const all = allInstances(Cart);
    same(cart.total(), undefined);
    all.restore();
    same(cart.total(), 42);
    spy.verify(c => c.total(), 2);
  },
  'an inherited member may change or go while its heir is patched'() {
    const parent: { added?: number; run: unknown } = { run: () => 1 };
    const child = Object.create(parent) as { added?: number; run(): unknown };
    const added = spyOn(parent, { props: { added: 1 } });
    spyOn(child, { unarranged: 'ignore' });
    added.restore();
    parent.run = 'no function';
    equal([child.added, child.run()], [undefined, undefined]);
  },
  'a method that a later mock has patched cannot become a property of the earlier one'() {
    const real = { run: (): number => 1 };
    leavesAsItWas([real], () => {
      const earlier = spyOn(real);
      spyOn(real);
      refuses(() => earlier.when(r => r.run), 'a later mock has patched it too');
      restoreAll();
    });
  },
  'after a restore the record can be verified, a kept reference is real, and arranging is refused'() {
    const cart = new (classes().Cart)();
    const spy = spyOn(cart);
    spy.when(c => c.arrow()).returns('fake');
    const { arrow } = cart;
    const secret = Object.getOwnPropertyDescriptor(cart, 'secret')!;
    arrow();
    spy.restore();
    secret.set!.call(cart, 3);
    equal([arrow(), secret.get!.call(cart)], ['arrow', 3]);
    spy.verify(c => c.arrow(), times.once);
    spy.verifyNoOtherCalls();
    refuses(() => spy.when(c => c.total()), 'already restored');
  },
  'a patch that something replaced cannot be verified'() {
    const real = {
      run: (): number => 1,
      get size(): number {
        return 1;
      },
    };
    const spy = spyOn(real);
    real.run = () => 2;
    Object.defineProperty(real, 'size', { get: () => 2 });
    refuses(() => spy.verify(r => r.run(), times.never), 'was replaced after it was patched');
    refuses(() => spy.verify(r => r.size, times.never), 'was replaced');
    Reflect.deleteProperty(real, 'run');
    refuses(() => spy.verify(r => r.run(), times.never), 'was replaced');
    spy.restore();
    same(real.run(), 1);
  },
});
