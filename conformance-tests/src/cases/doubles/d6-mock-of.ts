import { anyCall, mock, mockFunction, mockOf, spyOn, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal, fails, refuses, same } from '../../support/check.ts';
import { mockStore } from '../../support/domain.ts';

export const d6MockOf: Case[] = rule('D6', {
  'mockOf gives the mock of a double'() {
    const store = mockStore();
    mockOf(store.instance)
      .when(s => s.find(1))
      .returns('one');
    same(store.instance.find(1), 'one');
    mockOf(store.instance).verify(s => s.find(1), times.once);
    fails(() => mockOf(store.instance).verify(s => s.close()));
    const ping = mockFunction<() => void>();
    ping.instance();
    mockOf(ping.instance).verify(f => f(), times.once);
  },
  'mockOf gives the mock of one method, and leaves the others alone'() {
    const store = mockStore();
    const find = mockOf(store.instance.find);
    find.when(f => f(1)).returns('one');
    store.instance.close();
    same(find.instance(1), 'one');
    find.verifyNth(1, f => f(1));
    fails(() => find.verify(f => f(2)), 'Store.find(2)');
    equal(
      find.calls().map(call => call.args),
      [[1]],
    );
    find.clearCalls();
    same(find.calls(f => anyCall(f)).length, 0);
    find.reset();
    same(store.instance.find(1), undefined);
    store.verify(s => s.close(), times.once);
  },
  'mockOf finds a patched method'() {
    const clock = { now: () => 1 };
    spyOn(clock, 'now');
    mockOf(clock.now)
      .when(now => now())
      .returns(2);
    same(clock.now(), 2);
    mockOf(clock.now).restore();
    same(clock.now(), 1);
  },
  'mockOf refuses what no mock is behind'() {
    refuses(() => mockOf(() => 1), 'mockOf needs a double or a mocked method');
    const deep = mock<{ child(): object }>({ unarranged: 'deep' });
    refuses(() => mockOf(deep.instance.child()), 'belongs to a chain');
  },
});
