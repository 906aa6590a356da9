import {
  allInstances,
  anyCall,
  arg,
  restoreAll,
  SemanticMock,
  spyOn,
  times,
  UnexpectedCallError,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { check, equal, fails, isError, refuses, same } from '../../support/check.ts';
import { leavesAsItWas } from '../../support/descriptors.ts';
import { mockStore } from '../../support/domain.ts';
import { node } from '../../support/runtime.ts';

const KEY = Symbol('key');

/** New classes for each case, so that one that fails cannot spoil the next. */
function classes() {
  class Base {
    static create(): string {
      return 'created';
    }
    inherited(): string {
      return 'inherited';
    }
  }
  class Cart extends Base {
    static limit = 3;
    #secret = 40;
    count = 2;
    readonly arrow = (): string => 'arrow';
    get secret(): number {
      return this.#secret;
    }
    set secret(value: number) {
      this.#secret = value;
    }
    get double(): number {
      return this.count * 2;
    }
    total(): number {
      return this.#secret + this.tax();
    }
    async load(): Promise<string> {
      return Promise.resolve('loaded');
    }
    [KEY](): string {
      return 'keyed';
    }
    private tax(): number {
      return this.count;
    }
  }
  return { Base, Cart };
}

export const i1Patches: Case[] = [
  ...rule('I1', {
    "an object's calls to its own methods are seen, a private one too, and #private state works"() {
      const cart = new (classes().Cart)();
      const spy = spyOn(cart);
      same(spy.instance, cart);
      same(cart.total(), 42);
      spy.when(c => c['tax']()).returns(10);
      same(cart.total(), 50);
      spy.verify(c => c['tax'](), 2);
      fails(() => spy.verify(c => c.total(), times.never), 'Cart.total()');
    },
    'inherited, symbol-keyed and arrow members are patched, on that object alone and out of sight'() {
      const { Cart } = classes();
      const [cart, other] = [new Cart(), new Cart()];
      const spy = spyOn(cart);
      spy.when(c => c.inherited()).returns('fake');
      spy.when(c => c[KEY]()).returns('fake');
      spy.when(c => c.arrow()).returns('fake');
      spy.when(c => c.valueOf()).returns('fake');
      equal([cart.inherited(), cart[KEY](), cart.arrow(), cart.valueOf()], ['fake', 'fake', 'fake', 'fake']);
      equal(
        [other.inherited(), Object.keys(cart), cart.constructor],
        ['inherited', Object.keys(other), Cart],
      );
    },
    'accessors run, are counted and can be arranged'() {
      const cart = new (classes().Cart)();
      const spy = spyOn(cart);
      cart.secret = 1;
      equal([cart.secret, cart.total(), Reflect.set(cart, 'double', 1)], [1, 3, false]);
      spy.verify(c => (c.secret = 1), times.once);
      spy.verify(c => c.secret, times.once);
      spy
        .when(c => c.double)
        .returns(0)
        .callsOriginal();
      spy.when(c => (c.secret = 2));
      cart.secret = 2;
      equal([cart.double, cart.double, cart.secret, cart.total()], [0, 4, 2, 3]);
      cart.secret = 5;
      same(cart.secret, 5);
    },
    'a data property is patched once it is arranged, and cannot be verified before'() {
      const cart = new (classes().Cart)();
      const spy = spyOn(cart);
      refuses(() => spy.verify(c => c.count, times.never), 'Cart.count was not patched');
      refuses(() => spy.verify(c => (c.count = 1), times.never), 'was not patched');
      refuses(() => spy.verify(c => c.count.toFixed(), times.never), 'was not patched');
      refuses(() => spy.verify(c => c.total), 'which is a method');
      spy
        .when(c => c.count)
        .returns(7)
        .once();
      equal([cart.total(), cart.total()], [47, 42]);
      cart.count = 3;
      equal([cart.total(), Object.keys(cart)], [43, ['count', 'arrow']]);
      spy.verify(c => (c.count = 3), times.once);
    },
    'props, chains and members that the object lacks are patched too'() {
      const real: { size: number; db: { query(): string; ping(): unknown }; close?(): string } = {
        size: 1,
        db: { query: () => 'real', ping: () => 'real' },
      };
      leavesAsItWas([real], () => {
        using spy = spyOn(real, { props: { size: 5 } });
        spy.when(r => r.db.query()).returns('fake');
        spy
          .when(r => r.close?.())
          .returns('closed')
          .once();
        equal(
          [real.size, real.db.query(), real.db.ping(), real.close?.(), real.close?.()],
          [5, 'fake', 'real', 'closed', undefined],
        );
        fails(() => spy.verify(r => r.db.query(), times.never), 'object.db.query()');
      });
    },
    "a class's statics are patched, inherited ones too, and its instances are not"() {
      const { Base, Cart } = classes();
      const statics = spyOn(Cart);
      statics.when(C => C.create()).returns('fake');
      equal(
        [Cart.create(), Base.create(), Cart.limit, Cart.name, new Cart().total()],
        ['fake', 'created', 3, 'Cart', 42],
      );
      fails(() => statics.verifyNoOtherCalls(), 'on Cart', '1. create()');
    },
    async 'the other modes work on a real object'() {
      const { Cart } = classes();
      const [quiet, strict] = [new Cart(), new Cart()];
      spyOn(quiet, { unarranged: 'ignore' });
      spyOn(strict, { unarranged: 'throw' })
        .when(c => c.load())
        .callsOriginal();
      equal(
        [quiet.total(), quiet.secret, quiet.count, typeof quiet.load().then],
        [undefined, undefined, 2, 'function'],
      );
      isError(
        caught(() => strict.total()),
        UnexpectedCallError,
        'Cart.total()',
      );
      same(await strict.load(), 'loaded');
    },
    "a patched function keeps the real one's name, length, properties and receiver"() {
      const real = {
        parse: Object.assign(
          function parse(this: unknown, _a: string, _b?: number) {
            return this;
          },
          { version: 2 },
        ),
      };
      spyOn(real);
      const { parse } = real;
      equal(
        [parse.name, parse.length, parse.version, parse('a'), real.parse('a')],
        ['parse', 2, 2, undefined, real],
      );
    },
    'a class in an object is patched once it is arranged, and can still be constructed and extended'() {
      const { Cart } = classes();
      const exports = {
        Cart,
        Button: function Button(): string {
          return 'real';
        },
      };
      const spy = spyOn(exports);
      same(exports.Cart, Cart);
      exports.Button();
      spy.verify(e => e.Button(), times.once);
      const fake = new Cart();
      spy
        .when(e => new e.Cart())
        .returns(fake)
        .once();
      const Patched = exports.Cart;
      class Child extends Patched {}
      check(
        new Patched() === fake && new Patched().total() === 42 && new Child() instanceof Child,
        'each new gives its own',
      );
      spy.verify(e => new e.Cart(), 3);
      spy.restore();
      check(new Patched() instanceof Cart && new Child() instanceof Child, 'it constructs after the restore');
    },
    'what counts as a class is left alone, and what is read-only stays so'() {
      function Legacy(): void {}
      Object.assign(Legacy.prototype as object, { run() {} });
      const exports = { Legacy, Empty: class Empty {}, Map, makeCart: function makeCart(): void {} };
      const before = { ...exports };
      spyOn(exports);
      equal(
        Object.entries(exports).map(([key, value]) => value === Reflect.get(before, key)),
        [true, true, true, false],
      );

      const real = Object.defineProperties(
        { id: 1, run: () => 1 },
        { id: { writable: false }, run: { writable: false } },
      );
      const spy = spyOn(real);
      spy.when(r => r.id).callsOriginal();
      equal([Reflect.set(real, 'id', 2), Reflect.set(real, 'run', () => 2), real.id], [false, false, 1]);
      refuses(() => spy.verify(r => (r.id = 2), times.never), 'was not patched');
      spy.when(r => (r.id = 3));
      isError(
        caught(() => (real.id = 2)),
        TypeError,
        'read-only',
      );
      real.id = 3;
      same(real.id, 3);
    },
    "a module's getters, and a getter that gives a function, can be arranged as methods"() {
      const read = (): string => 'real';
      const exports = {
        __esModule: true,
        get read() {
          return read;
        },
        get size() {
          return 1;
        },
      };
      const holder = {
        get read() {
          return read;
        },
      };
      leavesAsItWas([exports, holder], () => {
        const [module, plain] = [spyOn(exports), spyOn(holder)];
        plain
          .when(h => h.read())
          .returns('fake')
          .once();
        equal([exports.read(), exports.size, holder.read(), holder.read()], ['real', 1, 'fake', 'real']);
        module.verify(m => m.read(), times.once);
        module.verify(m => m.size, times.once);
        restoreAll();
      });
    },
    'allInstances patches past and future instances, and calls tells them apart'() {
      const { Base, Cart } = classes();
      const earlier = new Cart();
      const carts = allInstances(Cart);
      const later = new Cart();
      carts.when(c => c.total()).returns(1);
      carts.when(c => c.double).callsOriginal();
      later.count = 5;
      equal(
        [earlier.total(), later.total(), later.inherited(), new Base().inherited(), later.double],
        [1, 1, undefined, 'inherited', 10],
      );
      equal(
        carts.calls(c => c.total()).map(({ thisValue }) => thisValue),
        [earlier, later],
      );
      check(
        carts.instance instanceof Cart && carts.instance.total() === 1,
        'its instance is one more of them',
      );
      earlier.secret = 1;
      later.secret = 2;
      equal([earlier.secret, later.secret, new Cart().secret], [1, 2, undefined]);
      carts.when(c => (c.secret = 9)).callsOriginal();
      later.secret = 9;
      same(later.secret, undefined);
      carts.reset();
      same(earlier.secret, undefined);
    },
    'a field is out of reach of a prototype, and saying so beats a silent miss'() {
      const { Cart } = classes();
      const carts = allInstances(Cart);
      refuses(() => carts.when(c => c.arrow()), 'Cart.arrow is not on the prototype');
      refuses(() => carts.verify(c => c.arrow(), times.never), 'not on the prototype');
      refuses(() => spyOn(Cart.prototype).when(c => c.count), 'Cart.prototype.count is not on the prototype');
    },
    'a vocabulary works over a patch, and restores it'() {
      const { Cart } = classes();
      class FactoryMock extends SemanticMock<typeof Cart> {}
      {
        using factory = new FactoryMock(spyOn(Cart));
        factory.when(C => C.create()).returns('fake');
        same(Cart.create(), 'fake');
        fails(() => factory.verify(C => C.create(), 2), 'FactoryMock.create()');
      }
      same(Cart.create(), 'created');
    },
    'the clock, the dice and the console can be patched'() {
      const [clock, dice, output] = [spyOn(Date), spyOn(Math), spyOn(console, { unarranged: 'ignore' })];
      clock.when(d => d.now()).returns(5);
      dice.when(m => m.random()).returns(0.5);
      const store = mockStore();
      store.when(s => s.log()).calls(() => console.warn(Date.now(), Math.random(), Math.max(1, 2)));
      store.instance.log();
      restoreAll();
      output.verify(c => c.warn(5, 0.5, 2), times.once);
      fails(() => dice.verifyNoOtherCalls(), 'on Math, but 2 were');
    },
    'patching what the library and the engines use records only what the user did'() {
      const targets: object[] = [
        Object,
        Reflect,
        JSON,
        Math,
        Array,
        Promise,
        Array.prototype,
        Function.prototype,
        Map.prototype,
        Set.prototype,
        WeakMap.prototype,
        WeakSet.prototype,
        String.prototype,
        RegExp.prototype,
        Object.prototype,
      ];
      for (const target of targets) {
        const store = mockStore();
        const spy = spyOn(target);
        let failure: unknown;
        store.when(s => s.save(arg.like({ id: 1 }))).returns(true);
        const saved = store.instance.save({ id: 1, name: 'Ada', tags: ['a'] });
        store.instance.title = 'a';
        store.verify(s => anyCall(s.save), times.atLeast(1));
        try {
          store.verify(s => s.save({ id: 2, name: 'Bo' }));
        } catch (error) {
          failure = error;
        }
        spy.restore();
        equal([saved, spy.calls().map(({ member }) => member)], [true, []]);
        isError(failure, Error, 'at id: expected 2, got 1');
      }
      using arrays = spyOn(Array.prototype);
      arrays.when(a => a.includes('needle')).returns(true);
      const found = ['hay'].includes('needle');
      arrays.verify(a => anyCall(a.includes), times.once);
      arrays.restore();
      same(found, true);
    },
    "a real object's subscriptions and handler properties can be raised"() {
      const seen: unknown[] = [];
      const real = {
        onerror: null as ((code: number) => void) | null,
        onChange: (_listener: (key: string) => void) => () => seen.push('real'),
      };
      const spy = spyOn(real);
      const changes = spy.event(r => r.onChange);
      const end = real.onChange(key => seen.push(key));
      same(spy.event('error').listenerCount, 0);
      real.onerror = code => seen.push(code);
      changes.emit('a');
      end();
      changes.emit('b');
      spy.event('error').emit(5);
      equal(seen, ['a', 5]);
    },
  }),
  ...rule(
    'I1',
    {
      'a real emitter keeps its own listeners, and event reaches them all'() {
        class Bus extends node('events').EventEmitter {}
        const seen: string[] = [];
        const [bus, first, second] = [new Bus(), new Bus(), new Bus()];
        bus.on('a', () => seen.push('before'));
        const spy = spyOn(bus);
        same(spy.event('a').listenerCount, 1);
        bus.once('a', () => seen.push('once'));
        spy.event('a').emit();
        bus.emit('a');
        same(seen.splice(0).join(), 'before,once,before');

        for (const unarranged of ['ignore', 'original'] as const) {
          using buses = allInstances(Bus, { unarranged });
          const listener = function (this: unknown): void {
            seen.push(this === first ? 'first' : 'second');
          };
          same(first.on('b', listener), first);
          second.on('b', listener);
          first.off('b', listener);
          buses.event('b').emit();
        }
        equal(seen, ['second', 'second']);
      },
    },
    "Node's modules",
  ),
];
