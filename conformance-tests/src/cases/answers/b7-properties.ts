import { arg, inOrder, mock, mockFunction, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { equal, fails, failsWith, isError, refuses, same } from '../../support/check.ts';
import { mockStore } from '../../support/domain.ts';

class Account {
  balance = 100;
  declare currency: string;
  get label(): string {
    return `${this.describe()} ${this.balance}`;
  }
  get cents(): number {
    return this.balance * 100;
  }
  set cents(value: number) {
    this.balance = value / 100;
  }
  describe(): string {
    return 'account';
  }
  deposit(amount: number): this {
    this.balance += amount;
    return this;
  }
}
Account.prototype.currency = 'EUR';

export const b7Properties: Case[] = rule('B7', {
  'a property keeps what is written, and starts with props'() {
    const store = mockStore({ props: { title: 'start', size: 0 } });
    equal([store.instance.title, store.instance.size, store.calls()], ['start', 0, []]);
    store.instance.title = '';
    store.clearCalls();
    same(store.instance.title, '');
    store.reset();
    same(store.instance.title, 'start');
  },
  'of a write and an arranged read, the later one holds'() {
    const store = mockStore();
    store.when(s => s.size).returns(1, 2);
    equal([store.instance.size, store.instance.size, store.instance.size], [1, 2, 2]);
    store.instance.size = 7;
    same(store.instance.size, 7);
    store
      .when(s => s.size)
      .returns(8)
      .once();
    equal([store.instance.size, store.instance.size], [8, 7]);
  },
  'a used-up read, and a property that only has an arranged write, give undefined'() {
    const store = mockStore();
    store
      .when(s => s.size)
      .returns(1)
      .once();
    store.when(s => (s.title = 'x'));
    equal([store.instance.size, store.instance.size, store.instance.title], [1, undefined, undefined]);
  },
  'a write that throws keeps the old value, and effects see the new one'() {
    const store = mockStore({ props: { size: 1 } });
    const seen: unknown[] = [];
    store.when(s => (s.size = arg.any())).does(value => seen.push([value, store.instance.size]));
    store.when(s => (s.size = arg.is(size => size < 0))).throws(new RangeError('negative'));
    isError(
      caught(() => (store.instance.size = -1)),
      RangeError,
    );
    same(store.instance.size, 1);
    store.instance.size = 2;
    equal(seen, [[2, 2]]);
  },
  'reads and writes are counted and ordered'() {
    const store = mockStore();
    store.instance.title = 'a';
    same(store.instance.title, 'a');
    store.instance.title = 'b';
    store.verify(s => (s.title = arg.any()), 2);
    failsWith(
      () =>
        store.verify(s => {
          s.title = 'c';
        }),
      "Expected Store.title = 'c' at least once, but it happened 0 times.",
      '',
      'Writes to title:',
      "  1. title = 'a'",
      "       argument 1: expected 'c', got 'a'",
      "  2. title = 'b'",
      "       argument 1: expected 'c', got 'b'",
    );
    failsWith(
      () => store.verify(s => s.title, 2),
      'Expected a read of Store.title 2 times, but it happened once.',
      '',
      'Reads of title:',
      '  1. title',
    );
    inOrder(() => {
      store.verify(s => (s.title = 'a'));
      store.verify(s => s.title);
      store.verify(s => (s.title = 'b'));
    });
  },
  'reads count before anything is arranged'() {
    const store = mockStore();
    store.verify(s => s.size, times.never);
    const first = store.instance.size;
    store.when(s => s.size).returns(5);
    const second = store.instance.size;
    equal(
      store.calls(s => s.size).map(({ outcome }) => outcome),
      [first, second].map(value => ({ type: 'returned', value })),
    );
    fails(() => store.verify(s => s.size, times.never));
    store.clearCalls();
    store.verify(s => s.size, times.never);
  },
  "a class's accessors give undefined and keep writes, and its prototype's data stays"() {
    const account = mock(Account);
    equal(
      [account.instance.label, account.instance.cents, account.instance.currency],
      [undefined, undefined, 'EUR'],
    );
    account.instance.cents = 5;
    same(account.instance.cents, 5);
    account.verify(a => a.label, times.once);
  },
  'callsOriginal runs methods and accessors on the double'() {
    const account = mock(Account, { props: { balance: 1, cents: 0 } });
    account.when(a => a.deposit(arg.any())).callsOriginal();
    account.when(a => a.label).callsOriginal();
    account.when(a => a.describe()).returns('fake');
    account.when(a => (a.cents = 900)).callsOriginal();
    const { deposit } = account.instance;
    same(deposit(2), account.instance);
    same(account.instance.label, 'fake 3');
    account.instance.cents = 900;
    equal([account.instance.balance, account.instance.cents], [9, undefined]);
  },
  "unarranged: 'original' runs a class without its constructor"() {
    const account = mock(Account, { unarranged: 'original' });
    same(account.instance.balance, undefined);
    account.instance.cents = 200;
    same(account.instance.deposit(1).label, 'account 3');
    isError(
      caught(() => Reflect.set(account.instance, 'label', 'x')),
      TypeError,
      'Account.label',
    );
    account.verify(a => a.describe(), times.once);
  },
  'there must be an original to call'() {
    refuses(
      () =>
        mockStore()
          .when(s => s.close())
          .callsOriginal(),
      'Store.close() has no original',
    );
    refuses(
      () =>
        mock(Account)
          .when(a => a.balance)
          .callsOriginal(),
      'has no original',
    );
    refuses(
      () =>
        mock(Account)
          .when(a => a.deposit(1).describe())
          .callsOriginal(),
      'has no original',
    );
    refuses(() => mockStore({ unarranged: 'original' }), 'needs real code');
  },
  'a function in a property is seen only if it is a mock function'() {
    const store = mockStore();
    const callback = mockFunction<() => void>();
    store.instance.onClose = callback.instance;
    store.instance.onClose();
    store.verify(s => s.onClose?.(), times.once);
    store.instance.onClose = () => {};
    store.instance.onClose();
    refuses(() => store.verify(s => s.onClose?.(), times.once), 'Store.onClose held a real function');
  },
  'a member is a method or a property by the latest word on it'() {
    const store = mockStore();
    store.when(s => s.find(1)).returns('arranged');
    store.instance.find = () => 'written';
    same(store.instance.find(1), 'written');
    store.when(s => s.find(2)).returns('later');
    equal([store.instance.find(1), store.instance.find(2)], ['arranged', 'later']);
    store
      .when(s => s.find)
      .returns(() => 'read')
      .once();
    equal([store.instance.find(1), store.instance.find(1)], ['read', 'arranged']);
  },
});
