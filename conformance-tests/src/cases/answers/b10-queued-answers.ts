import { anyCall } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal, fails, same } from '../../support/check.ts';
import { mockStore } from '../../support/domain.ts';

export const b10QueuedAnswers: Case[] = rule('B10', {
  'queued answers come first in, first out, and ahead of a later arrangement'() {
    const store = mockStore();
    store
      .when(s => anyCall(s.find))
      .returns('a', 'b')
      .queued();
    store
      .when(s => s.find(2))
      .returns('two')
      .queued();
    store
      .when(s => anyCall(s.find))
      .returns('c')
      .queued();
    store.when(s => anyCall(s.find)).returns('rest');
    equal(
      [1, 1, 1, 1, 2, 2].map(id => store.instance.find(id)),
      ['a', 'b', 'c', 'rest', 'two', 'rest'],
    );
  },
  'a queued answer needs a use, and goes with a reset'() {
    const store = mockStore();
    store
      .when(s => s.find(1))
      .returns('a')
      .queued();
    fails(() => store.verifyAll(), 'never used');
    store.reset();
    same(store.instance.find(1), undefined);
  },
  'a queued default goes ahead of the other defaults, loses to all else, and starts over at a reset'() {
    const store = mockStore();
    store.byDefault(() => {
      store
        .when(s => anyCall(s.find))
        .returns('first')
        .queued();
      store
        .when(s => anyCall(s.find))
        .returns('second')
        .queued();
      store.when(s => anyCall(s.find)).returns('rest');
    });
    store.when(s => s.find(2)).returns('two');
    const answers = () => [2, 1, 1, 1].map(id => store.instance.find(id));
    equal(answers(), ['two', 'first', 'second', 'rest']);
    store.reset();
    equal(answers(), ['first', 'second', 'rest', 'rest']);
  },
});
