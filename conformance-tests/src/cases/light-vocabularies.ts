import {
  anyCall,
  arg,
  eventually,
  inOrder,
  isolated,
  mock,
  mockFunction,
  semantic,
  spyOn,
  times,
  VerificationError,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { caught, rejection } from '../support/caught.ts';
import { equal, fails, failsWith, isError, refuses, same, untyped } from '../support/check.ts';
import { mockSite, mockStore } from '../support/domain.ts';
import { listening } from '../support/event-sources.ts';

function storeWithWords() {
  const m = mockStore();
  return semantic(m, {
    arrange: {
      has: (id: number, title: string) => m.when(s => s.find(id)).returns(title),
      isFull: () => m.when(s => anyCall(s.save)).returns(false),
    },
    assert: {
      wasAskedOnlyFor(id: number) {
        m.verify(s => anyCall(s.find), times.once);
        m.verify(s => s.find(id));
      },
      wasClosed: () => m.verify(s => s.close(), times.once),
      closesSoon: (timeout: number) => eventually(() => m.verify(s => s.close()), { timeout }),
      mistaken: () => m.when(s => s.close()),
      wasUsed: () => m.calls().length > 0,
      log: { has: (line: string) => m.verify(s => s.log(line)), mistaken: () => m.when(s => s.close()) },
    },
  });
}

export const lightVocabularyCases: Case[] = [
  ...rule('V5', {
    'the words of semantic chain by themselves, work detached, and end in the instance'() {
      const store = storeWithWords();
      const { has } = store.arrange;
      const instance = has(1, 'one').isFull().instance;
      equal(
        [instance, instance.find(1), instance.save({ id: 1, name: 'Ada' })],
        [store.instance, 'one', false],
      );
      instance.close();
      same(store.assert.wasAskedOnlyFor(1).wasClosed().instance, store.raise.instance);
      store.verify(s => s.find(1), times.once);
      inOrder(() => store.assert.wasAskedOnlyFor(1).wasClosed());
      fails(
        () => inOrder(() => store.assert.wasClosed().wasAskedOnlyFor(1)),
        'Store.assert.wasAskedOnlyFor(1) failed',
      );
    },
    async 'their failures are named after them, and one that gives a promise is awaited'() {
      const store = storeWithWords();
      failsWith(
        () => store.assert.wasClosed(),
        'Store.assert.wasClosed() failed',
        '',
        'Expected Store.close() once, but it happened 0 times.',
        '',
        'There were no calls to close.',
      );
      fails(() => store.assert.log.has('a'), "Store.assert.log.has('a') failed");
      isError(
        await rejection(store.assert.closesSoon(0)),
        VerificationError,
        'Store.assert.closesSoon(0) failed',
      );
      setTimeout(() => store.instance.close());
      await store.assert.closesSoon(30_000);
    },
    'semantic takes any mock, a semantic one too'() {
      const real = { now: () => 1 };
      const spy = spyOn(real, 'now');
      {
        using clock = semantic(spy, {
          arrange: { shows: (time: number) => spy.when(r => r.now()).returns(time) },
        });
        same(clock.arrange.shows(5).instance.now(), 5);
      }
      same(real.now(), 1);

      const { socket, heard, note } = listening();
      const { raise } = semantic(socket, { raise: { opens: () => socket.event('open').emit() } });
      raise.instance.on('open', note('open'));
      raise.opens().opens();
      same(heard.length, 2);

      const base = Object.assign(storeWithWords(), { label: 'kept' });
      const store = semantic(base, {
        arrange: { isBig: () => base.when(s => s.size).returns(9) },
        assert: { log: { isEmpty: () => base.verify(s => anyCall(s.log), 0) } },
      });
      store.assert.log.isEmpty();
      fails(() => store.assert.log.has('a'), "Store.assert.log.has('a') failed");
      equal(
        [store.arrange.has(1, 'one').instance.find(1), store.arrange.isBig().instance.size, store.label],
        ['one', 9, 'kept'],
      );
      fails(() => store.assert.wasClosed(), 'Store.assert.wasClosed() failed');
    },
  }),
  ...rule('F2', {
    'a word of semantic that checks nothing, and what is no word'() {
      const store = storeWithWords();
      refuses(() => store.assert.mistaken(), 'Store.assert.mistaken() calls when');
      refuses(() => store.assert.log.mistaken(), 'Store.assert.log.mistaken() calls when');
      refuses(() => store.assert.wasUsed(), 'Store.assert.wasUsed() gave false, which checks nothing');
      store.verifyAll();
      refuses(() => semantic(untyped(store.instance), {}), 'semantic needs a mock first');
      refuses(() => semantic(store, untyped({ asserts: {} })), "semantic has no option 'asserts'");
      refuses(() => semantic(store, { assert: untyped(() => {}) }), 'assert needs an object of words');
      refuses(
        () => semantic(store, { assert: { done: untyped(undefined) } }),
        'assert.done needs an object of words',
      );
      for (const name of ['instance', 'then', 'toString'])
        refuses(() => semantic(store, { arrange: { [name]: () => {} } }), `arrange.${name} cannot be a word`);
    },
  }),
  ...rule('B9', {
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
  }),
];
