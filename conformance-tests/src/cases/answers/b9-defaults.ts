import { arg, isolated, mock, mockFunction } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { equal, fails, refuses, same, untyped } from '../../support/check.ts';
import { mockSite, mockStore } from '../../support/domain.ts';

export const b9Defaults: Case[] = rule('B9', {
  'a default loses to every other arrangement, earlier or later, and the latest default wins'() {
    const store = mockStore({ unarranged: 'throw', props: { title: 'from props' } });
    store
      .when(s => s.find(1))
      .returns('earlier')
      .once();
    store.byDefault(() => {
      store.when(s => s.find(arg.any())).returns('default');
      store.when(s => s.title).returns('default');
      store.when(s => s.size).returns(0);
    });
    store.byDefault(() => store.when(s => s.find(3)).returns('later default'));
    store.when(s => s.find(2)).returns('later');
    equal(
      [1, 1, 2, 3].map(id => store.instance.find(id)),
      ['earlier', 'default', 'later', 'later default'],
    );
    equal(
      [store.instance.title, store.instance.size, (store.instance.size = 2), store.instance.size],
      ['from props', 0, 2, 2],
    );
  },
  'it outlasts a reset, from its beginning, in a chain too'() {
    const site = mockSite();
    site.byDefault(() => site.when(s => s.lists.get(arg.any()).add('x')).returns(1, 2));
    const add = (): number => site.instance.lists.get('a').add('x');
    equal([add(), add()], [1, 2]);
    site.when(s => s.lists.get('a').add('x')).returns(9);
    same(add(), 9);
    site.reset();
    equal([add(), add()], [1, 2]);
  },
  'it needs no use, unlike the arrangements beside it'() {
    const test = (isDefault: boolean) =>
      isolated(
        () => {
          const store = mockStore();
          const arrange = (): unknown => store.when(s => s.close());
          if (isDefault) store.byDefault(arrange);
          else arrange();
          return store;
        },
        { verifyAll: true },
      );
    const store = test(true)();
    store.verifyAll();
    fails(test(false), 'never used');
    store.when(s => s.find(1));
    fails(() => store.verifyAll(), 'Store.find(1) was arranged');
  },
  'a block that fails or is async leaves nothing behind'() {
    const [store, error] = [mock<{ find(): number }>(), new Error('own')];
    const arrange = (): unknown => store.when(s => s.find()).returns(1);
    same(
      caught(() =>
        store.byDefault(() => {
          store.byDefault(arrange);
          throw error;
        }),
      ),
      error,
    );
    refuses(() => store.byDefault(async () => Promise.resolve(arrange())), 'byDefault is asynchronous');
    refuses(() => store.byDefault(() => Promise.resolve(arrange())), 'byDefault is asynchronous');
    refuses(() => store.byDefault(untyped(undefined)), 'byDefault needs a function');
    same(store.instance.find(), undefined);
    const later = mockFunction();
    later.when(f => f());
    fails(() => later.verifyAll(), 'never used');
  },
});
