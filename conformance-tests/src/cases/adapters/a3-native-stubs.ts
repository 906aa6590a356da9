import {
  anyCall,
  mockFunction,
  nativeOf,
  spyOn,
  times,
  type Adapter,
  type Spy,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { equal, same } from '../../support/check.ts';
import { mockSite, mockStore } from '../../support/domain.ts';
import { around } from '../../support/watched-adapter.ts';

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

export const a3NativeStubs: Case[] = [
  ...rule(
    'A3',
    {
      'a native stub wins over earlier and later arrangements, until a reset'({ adapter, driver }) {
        const store = mockStore();
        store.when(s => s.find(1)).returns('earlier');
        driver.stub(nativeOf(adapter, store.instance.find), [1], 'native');
        store.when(s => s.find(1)).returns('later');
        same(store.instance.find(1), 'native');
        store.clearCalls();
        same(store.instance.find(1), 'native');
        store.reset();
        same(store.instance.find(1), undefined);
      },
      'both kinds of verification see the same calls, whoever answered'({ adapter, driver }) {
        const store = mockStore({ unarranged: 'throw' });
        const native = nativeOf(adapter, store.instance.find);
        store.when(s => s.find(1)).returns('neutral');
        store.instance.find(1);
        driver.stub(native, [1], 'native');
        store.instance.find(1);
        store.verify(s => s.find(1), 2);
        driver.verify(native, [1], 2);
        caught(() => driver.verify(native, [1], 1));
        equal(
          store.calls().map(({ outcome }) => outcome),
          [
            { type: 'returned', value: 'neutral' },
            { type: 'returned', value: 'native' },
          ],
        );
        store.clearCalls();
        driver.verify(native, [1], 0);
      },
      'it holds for mock functions, chains, deep mocks and patched objects'({ adapter, driver }) {
        const callback = mockFunction<(title: string) => number>();
        const [linked, deep] = [mockSite(), mockSite({ unarranged: 'deep' })];
        linked.when(s => s.lists.get('a').add('x')).returns(1);
        const real = { add: (title: string) => title.length };
        spyOn(real);
        for (const add of [
          callback.instance,
          linked.instance.lists.get('a').add,
          deep.instance.lists.get('a').add,
          real.add,
        ]) {
          driver.stub(nativeOf(adapter, add), ['x'], 7);
          same(add('x'), 7);
          driver.verify(nativeOf(adapter, add), ['x'], 1);
        }
        callback.verify(f => f('x'), times.once);
        deep.verify(s => s.lists.get('a').add('x'), times.once);
      },
    },
    'a native driver',
  ),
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
];
