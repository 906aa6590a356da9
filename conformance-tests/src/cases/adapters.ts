import {
  anyCall,
  arg,
  inOrder,
  mock,
  mockFunction,
  nativeOf,
  spyOn,
  times,
  useAdapter,
  type Adapter,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { caught } from '../support/caught.ts';
import { equal, fails, refuses, same, untyped } from '../support/check.ts';
import { mockSite, mockStore } from '../support/domain.ts';

/** The same engine under another name, with a list of the spies that it was asked for. */
function watched(adapter: Adapter): Adapter & { made: string[] } {
  const made: string[] = [];
  return {
    name: 'watched',
    made,
    createSpy: (name, answer) => (made.push(name), adapter.createSpy(name, answer)),
  };
}

export const adapterCases: Case[] = [
  ...rule('A1', {
    'the engine makes a spy for each member, on first use'({ adapter }) {
      const engine = watched(adapter);
      const store = mockStore({ adapter: engine });
      store.when(s => s.find(1)).returns('one');
      equal(engine.made, []);
      store.instance.find(1);
      store.instance.find(2);
      store.instance.title = 'a';
      same(store.instance.title, 'a');
      equal(engine.made, ['Store.find', 'set Store.title', 'get Store.title']);
    },
    'native gives the same mock each time, and refuses what is no method of a double'({ adapter }) {
      const store = mockStore();
      same(nativeOf(adapter, store.instance.find), nativeOf(adapter, store.instance.find));
      refuses(() => nativeOf(adapter, () => 1), 'native needs a method of a double');
      refuses(() => nativeOf(adapter, store.instance), '[mock Store]');
      refuses(() => nativeOf(adapter, undefined), 'undefined');
    },
    "native refuses another engine's method"({ adapter }) {
      const store = mockStore({ adapter: watched(adapter) });
      refuses(() => nativeOf({ ...adapter, name: 'other' }, store.instance.find), 'runs on watched');
    },
  }),
  ...rule('A2', {
    'useAdapter chooses for later mocks, and the option for one'({ adapter }) {
      const [chosen, own] = [watched(adapter), watched(adapter)];
      const earlier = mockStore({ name: 'Earlier' });
      same(useAdapter(chosen), adapter);
      for (const store of [earlier, mockStore({ name: 'Later' }), mockStore({ name: 'Own', adapter: own })]) {
        store.instance.close();
      }
      equal([chosen.made, own.made], [['Later.close'], ['Own.close']]);
    },
    'what is no adapter is refused, and the choice stays'({ adapter }) {
      refuses(() => useAdapter(untyped({ name: 'half' })), 'useAdapter needs an adapter');
      refuses(() => useAdapter(untyped({ createSpy() {} })), 'needs an adapter');
      refuses(() => mock({ adapter: untyped('sinon') }), "but got 'sinon'");
      same(useAdapter(adapter), adapter);
    },
    'order holds across engines'({ adapter }) {
      const [a, b] = [mockStore(), mockStore({ name: 'Other', adapter: watched(adapter) })];
      a.instance.close();
      b.instance.close();
      inOrder(() => [a, b].forEach(store => store.verify(s => s.close())));
      fails(() => inOrder(() => [b, a].forEach(store => store.verify(s => s.close()))));
    },
  }),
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
  ...rule(
    'A4',
    {
      "the engine's clear takes the calls from neutral verification too"({ adapter, driver }) {
        const store = mockStore();
        store.when(s => s.find(arg.any())).returns('kept');
        store.instance.find(1);
        store.instance.find(2);
        store.verify(s => s.find(1));
        driver.clearCalls(nativeOf(adapter, store.instance.find));
        same(store.instance.find(1), 'kept');
        store.instance.find(3);
        equal(
          store.calls().map(({ args }) => args),
          [[1], [3]],
        );
        fails(() => store.verifyNoOtherCalls(), '2 were not verified');
        fails(() => store.verify(s => s.find(2)));
      },
      'what is left after a clear is the newest, with its snapshots'({ adapter, driver }) {
        const store = mockStore();
        const user = { id: 1, name: 'before' };
        store.instance.save(user);
        driver.clearCalls(nativeOf(adapter, store.instance.save));
        user.name = 'after';
        store.instance.save(user);
        user.name = 'last';
        store.verify(s => s.save({ id: 1, name: 'after' }), times.once);
        store.verify(s => anyCall(s.save), times.once);
      },
      "the engine's reset drops calls and native stubs, and arrangements stay"({ adapter, driver }) {
        const store = mockStore({ unarranged: 'throw' });
        const native = nativeOf(adapter, store.instance.find);
        store.when(s => s.find(1)).returns('first', 'second');
        same(store.instance.find(1), 'first');
        caught(() => store.instance.find(9));
        driver.stub(native, [1], 'native');
        driver.reset(native);
        store.verify(s => anyCall(s.find), times.never);
        same(store.instance.find(1), 'second');
        store.verify(s => s.find(1), times.once);
        store.verifyAll();
      },
    },
    'a native driver',
  ),
  ...rule('A4', {
    'writes and reads are held by the engine too, so its clear takes them'({ adapter }) {
      const spies: { clearCalls(): void }[] = [];
      const store = mockStore({
        adapter: {
          name: 'listed',
          createSpy: (...args) => (spies[spies.length] = adapter.createSpy(...args)),
        },
      });
      store.instance.title = 'a';
      same(store.instance.title, 'a');
      for (const spy of spies) spy.clearCalls();
      store.verify(s => s.title, times.never);
      store.verifyNoOtherCalls();
    },
  }),
  ...rule('A5', {
    'nothing of the engine shows on what may be a property'() {
      const site = mockSite();
      equal([site.instance.owner.id, Reflect.get(site.instance.owner, 'args')], [undefined, undefined]);
      same('id' in site.instance.owner, false);
      const deep = mock<{ user: Record<'id' | 'displayName' | 'args', { valid(): void }> }>({
        unarranged: 'deep',
      });
      for (const key of ['id', 'displayName', 'args'] as const) {
        deep.instance.user[key].valid();
        deep.verify(d => d.user[key].valid(), times.once);
      }
      equal([site.instance.handler.name, site.instance.handler.length], ['handler', 0]);
    },
  }),
];
