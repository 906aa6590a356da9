import { anyCall, arg, mock, nativeOf, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { equal, fails, same } from '../../support/check.ts';
import type { Connection } from '../../support/connection.ts';
import { mockStore } from '../../support/domain.ts';

export const a4ClearAndReset: Case[] = [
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
      "the engine's clear of a link does not hide the mock that it gave"({ adapter, driver }) {
        const natives: unknown[] = [];
        const pool = mock<{ connect(): Connection }>({
          adapter: {
            name: 'noting',
            createSpy: (...args) => (spy => (natives.push(spy.native), spy))(adapter.createSpy(...args)),
          },
        });
        pool.when(p => p.connect()).calls(() => mock<Connection>().instance);
        const open = pool.instance.connect();
        driver.clearCalls(natives[0]);
        open.send('x');
        pool.verify(p => p.connect(), times.never);
        pool.verify(p => p.connect().send('x'), times.once);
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
];
