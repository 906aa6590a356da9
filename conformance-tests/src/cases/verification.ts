import {
  anyCall,
  arg,
  eventually,
  inOrder,
  mockFunction,
  MockUsageError,
  times,
  VerificationError,
  type Mock,
  type Times,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { caught, rejection } from '../support/caught.ts';
import { check, equal, fails, failsWith, isError, same } from '../support/check.ts';
import { mockStore, type Store } from '../support/domain.ts';

/** A mock that has had `find` called with these ids, and a check of an order of `[id, count]` on it. */
function ordered(...ids: number[]): (...steps: (number | [number, Times | number])[]) => () => void {
  const store = mockStore();
  for (const id of ids) store.instance.find(id);
  return (...steps) =>
    () =>
      inOrder(() => {
        for (const step of steps) {
          const [id, count] = Array.isArray(step) ? step : [step];
          store.verify(s => s.find(id), count);
        }
      });
}

export const verificationCases: Case[] = [
  ...rule('V1', {
    'each count passes inside its range and fails outside'() {
      const counts: [Times | number | undefined, string, number[]][] = [
        [undefined, 'at least once', [1, 2, 3, 4]],
        [0, 'never', [0]],
        [2, '2 times', [2]],
        [times.never, 'never', [0]],
        [times.once, 'once', [1]],
        [times.exactly(3), '3 times', [3]],
        [times.atLeast(2), 'at least 2 times', [2, 3, 4]],
        [times.atMost(1), 'at most once', [0, 1]],
        [times.between(2, 3), 'between 2 and 3 times', [2, 3]],
      ];
      for (const [count, text, passing] of counts) {
        const store = mockStore();
        for (let made = 0; made <= 4; made++) {
          const verify = (): void => store.verify(s => s.close(), count);
          if (passing.includes(made)) verify();
          else
            fails(verify, `Store.close() ${text}, but it happened ${made === 1 ? 'once' : `${made} times`}.`);
          store.instance.close();
        }
      }
    },
    'calls gives what happened, with receiver and outcome'() {
      const store = mockStore();
      const callback = mockFunction();
      const error = new Error('closed');
      const other = {};
      store.when(s => s.close()).throws(error);
      store.when(s => s.find(1)).returns('one');
      store.instance.find.call(other, 1);
      store.instance.size = 3;
      same(store.instance.size, 3);
      caught(() => store.instance.close());
      callback.instance.call(undefined);
      const thisValue = store.instance;
      equal(
        [...store.calls(), ...store.calls(s => s.size), ...callback.calls()],
        [
          {
            kind: 'call',
            member: 'find',
            args: [1],
            thisValue: other,
            outcome: { type: 'returned', value: 'one' },
          },
          {
            kind: 'write',
            member: 'size',
            args: [3],
            thisValue,
            outcome: { type: 'returned', value: undefined },
          },
          { kind: 'call', member: 'close', args: [], thisValue, outcome: { type: 'threw', error } },
          { kind: 'read', member: 'size', args: [], thisValue, outcome: { type: 'returned', value: 3 } },
          {
            kind: 'call',
            member: undefined,
            args: [],
            thisValue: undefined,
            outcome: { type: 'returned', value: undefined },
          },
        ],
      );
      equal(
        store.calls(s => s.find(2)),
        [],
      );
    },
    'changing what calls gave changes nothing in the mock'() {
      const store = mockStore();
      store.instance.find(1);
      store.calls().pop()!.args[0] = 2;
      store.verify(s => s.find(1), times.once);
    },
    'clearCalls forgets calls, and reset also arrangements and written values'() {
      const store = mockStore();
      const { find } = store.instance;
      store.when(s => s.find(1)).returns('one');
      store.instance.title = 'written';
      find(1);
      store.clearCalls();
      equal([store.calls(), find(1)], [[], 'one']);
      store.reset();
      equal([store.calls(), Object.keys(store.instance), find(1)], [[], [], undefined]);
      store.verify(s => s.find(1), times.once);
      store.restore();
      store.verifyAll();
    },
  }),
  ...rule('V2', {
    'verifyNoOtherCalls wants every call and write covered by a passing verify'() {
      const store = mockStore();
      store.verifyNoOtherCalls();
      store.instance.find(1);
      store.instance.size = 2;
      same(store.instance.size, 2);
      fails(() => store.verify(s => s.find(1), 2));
      store.calls(s => s.find(1));
      const error = failsWith(
        () => store.verifyNoOtherCalls(),
        'Expected no other calls on Store, but 2 were not verified:',
        '  1. find(1)',
        '  2. size = 2',
      );
      equal([error.expected, error.actual], ['no other calls', '  1. find(1)\n  2. size = 2']);
      store.verify(s => s.find(1));
      store.verify(s => (s.size = 2));
      store.verifyNoOtherCalls();
      store.instance.find(1);
      fails(() => store.verifyNoOtherCalls(), 'but 1 was not verified');
    },
    'verifyAll wants every arrangement used'() {
      const store = mockStore({ props: { size: 1 } });
      store.when(s => s.find(1)).returns('one');
      store.when(s => s.title).returns('title');
      store.when(s => anyCall(s.close));
      store.instance.find(2);
      store.instance.close();
      failsWith(
        () => store.verifyAll(),
        'Expected every arrangement of Store to be used, and no unexpected call, but:',
        '  1. Store.find(1) was arranged, but never used.',
        '  2. Store.title was arranged, but never used.',
      );
      equal([store.instance.find(1), store.instance.title], ['one', 'title']);
      store.clearCalls();
      store.verifyAll();
    },
  }),
  ...rule('V3', {
    'inOrder passes in order, with other calls between, and fails otherwise'() {
      ordered(1, 9, 2, 3)(1, 2, 3)();
      const error = failsWith(
        ordered(1, 3, 2)(1, 2, 3),
        'Expected Store.find(3) after Store.find(2), but it happened 0 times after that.',
        '',
        'The order was:',
        '  1. Store.find(1)',
        '  2. Store.find(3)',
        '  3. Store.find(2)',
      );
      equal(
        [error.expected, error.actual],
        ['Store.find(1)\nStore.find(2)\nStore.find(3)', 'Store.find(1)\nStore.find(3)\nStore.find(2)'],
      );
    },
    'one call serves one verification'() {
      ordered(1, 2, 1)(1, 2, 1)();
      fails(ordered(1)(1, 1));
      fails(ordered(1, 2)(1, 2, 1));
    },
    'a count means what it does outside, and a closed one places all its calls'() {
      ordered(1, 1, 2)([1, 2], [3, times.never], [4, times.atMost(1)], 2)();
      ordered(1, 1, 2, 1)([1, times.atLeast(2)], 2)();
      fails(ordered(1, 2, 1)([1, times.atLeast(2)], 2));
      fails(ordered(1, 2, 1)([1, times.atMost(2)], 2));
      fails(
        ordered(1, 2, 1)(2, [1, 2]),
        'Store.find(1) 2 times after Store.find(2), but it happened once after that.',
      );
      fails(ordered(1, 2)(2, [1, times.atLeast(0)]));
      fails(ordered(3, 1)(1, [3, times.never]), 'never');
    },
    'blocks nest, and a failure leaves no order behind'() {
      const order = ordered(1, 2, 3);
      inOrder(() => (order(1, 2)(), order(3)()));
      fails(() => inOrder(() => (order(3)(), order(1, 2)())));
      order(1)();
    },
    'a call that was out of order is not verified, and the reason is shown'() {
      const store = mockStore();
      store.instance.find(1);
      store.instance.find(2);
      fails(
        () => inOrder(() => [2, 1].forEach(id => store.verify(s => s.find(id), 1, 'it must come last'))),
        '\nBecause: it must come last\n',
      );
      fails(() => store.verifyNoOtherCalls(), '1. find(1)');
    },
  }),
  ...rule('V4', {
    async 'eventually passes once the verifications do'() {
      const store = mockStore();
      const captor = arg.captor<number>();
      setTimeout(() => store.instance.find(1), 1);
      setTimeout(() => store.instance.close(), 30);
      await eventually(
        () => {
          store.verify(s => s.find(captor.capture()));
          store.verify(s => s.close());
        },
        { timeout: 30_000 },
      );
      equal(captor.values, [1]);
      await eventually(() => store.verifyAll(), { timeout: 0 });
      await eventually(() => store.verifyNoOtherCalls());
    },
    async 'it looks right after a call, and so sees a state that does not last'() {
      const store = mockStore();
      const waiting = eventually(() => store.verify(s => s.close(), times.once), { timeout: 200 });
      store.instance.close();
      for (let turn = 0; turn < 10; turn++) await Promise.resolve();
      store.instance.close();
      await waiting;
    },
    async 'it retries any other error, and notices what no mock announces'() {
      const store = mockStore();
      let isReady = false;
      setTimeout(() => (isReady = true), 1);
      await eventually(
        () => {
          if (!isReady) throw new Error('not yet');
          store.verifyAll();
        },
        { timeout: 2 ** 31 - 1 },
      );
    },
    async 'it rejects with the last failure, though the block itself uses mocks'() {
      const [store, busy] = [mockStore(), mockStore()];
      const wait = (): Promise<unknown> =>
        rejection(eventually(() => (busy.instance.close(), store.verify(s => s.find(1))), { timeout: 10 }));
      const waits = [wait(), wait()];
      store.instance.find(2);
      for (const error of await Promise.all(waits)) isError(error, VerificationError, '1. find(2)');
    },
    async 'it looks at each call a few times, however many there are'() {
      const COUNT = 600;
      const waits: ((store: Mock<Store>, counted: (id: number) => boolean) => void)[] = [
        (store, counted) => store.verify(s => s.find(arg.is(counted)), COUNT),
        (store, counted) => store.verify(s => s.find(arg.is(id => counted(id) && id === COUNT))),
        (store, counted) => {
          same(store.calls(s => s.find(arg.is(counted))).length, COUNT);
          store.verifyAll();
        },
      ];
      for (const wait of waits) {
        const store = mockStore();
        let looks = 0;
        const waiting = eventually(() => wait(store, () => ++looks > 0), { timeout: 30_000 });
        for (let id = 1; id <= COUNT; id++) await Promise.resolve(store.instance.find(id));
        await waiting;
        check(looks < 20 * COUNT, `${looks} looks are in proportion to ${COUNT} calls`);
      }
    },
    async 'it sees an exact count that does not last, in a long run too'() {
      const store = mockStore();
      const waiting = eventually(() => store.verify(s => anyCall(s.find), 150), { timeout: 1000 });
      for (let id = 0; id < 200; id++) {
        store.instance.find(id);
        for (let turn = 0; turn < 3; turn++) await Promise.resolve();
      }
      await waiting;
    },
    async 'it works around inOrder, and reports misuse at once'() {
      await eventually(ordered(1, 2)(1, 2));
      isError(
        await rejection(eventually(ordered(2, 1)(1, 2), { timeout: 0 })),
        VerificationError,
        'The order was',
      );
      const misused = eventually(() => mockStore().verify(() => 1), { timeout: 2 ** 31 - 1 });
      isError(await rejection(misused), MockUsageError, 'selects nothing');
    },
  }),
];
