import { allInstances, restoreAll, spyOn, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { equal, refuses, same, untyped } from '../support/check.ts';
import { mockStore } from '../support/domain.ts';
import { leavesAsItWas } from '../support/descriptors.ts';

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

export const restoringCases: Case[] = [
  ...rule('I2', {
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
  }),
  ...rule('I3', {
    'a frozen object, a sealed instance and a module namespace are refused with the cause'() {
      const run = (): number => 1;
      refuses(() => spyOn(Object.freeze({ run })), 'object.run cannot be patched: its object is frozen');
      refuses(() => spyOn(Object.freeze({ size: 1 })).when(o => o.size), 'its object is frozen');
      refuses(() => spyOn(Object.seal(Object.assign(new (classes().Base)(), { size: 1 }))), 'sealed');
      const namespace = Object.freeze(
        Object.defineProperty({ run }, Symbol.toStringTag, { value: 'Module' }),
      );
      refuses(() => spyOn(namespace), 'Module.run cannot be patched: it is an export of an ES module');
      const refusing = new Proxy(
        { run },
        {
          defineProperty: () => {
            throw new TypeError('no');
          },
        },
      );
      refuses(() => spyOn(refusing), 'refuses the change');
      const { Cart } = classes();
      Object.freeze(Cart.prototype);
      refuses(() => allInstances(Cart), 'frozen');
    },
    'a fixed member is refused when it is selected, and the rest of its object works'() {
      const real = Object.defineProperties(
        { free: () => 1, fixed: () => 1, sealed: (): number => 1 },
        {
          fixed: { writable: false, configurable: false },
          sealed: { configurable: false },
        },
      );
      leavesAsItWas([real], () => {
        using spy = spyOn(real);
        refuses(() => spy.when(r => r.fixed()), 'the property is not configurable');
        refuses(() => spy.when(r => r.sealed), 'not configurable');
        refuses(() => spy.verify(r => r.fixed(), times.never), 'was not patched');
        spy.when(r => r.sealed()).returns(2);
        equal([real.free(), real.fixed(), real.sealed()], [1, 1, 2]);
      });
    },
    'nothing stays half-patched'() {
      const real = Object.defineProperty({ run: () => 1, size: 1, id: 1 }, 'id', { configurable: false });
      leavesAsItWas([real], () => refuses(() => spyOn(real, { props: { size: 2, id: 2 } }), 'object.id'));
      const spy = spyOn(real);
      leavesAsItWas([real], () => {
        refuses(() => spy.when(r => r.size).times(-1));
        refuses(() => spy.when(r => r.run).times(-1));
        refuses(() => spy.when(r => r.run()).times(-1));
      });
      spy.when(r => r.size).returns(3);
      same(real.size, 3);
    },
    'an object that was frozen while patched is reported, acts as the original, and spares the other patches'() {
      const [other, frozen] = [{ run: () => 1 }, { run: () => 1 }];
      leavesAsItWas([other], () => {
        spyOn(other);
        spyOn(frozen)
          .when(f => f.run())
          .returns(2);
        Object.freeze(frozen);
        refuses(restoreAll, 'cannot be restored');
      });
      same(frozen.run(), 1);
    },
    'what is no real object or class is refused'() {
      refuses(() => spyOn(untyped(null)), 'but got null');
      refuses(() => spyOn(untyped('text')), 'but got string');
      refuses(() => spyOn(mockStore().instance), 'already a double');
      refuses(() => spyOn({}, untyped({ skipConstructor: true })), 'spyOn has no option');
      refuses(() => allInstances(untyped({})), 'allInstances needs a class');
    },
  }),
];
