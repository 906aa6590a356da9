import { anyCall, mockFunction, spyOn, times, type Adapter, type Spy } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { check, equal, same, untyped } from '../support/check.ts';
import { mockSite, mockStore } from '../support/domain.ts';
import { pause } from '../support/runtime.ts';

/** The adapter with something more around each spy's function, as another engine might have it. */
function around(adapter: Adapter, wrap: (fn: Spy['fn']) => Spy['fn']): Adapter {
  return {
    name: 'wrapped',
    createSpy(name, answer) {
      const spy = adapter.createSpy(name, answer);
      return {
        fn: wrap(spy.fn),
        native: spy.native,
        calls: () => spy.calls(),
        clearCalls: () => spy.clearCalls(),
        clearStubs: () => spy.clearStubs(),
      };
    },
  };
}

const ASSERTED = [
  '_isMockFunction',
  'mock',
  'mockReturnValue',
  'getMockName',
  'called',
  'calledOnceWith',
  'alwaysCalledOn',
  'notCalled',
  'getCall',
  'getCalls',
  'lastCall',
  'alwaysThrew',
];
const ORDINARY = ['mockery', 'recalled', 'calledness', 'args'];

/** An engine whose functions have each of these names, with the value `'engine'`. */
function marked(adapter: Adapter): Adapter {
  const marks = Object.fromEntries([...ASSERTED, ...ORDINARY, 'id', 'then'].map(name => [name, 'engine']));
  return around(adapter, fn => {
    const marker: Spy['fn'] = function (...args) {
      return fn.apply(this, args);
    };
    return Object.assign(marker, marks, {
      printf(this: unknown): boolean {
        return this === marker;
      },
    });
  });
}

function fromEngine(fn: object): string[] {
  return [...ASSERTED, ...ORDINARY, 'id', 'then'].filter(name => Reflect.get(fn, name) === 'engine');
}

/** Counts how often it is started, as a query builder would run its query. */
class LazyPromise extends Promise<string> {
  starts = 0;

  constructor() {
    super(() => {});
  }

  // oxlint-disable-next-line unicorn/no-thenable
  override then<A, B>(
    onFulfilled?: ((value: string) => A | PromiseLike<A>) | null,
    onRejected?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.starts++;
    return Promise.resolve('done').then(onFulfilled, onRejected);
  }
}

export const engineBoundaryCases: Case[] = [
  ...rule('B6', {
    async 'a lazy promise or thenable is started only by the tested code, and only once'() {
      const lazies = (): (PromiseLike<string> & { starts: number })[] => {
        const then: unknown = Reflect.get(LazyPromise.prototype, 'then');
        const own = { starts: 0, ...Object.fromEntries([['then', then]]) };
        return [new LazyPromise(), untyped({ ...own }), untyped(Object.assign(Promise.resolve(), own))];
      };
      const ways: ((lazy: unknown) => () => unknown)[] = [
        lazy => {
          const load = mockFunction<() => unknown>();
          load.when(f => f()).returns(lazy);
          return load.instance;
        },
        lazy => spyOn({ load: () => lazy }).instance.load,
      ];
      for (const giving of ways) {
        for (const lazy of lazies()) {
          const load = giving(lazy);
          check(load() === lazy && load() === lazy, 'it comes back as it is');
          await pause();
          same(lazy.starts, 0);
          equal([await lazy.then(value => value), lazy.starts], ['done', 1]);
        }
      }
    },
    'an unarranged new gives a plain object of its own, and nothing of the engine shows in its record'() {
      const Client = mockFunction<new () => object>();
      const [first, second] = [new Client.instance(), new Client.instance()];
      check(first !== second, 'the objects differ');
      same(Object.getPrototypeOf(first), Object.prototype);
      const { thisValue, outcome } = Client.calls()[0]!;
      equal(
        [Reflect.ownKeys(first), thisValue, outcome],
        [[], undefined, { type: 'returned', value: undefined }],
      );
    },
  }),
  ...rule('A3', {
    "a method shows the engine's properties: those that assertions read at once, the rest once it is known as a method"({
      adapter,
    }) {
      const { find } = mockStore({ adapter: marked(adapter) }).instance;
      equal(
        [fromEngine(find), 'mock' in find, 'callCount' in find, 'args' in find, 'call' in find],
        [ASSERTED, true, false, false, true],
      );
      same((Reflect.get(find, 'printf') as () => boolean)(), true);
      find(1);
      equal([fromEngine(find), 'args' in find], [[...ASSERTED, ...ORDINARY, 'id'], true]);
    },
    'a double that is a function shows only what assertions read'({ adapter }) {
      const callback = mockFunction({ adapter: marked(adapter) }).instance;
      equal(
        [fromEngine(callback), 'mock' in callback, 'callCount' in callback, 'args' in callback],
        [[...ASSERTED, 'id'], true, false, false],
      );
      const { lists } = mockSite({ adapter: marked(adapter), unarranged: 'deep' }).instance;
      equal([fromEngine(lists.get), typeof lists.get.length], [ASSERTED, 'function']);
      equal(fromEngine(lists.get('a')), ASSERTED);
      equal(
        [fromEngine(lists.get), lists.get.length, lists.get.name],
        [[...ASSERTED, 'id'], 0, 'Site.lists.get'],
      );
      const { instance } = mockStore({ adapter: marked(adapter) });
      equal([fromEngine(instance), 'mock' in instance], [[], false]);
    },
    "a call of the engine's own function, past the double, is answered and counted in its place"({
      adapter,
    }) {
      const engineFunctions: Spy['fn'][] = [];
      const store = mockStore({
        adapter: around(adapter, fn => (engineFunctions[engineFunctions.length] = fn)),
      });
      store.when(s => anyCall(s.find)).calls(id => `found ${id}`);
      store.when(s => s.close()).does(() => engineFunctions[0]!(3));
      store.instance.find(1);
      same(engineFunctions[0]!(2), 'found 2');
      store.instance.close();
      equal(
        store.calls().map(({ member, args }) => [member, ...args]),
        [['find', 1], ['find', 2], ['close'], ['find', 3]],
      );
    },
  }),
  ...rule('I1', {
    "an engine goes past a patch on the language's functions, and sees the clock, the dice, the console and the user's objects"({
      adapter,
    }) {
      const real = { plain: (): number => 1, bound: ((): number => 1).bind(null) };
      const quiet = { unarranged: 'ignore' } as const;
      let seen: unknown[] = [];
      const store = mockStore({
        adapter: around(adapter, fn => (...args) => {
          seen = [Math.abs(-1), Date.now(), Math.random(), console.debug(), real.plain(), real.bound()];
          return fn(...args);
        }),
      });
      const [clock, dice, output] = [spyOn(Date), spyOn(Math), spyOn(console, quiet)];
      spyOn(real, quiet);
      clock.when(d => d.now()).returns(5);
      dice.when(m => m.random()).returns(0.5);
      store.instance.close();
      equal(seen, [1, 5, 0.5, undefined, undefined, undefined]);
      dice.verify(m => anyCall(m.abs), times.never);
      output.verify(c => c.debug(), times.once);
    },
  }),
];
