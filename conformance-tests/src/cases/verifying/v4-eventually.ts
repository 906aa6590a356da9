import {
  anyCall,
  arg,
  eventually,
  MockUsageError,
  times,
  VerificationError,
  type Mock,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { rejection } from '../../support/caught.ts';
import { check, equal, isError, same } from '../../support/check.ts';
import { mockStore, type Store } from '../../support/domain.ts';
import { ordered } from '../../support/ordered.ts';

export const v4Eventually: Case[] = rule('V4', {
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
});
