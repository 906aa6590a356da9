import {
  mock,
  mockFunction,
  mockOf,
  partial,
  semantic,
  spyOn,
  spyOnFunction,
  spyOnModule,
  times,
} from '@semantic-mocking/abstractions';
import { used, withFunctions } from '../../support/call-site.ts';
import { rule, type Case } from '../../support/case.ts';
import { equal, fails, refuses, same, untyped } from '../../support/check.ts';
import { Clock } from '../../support/clock.ts';
import { mockSite, mockStore, type User } from '../../support/domain.ts';
import { rates } from '../../support/rates.ts';

interface Debounced {
  (text: string): number;
  cancel(): boolean;
}

export const d7ShortForms: Case[] = rule('D7', {
  "a method's name selects any call of it"() {
    const store = mockStore();
    store.when('find').calls(id => `user ${id}`);
    store.verify('find', times.never);
    fails(() => store.verify('find'), 'Expected Store.find(any arguments) at least once');
    equal([store.instance.find(1), store.instance.find(2)], ['user 1', 'user 2']);
    store.verify('find', 2);
    store.verifyNth(2, 'find');
    store.verifyNoOtherCalls();
    equal(
      store.calls('find').map(({ args }) => args),
      [[1], [2]],
    );
    fails(() => store.verify('find', times.never, 'it is cached'), 'Because: it is cached');
    fails(() => store.verifyNth(3, 'find'), 'there were only 2');
  },
  'clearCalls and reset take a name, and leave the other members'() {
    const store = mockStore();
    store.when('find').returns('Ada');
    store.instance.find(1);
    store.instance.close();
    store.clearCalls('find');
    store.verify('find', times.never);
    same(store.instance.find(1), 'Ada');
    store.reset('find');
    store.verify('find', times.never);
    same(store.instance.find(1), undefined);
    store.verify('close', times.once);
  },
  'a dotted name goes through properties'() {
    const site = mockSite();
    site.when('owner.greet').returns('Hello');
    same(site.instance.owner.greet(), 'Hello');
    site.verify('owner.greet', times.once);
    site.verify('lists.get', times.never);
    fails(() => site.verify('owner.greet', times.never), 'Site.owner.greet(any arguments) never');
    site.clearCalls('owner.greet');
    equal(site.calls('owner.greet'), []);
    const { owner } = site.instance;
    site.reset('owner.greet');
    same(owner.greet(), undefined);
  },
  'a name is refused where its selector would be'() {
    const site = mockSite();
    same(site.instance.owner.greet, undefined);
    refuses(() => site.verify('owner.greet', times.never), 'Site.owner');
    refuses(() => mockStore({ unknownMembers: 'absent' }).verify('find', times.never), 'is absent');
  },
  'names work on real objects, modules and semantic mocks'() {
    return withFunctions(true, () => {
      const clock = new Clock();
      const spy = semantic(spyOn(clock), {});
      spy.when('now').returns(5);
      equal([clock.now(), clock.stop()], [5, 'stopped']);
      spy.verify('stop', times.only);
      fails(() => spy.verify('now', times.never));

      const module = spyOnModule(rates);
      module.when('exchangeRate').returns(7);
      same(used(rates.total)(2, 'usd'), 14);
      module.verify('rate', times.once);
      fails(() => module.verify('total', times.never));
    });
  },
  'what is no name is refused, and so is a member with a dot in its own name'() {
    const store = mockStore();
    for (const name of ['', 'owner.', '.find', 'a..b', Symbol('find'), ['find'], null])
      refuses(
        () => store.verify(untyped(name), times.never),
        'verify needs a function or the name of a method',
      );

    const handlers = mock<Record<'user.created', () => void>>({ name: 'handlers' });
    handlers.instance['user.created']();
    refuses(() => handlers.verify(untyped('user.created'), times.never), "anyCall(m['user.created'])");
  },
  'a mock function needs no selector, and a name on it is that of a member'() {
    const save = mockFunction<Debounced>({ name: 'save' });
    save.when().calls(text => text.length);
    save.when('cancel').returns(true);
    same(save.instance.cancel(), true);
    save.verify('cancel');
    save.verify(times.never);
    fails(() => save.verify(), 'Expected save(any arguments) at least once');
    same(save.instance('abc'), 3);
    save.verify();
    save.verify(1);
    fails(() => save.verify(0, 'it was cancelled'), 'Because: it was cancelled');
    fails(() => save.verify(times.atLeast(2)));
  },
  'nor does the mock of one method, or the spy on a function'() {
    const store = mockStore();
    const find = mockOf(store.instance.find);
    find.when().returns('Ada');
    store.instance.close();
    find.verify(times.never);
    fails(() => find.verify(), 'Expected Store.find(any arguments) at least once');
    same(store.instance.find(1), 'Ada');
    find.verify(times.only);
    refuses(() => find.when(untyped(null)), 'when needs a function or the name of a method');

    return withFunctions(true, () => {
      const rate = spyOnFunction(rates.rate);
      rate.when().returns(5);
      same(rates.total(2, 'usd'), 10);
      rate.verify(1);
      fails(() => rate.verify(times.never));
    });
  },
  'a mock of an object needs a selector, and undefined is not taken for none'() {
    const loose: Record<'when' | 'verify', (...args: never[]) => unknown> = mockStore();
    refuses(() => loose.when(), 'when needs a selector, since Store is an object');
    refuses(() => loose.verify(), 'verify needs a selector');
    refuses(() => loose.verify(untyped(times.never)), 'verify needs a selector');

    const send = mockFunction<() => void>();
    refuses(() => send.verify(untyped(send.instance())), 'but got undefined');
    refuses(() => send.when(untyped(send.instance())), 'but got undefined');
  },
  'partial gives the very object, which lacks all else'() {
    const fields = { id: 1 };
    const user = partial<User>(fields);
    same(user, fields);
    same(user.name, undefined);
    equal(Reflect.ownKeys(user), ['id']);

    const store = mockStore();
    store.when(s => s.owner).returns(partial({ name: 'Ada' }));
    store.instance.save(store.instance.owner!);
    store.verify(s => s.save(partial({ name: 'Ada' })));
    fails(() => store.verify(s => s.save(partial({}))));
    for (const value of [undefined, null, 1])
      refuses(() => partial(untyped(value)), 'partial needs an object');
  },
});
