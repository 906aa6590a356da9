import { anyCall, arg, callStartingWith, mockFunction, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { equal, fails, refuses, same, untyped } from '../support/check.ts';
import { mockSite, mockStore, type Store } from '../support/domain.ts';

export const leadingArgumentCases: Case[] = [
  ...rule('B1', {
    'callStartingWith arranges the calls with these leading arguments'() {
      const store = mockStore();
      store.when(s => anyCall(s.log)).returns('other');
      store.when(s => callStartingWith(s.log, 'warn', 1)).calls((...values) => values.length);
      const { log } = store.instance;
      equal(
        [log('warn', 1), log('warn', 1, 'a'), log('warn', 1, ...Array<number>(300).fill(0))],
        [2, 3, 302],
      );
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
  }),
  ...rule('M1', {
    'callStartingWith verifies by the leading arguments, and names the one that differs'() {
      const store = mockStore();
      store.instance.save({ id: 1, name: 'Ada' }, 'new');
      store.verify(s => callStartingWith(s.save, arg.like({ id: 1 })), times.once);
      store.verifyNoOtherCalls();
      fails(() => store.verify(s => callStartingWith(s.save, { id: 1, name: 'Ada' }), times.never));
      fails(
        () => store.verify(s => callStartingWith(s.save, { id: 2, name: 'Ada' })),
        "Store.save({ id: 2, name: 'Ada' }, and any further arguments)",
        'argument 1, at id: expected 2, got 1',
      );
    },
    'leading arguments are compared as they were, and can be captured'() {
      const send = mockFunction<(batch: number[], tag: string, retry?: boolean) => void>({ name: 'send' });
      const batch = [1];
      send.instance(batch, 'a', true);
      batch.length = 0;
      const tags = arg.captor<string>();
      send.verify(f => callStartingWith(f, [1], tags.capture()));
      send.verify(f => callStartingWith(f, []), times.never);
      equal(tags.values, ['a']);
    },
    'a leading undefined equals an omitted argument, and no leading argument selects every call'() {
      const store = mockStore();
      store.instance.log();
      store.instance.log(1);
      same(store.calls(s => callStartingWith(s.log, undefined)).length, 1);
      same(store.calls(s => callStartingWith(s.log)).length, 2);
    },
  }),
  ...rule('F2', {
    'callStartingWith needs a method of the selector, and arguments that can match'() {
      const store = mockStore();
      refuses(
        () => store.verify(() => callStartingWith(store.instance.find, 1), times.never),
        'callStartingWith(m.find, 1)',
      );
      refuses(
        () => store.verify(() => callStartingWith<Store['find']>(untyped(1)), times.never),
        'needs a method',
      );
      refuses(() => store.verify(s => callStartingWith(s.log, arg.any), times.never), 'without calling it');
    },
  }),
];
