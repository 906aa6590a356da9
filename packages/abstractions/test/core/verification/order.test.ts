import { describe, expect, test } from 'vitest';
import { fails, failsWith, refuses } from '../../../../../conformance-tests/src/support/check.ts';
import { mockStore } from '../../../../../conformance-tests/src/support/domain.ts';
import { anyCall, arg, callStartingWith, inOrder, mock, semantic, times } from '../../support/library.ts';

type Store = ReturnType<typeof mockStore>;
type Check = (store: Store) => void;

const CLOSE = 0;

/** A store that was asked for these ids, and closed at `CLOSE`. */
function after(...ids: number[]): Store {
  const store = mockStore();
  for (const id of ids) {
    if (id === CLOSE) store.instance.close();
    else store.instance.find(id);
  }
  return store;
}

/** Checks the order of words, each of which makes a list of verifications. */
function wordsInOrder(store: Store, ...words: Check[][]): void {
  const { assert } = semantic(store, {
    assert: { holds: (index: number) => words[index]!.forEach(check => check(store)) },
  });
  inOrder(() => words.forEach((_, index) => assert.holds(index)));
}

function found(id: number, count?: number): Check {
  return store => store.verify(s => s.find(id), count);
}

function foundAny(count?: number): Check {
  return store => store.verify(s => anyCall(s.find), count);
}

function foundPositive(count?: number): Check {
  return store => store.verify(s => s.find(arg.is(id => id > 0)), count);
}

const closed: Check = store => store.verify(s => s.close());

describe('inOrder', () => {
  test('reports a missing call as a verification outside would', () => {
    fails(() => inOrder(() => closed(after(1))), 'Expected Store.close() at least once');
  });

  test('gives no place to a verification that no call matches', () => {
    const store = after(CLOSE, 1);
    const verifications = (): void => {
      store.verify(s => s.find(1));
      store.verify(s => s.find(2), times.never);
      store.verify(s => s.find(3), times.atLeast(0));
      store.verify(s => s.close());
    };
    failsWith(
      () => inOrder(verifications),
      'Expected Store.close() after Store.find(1), but it happened 0 times after that.',
      '',
      'The order was:',
      '  1. Store.close()',
      '  2. Store.find(1)',
    );
  });

  test('keeps the diff of a long history short', () => {
    const store = after(CLOSE, ...Array<number>(60).fill(1));
    const { actual } = fails(() => inOrder(() => (found(1)(store), closed(store))));
    expect(actual.split('\n')).toEqual(['Store.close()', ...Array<string>(39).fill('Store.find(1)')]);
  });

  test('refuses an async function before any of it runs', () => {
    const store = after(CLOSE);
    refuses(() => inOrder(async () => closed(store)), 'The function passed to inOrder is asynchronous');
    fails(() => store.verifyNoOtherCalls(), 'close()');
  });

  test('passes its function no arguments', () => {
    inOrder((id = 1) => found(id)(after(1)));
  });

  test('starts the stack of a failure at the verification inside', () => {
    function failingBlock(): void {
      mockStore().verify(s => s.close());
    }
    expect(/\n {4}at .*/.exec(fails(() => inOrder(failingBlock)).stack!)![0]).toContain('failingBlock');
  });
});

describe('within one word', () => {
  test.each<[string, number[], Check[]]>([
    ['by two conditions in a row', [1], [found(1), foundPositive()]],
    ['by count and by two conditions', [1], [foundAny(1), found(1), foundPositive()]],
    ['by argument, and later by count', [1, CLOSE], [found(1), closed, foundAny(1)]],
    ['by two counts, and then by argument', [1, 2], [foundAny(2), foundPositive(2), found(1)]],
    ['by count, by argument, and by another count', [1, 2], [foundAny(2), found(2), foundPositive(2)]],
  ])('a call may be checked %s', (_, calls, word) => {
    wordsInOrder(after(...calls), word);
  });

  test.each<[string, number[], Check[]]>([
    ['the same check twice needs two calls', [1], [found(1), found(1)]],
    ['a count of calls that no check has taken keeps its place', [1, CLOSE], [closed, foundAny(1)]],
    ['a count of one exact call frees it for no later check', [1, CLOSE], [found(1, 1), closed, foundAny()]],
  ])('%s', (_, calls, word) => {
    fails(() => wordsInOrder(after(...calls), word), 'The order was:');
  });

  test.each<[string, Check]>([
    ['leading arguments', store => store.verify(s => callStartingWith(s.log, 'info'), 1)],
    ['a matcher among the arguments', store => store.verify(s => s.log('info', arg.any()), 1)],
  ])('the calls of a count with %s may be checked again later', (_, counted) => {
    const store = mockStore();
    store.instance.log('info', 'closing');
    store.instance.close();
    wordsInOrder(store, [counted, closed, () => store.verify(s => s.log('info', 'closing'))]);
  });

  test("a count cannot include the previous word's call", () => {
    wordsInOrder(after(1, 2), [found(2), foundAny(2)]);
    fails(
      () => wordsInOrder(after(1, 2), [found(1)], [found(2), foundAny(2)]),
      'but it happened once after that',
    );
  });

  test.each<[string, Check[], number[], number[]]>([
    ['one by one', [found(2), found(1), found(1)], [2, 1, 1], [1, 1, 2]],
    ['in part', [found(2), found(1)], [1, 2, 1], [1, 1, 2]],
    ['together, last', [found(2), found(1, 2)], [2, 1, 1], [1, 1, 2]],
    ['together, first', [found(1, 2), found(2)], [1, 1, 2], [2, 1, 1]],
  ])('equal calls that are picked out of a count %s keep their order', (_, picks, right, wrong) => {
    wordsInOrder(after(...right), [foundAny(3), ...picks]);
    fails(() => wordsInOrder(after(...wrong), [foundAny(3), ...picks]), 'The order was:');
  });
});

test('calls that one word picks out of its count with matchers keep their order', () => {
  function sendsInOrder(...topics: string[]) {
    const m = mock<{ send(topic: string, id: number): void }>();
    const twiceThenOnce = () => {
      m.verify(s => anyCall(s.send), 3);
      m.verify(s => s.send('a', arg.any()), 2);
      m.verify(s => s.send('b', arg.any()), 1);
    };
    const bus = semantic(m, { assert: { twiceThenOnce } });
    topics.forEach((topic, id) => m.instance.send(topic, id));
    inOrder(() => bus.assert.twiceThenOnce());
  }
  sendsInOrder('a', 'a', 'b');
  fails(() => sendsInOrder('b', 'a', 'a'));
  fails(() => sendsInOrder('a', 'b', 'a'));
});
