import { anyCall, inOrder, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal, same } from '../../support/check.ts';
import { mockStore } from '../../support/domain.ts';

export const b8ReEntrancy: Case[] = rule('B8', {
  'a method may call its own mock, and calls count as they began'() {
    const store = mockStore();
    store.when(s => anyCall(s.find)).calls(id => (id === 0 ? '0' : `${id}${store.instance.find(id - 1)}`));
    same(store.instance.find(2), '210');
    equal(
      store.calls().map(({ args, outcome }) => [args[0], outcome]),
      [
        [2, { type: 'returned', value: '210' }],
        [1, { type: 'returned', value: '10' }],
        [0, { type: 'returned', value: '0' }],
      ],
    );
    inOrder(() => [2, 1, 0].forEach(id => store.verify(s => s.find(id))));
  },
  'a method may re-arrange its mock, and a limit is spent before the answer runs'() {
    const store = mockStore();
    store
      .when(s => s.find(1))
      .once()
      .calls(() => {
        const inner = store.instance.find(1);
        store.when(s => s.find(1)).returns('again');
        return `first ${inner}`;
      });
    equal([store.instance.find(1), store.instance.find(1)], ['first undefined', 'again']);
  },
  'a running call can be verified'() {
    const store = mockStore();
    store.instance.find(1);
    store
      .when(s => s.find(1))
      .calls(() =>
        store
          .calls()
          .map(({ outcome }) => outcome.type)
          .join(),
      );
    same(store.instance.find(1), 'returned,running');
    store.verify(s => s.find(1), 2);
  },
  'a method may clear or reset its mock while answering'() {
    const store = mockStore();
    store
      .when(s => s.find(1))
      .does(() => store.clearCalls())
      .does(() => store.instance.find(2));
    store.instance.find(0);
    store.instance.find(1);
    equal(
      store.calls().map(({ args }) => args),
      [[2]],
    );
    store
      .when(s => s.find(3))
      .does(() => store.reset())
      .returns('last');
    equal([store.instance.find(3), store.calls()], ['last', []]);
    same(store.instance.find(3), undefined);
    store.verify(s => s.find(3), times.once);
  },
});
