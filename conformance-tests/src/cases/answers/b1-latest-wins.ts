import { anyCall, arg, callStartingWith, mock, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal, fails, same } from '../../support/check.ts';
import { mockSite, mockStore } from '../../support/domain.ts';
import { Order } from '../../support/samples.ts';

export const b1LatestWins: Case[] = rule('B1', {
  'the latest matching arrangement wins, however specific the others are'() {
    const store = mockStore();
    store.when(s => s.find(1)).returns('specific');
    store.when(s => s.find(arg.any())).returns('any');
    store.when(s => s.find(2)).returns('two');
    equal(
      [1, 2, 3].map(id => store.instance.find(id)),
      ['any', 'two', 'any'],
    );
  },
  'a used-up arrangement gives way to earlier ones, and then to none'() {
    const store = mockStore();
    store
      .when(s => s.find(1))
      .returns('early')
      .once();
    store
      .when(s => s.find(1))
      .times(2)
      .returns('late');
    store.instance.find(2);
    equal(
      [1, 1, 1, 1].map(id => store.instance.find(id)),
      ['late', 'late', 'early', undefined],
    );
  },
  'anyCall takes any arguments, or those that its predicate accepts'() {
    const store = mockStore();
    store.when(s => anyCall(s.log)).calls((...values) => values.length);
    store.when(s => anyCall(s.log, (first, second) => first === second)).returns('twins');
    equal([store.instance.log(1), store.instance.log(1, 2, 3), store.instance.log(4, 4)], [1, 3, 'twins']);
    store.verify(s => anyCall(s.log), 3);
    store.verify(s => anyCall(s.log, first => first === 1), 2);
  },
  'mocks share nothing'() {
    const [first, second] = [mockStore(), mockStore()];
    first.when(s => s.find(1)).returns('one');
    same(second.instance.find(1), undefined);
    first.verify(s => s.find(1), times.never);
  },
  'a partial value in props comes back untouched'() {
    const order = { customer: { name: 'Ada' } };
    const { instance } = mock<{ order: Order }>({ props: { order } });
    same(instance.order, order);
    same(instance.order.customer.city, undefined);
  },
  'callStartingWith arranges the calls with these leading arguments'() {
    const store = mockStore();
    store.when(s => anyCall(s.log)).returns('other');
    store.when(s => callStartingWith(s.log, 'warn', 1)).calls((...values) => values.length);
    const { log } = store.instance;
    equal([log('warn', 1), log('warn', 1, 'a'), log('warn', 1, ...Array<number>(300).fill(0))], [2, 3, 302]);
    equal([log('warn'), log('warn', 2), log('info', 1), log(0, 'warn', 1)], Array<string>(4).fill('other'));
  },
  'anyCall and callStartingWith can be links'() {
    const site = mockSite();
    site.when(s => anyCall(s.lists.get).add('a')).returns(1);
    site.when(s => callStartingWith(s.lists.get, 'todo').add('a')).returns(2);
    const { lists } = site.instance;
    equal([lists.get('todo', 3).add('a'), lists.get('done', 3).add('a')], [2, 1]);
    site.verify(s => anyCall(s.lists.get).add('a'), times.exactly(2));
    site.verify(s => callStartingWith(s.lists.get, 'todo').add('a'), times.once);
    fails(() => site.verify(s => callStartingWith(s.lists.get, 'later').add('a')), "get('later', and any");
  },
});
