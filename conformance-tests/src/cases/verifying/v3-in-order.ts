import {
  anyCall,
  BehaviourFor,
  eventually,
  inOrder,
  semantic,
  SemanticMock,
  times,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal, fails, failsWith, refuses } from '../../support/check.ts';
import { mockStore, type Store } from '../../support/domain.ts';
import { ordered } from '../../support/ordered.ts';

class OrderedWords extends BehaviourFor<StoreMock> {
  foundOnly(id: number): void {
    this.mock.verify(s => anyCall(s.find), times.once);
    this.mock.verify(s => s.find(id));
  }
  foundExactly(...ids: number[]): void {
    this.mock.verify(s => anyCall(s.find), ids.length);
    for (const id of ids) this.mock.verify(s => s.find(id));
  }
  foundAmongTwo(id: number): void {
    this.mock.verify(s => s.find(id));
    this.mock.verify(s => anyCall(s.find), 2);
  }
  found(...ids: number[]): void {
    for (const id of ids) this.mock.verify(s => s.find(id));
  }
  foundMoreAfterClosing(id: number): void {
    this.mock.verify(s => s.find(id));
    this.mock.verify(s => s.close());
    this.mock.verify(s => anyCall(s.find));
  }
  closed(): void {
    this.mock.verify(s => s.close());
  }
  foundAndThenClosed(id: number): void {
    inOrder(() => (this.foundOnly(id), this.closed()));
  }
}

class StoreMock extends SemanticMock<Store> {
  override readonly assert: OrderedWords = new OrderedWords(this);
}

/** The words of a store on which these happened; `0` closes it. */
function after(...ids: number[]): OrderedWords {
  const store = new StoreMock();
  for (const id of ids) {
    if (id === 0) store.instance.close();
    else store.instance.find(id);
  }
  return store.assert;
}

export const v3InOrder: Case[] = rule('V3', {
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
  'a word may check one call twice, by count and by argument'() {
    const check = (words: OrderedWords) => () => inOrder(() => (words.foundOnly(1), words.closed()));
    check(after(1, 0))();
    fails(check(after(0, 1)), 'Expected StoreMock.close() after');
    after(1, 0).foundAndThenClosed(1);
    fails(() => after(0, 1).foundAndThenClosed(1), 'StoreMock.assert.foundAndThenClosed(1) failed');

    const late = after(1, 0, 2);
    inOrder(() => late.foundAmongTwo(2));
    fails(() => inOrder(() => (late.closed(), late.foundAmongTwo(2))));
    fails(() => inOrder(() => (late.foundAmongTwo(1), late.closed())));
  },
  'its checks of different calls keep their order, and two words never share a call'() {
    inOrder(() => after(1, 2).foundExactly(1, 2));
    fails(() => inOrder(() => after(2, 1).foundExactly(1, 2)));
    inOrder(() => after(1, 2, 1).found(1, 2, 1));
    fails(() => inOrder(() => after(1, 2).found(1, 2, 1)));
    fails(() => inOrder(() => after(2, 1).found(1, 2)));
    inOrder(() => after(1, 0, 2).foundMoreAfterClosing(1));
    for (const words of [after(1, 0), after(2, 1, 0)])
      fails(() => inOrder(() => words.foundMoreAfterClosing(1)));
    const once = after(1);
    fails(() => inOrder(() => (once.foundOnly(1), once.found(1))));
  },
  async 'a word that waits keeps its place, and must not be waiting when the block ends'() {
    const store = mockStore();
    const pending: Promise<unknown>[] = [];
    const { assert } = semantic(store, {
      assert: {
        foundSoon: (id: number) => eventually(() => store.verify(s => s.find(id))),
        async foundLater(id: number) {
          await Promise.resolve();
          store.verify(s => s.find(id));
        },
      },
    });
    const afterClosing = (word: () => Promise<unknown>) => () =>
      inOrder(() => {
        store.verify(s => s.close());
        pending.push(word());
      });
    store.instance.find(1);
    store.instance.close();
    store.instance.find(2);

    afterClosing(() => assert.foundSoon(2))();
    fails(
      afterClosing(() => assert.foundSoon(1)),
      'Expected Store.find(1) after Store.close()',
    );
    refuses(
      afterClosing(() => assert.foundSoon(3)),
      'Inside inOrder, Store.assert.foundSoon(3) is asynchronous',
    );
    refuses(
      afterClosing(() => assert.foundLater(1)),
      'Inside inOrder, Store.assert.foundLater(1) is',
    );
    store.instance.find(3);
    await Promise.all(pending);
  },
});
