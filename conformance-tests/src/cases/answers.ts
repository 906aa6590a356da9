import { anyCall, arg, inOrder, mock, mockFunction, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { caught, rejection } from '../support/caught.ts';
import { check, equal, fails, refuses, same } from '../support/check.ts';
import { mockStore } from '../support/domain.ts';
import { pause } from '../support/runtime.ts';

const boom = new Error('boom');

export const answerCases: Case[] = [
  ...rule('B1', {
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
  }),
  ...rule('B2', {
    'several values are a sequence whose last entry repeats'() {
      const store = mockStore();
      store.when(s => s.find(arg.any())).returns('a', undefined, 'c');
      equal(
        [1, 2, 3, 4].map(id => store.instance.find(id)),
        ['a', undefined, 'c', 'c'],
      );
    },
    async 'chained answers of any kind are a sequence'() {
      const store = mockStore();
      store
        .when(s => s.load(1))
        .rejects(boom)
        .throws(boom)
        .resolves('a', 'b')
        .calls(id => Promise.resolve(`id ${id}`));
      same(await rejection(store.instance.load(1)), boom);
      same(
        caught(() => store.instance.load(1)),
        boom,
      );
      equal(await Promise.all([1, 1, 1, 1].map(id => store.instance.load(id))), ['a', 'b', 'id 1', 'id 1']);
    },
    'a limit cuts a sequence short, and clearing calls does not rewind it'() {
      const store = mockStore();
      store
        .when(s => s.find(1))
        .returns('a', 'b', 'c')
        .times(2);
      same(store.instance.find(1), 'a');
      store.clearCalls();
      equal([store.instance.find(1), store.instance.find(1)], ['b', undefined]);
    },
    'ignores and an empty returns hold a place in a sequence'() {
      const task = mockFunction<() => void>();
      task
        .when(f => f())
        .ignores()
        .returns()
        .throws(boom);
      equal([task.instance(), task.instance()], [undefined, undefined]);
      same(caught(task.instance), boom);
    },
    'effects run on each match, in order, before the answer'() {
      const store = mockStore();
      const seen: unknown[] = [];
      store
        .when(s => anyCall(s.find))
        .does(id => seen.push(`first ${id}`))
        .calls(() => String(seen.push('answer')))
        .throws(boom)
        .does(function () {
          seen.push(this === store.instance);
        });
      same(store.instance.find(1), '3');
      same(
        caught(() => store.instance.find(2)),
        boom,
      );
      equal(seen, ['first 1', true, 'answer', 'first 2', true]);
    },
    'callsBack calls the last function argument'() {
      const store = mockStore();
      const seen: unknown[] = [];
      store
        .when(s => anyCall(s.log))
        .callsBack(null, 'data')
        .returns('started');
      same(
        store.instance.log(
          () => seen.push('wrong'),
          (...args: unknown[]) => seen.push(args),
          'options',
        ),
        'started',
      );
      equal(seen, [[null, 'data']]);
      refuses(() => store.instance.log('alone'), 'has no function argument');
      fails(() => store.verifyAll(), 'callsBack');
    },
  }),
  ...rule('B3', {
    'an unarranged call gives undefined'() {
      const store = mockStore();
      store.when(s => s.find(1)).returns('one');
      equal(
        [store.instance.find(2), store.instance.log(1, 2, 3, 4, 5, 6, 7, 8), store.instance.load(1)],
        [undefined, undefined, undefined],
      );
      same(mockFunction().instance(), undefined);
    },
    async "a class's async method gives a promise of undefined, when ignored too"() {
      class Loader {
        async load(_id: number): Promise<string> {
          return Promise.resolve('real');
        }
        count(): number {
          return 1;
        }
      }
      const loader = mock(Loader);
      loader.when(l => l.load(2)).ignores();
      for (const id of [1, 2]) {
        const result = loader.instance.load(id);
        same(typeof result.then, 'function');
        same(await result, undefined);
      }
      same(loader.instance.count(), undefined);
    },
    'a when with no answer ignores the call, and hides earlier arrangements'() {
      const store = mockStore({ unarranged: 'throw' });
      store.when(s => s.find(1)).returns('one');
      store.when(s => s.find(1));
      same(store.instance.find(1), undefined);
    },
  }),
  ...rule('B6', {
    async 'each call gets its own promise, so an unused rejects rejects nothing'() {
      const store = mockStore();
      store.when(s => s.load(1)).rejects(boom);
      store.when(s => s.load(2)).resolves('two');
      await pause();
      const [first, second] = [store.instance.load(2), store.instance.load(2)];
      check(first !== second, 'the promises differ');
      equal([await first, await second], ['two', 'two']);
      same(await rejection(store.instance.load(1)), boom);
    },
    async 'supplied values come back untouched'() {
      const store = mockStore();
      for (const value of [undefined, null, false, 0, -0, NaN, '', {}, () => 1, boom, mockStore().instance]) {
        store
          .when(s => s.log())
          .returns(value)
          .resolves(value)
          .throws(value)
          .rejects(value);
        same(store.instance.log(), value);
        same(await store.instance.log(), value);
        same(
          caught(() => store.instance.log()),
          value,
        );
        same(await rejection(store.instance.log()), value);
      }
      const promise = Promise.resolve('mine');
      store
        .when(s => s.load(1))
        .returns(promise)
        .calls(() => promise);
      check(
        store.instance.load(1) === promise && store.instance.load(1) === promise,
        'the promise is the supplied one',
      );
    },
    'a mocked constructor gives what is arranged, or an empty object'() {
      const Client = mockFunction<new (host: string) => { host?: string }>();
      Client.when(C => new C('a')).returns({ host: 'arranged' });
      equal([new Client.instance('a'), new Client.instance('b')], [{ host: 'arranged' }, {}]);
      const sdk = mock<{ Client: new (host: string) => object }>();
      equal(new sdk.instance.Client('c'), {});
      Client.verify(C => new C('b'), times.once);
      sdk.verify(s => new s.Client('c'), times.once);
    },
  }),
  ...rule('B8', {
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
  }),
];
