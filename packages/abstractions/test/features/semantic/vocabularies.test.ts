import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { rejection } from '../../../../../conformance-tests/src/support/caught.ts';
import { fails, isError, refuses, untyped } from '../../../../../conformance-tests/src/support/check.ts';
import { mockStore, type Store } from '../../../../../conformance-tests/src/support/domain.ts';
import {
  BehaviourFor,
  MockUsageError,
  semantic,
  SemanticMock,
  VerificationError,
  type Mock,
} from '../../support/library.ts';

describe('semantic refuses', () => {
  test.each([
    ['null', null],
    ['a list', [() => {}]],
    ['a Map', new Map([['wasClosed', () => {}]])],
  ])('%s in place of words', (_, words) => {
    refuses(
      () => semantic(mockStore(), { assert: { log: untyped(words) } }),
      'assert.log needs an object of words',
    );
  });

  test('a word that is named mock', () => {
    refuses(() => semantic(mockStore(), { arrange: { mock: () => {} } }), 'arrange.mock cannot be a word');
  });

  test('an assertion that gives a number, in an inner vocabulary too', () => {
    const { assert } = semantic(mockStore(), { assert: { count: () => 0, log: { count: () => 2 } } });
    refuses(() => assert.count(), 'Store.assert.count() gave 0, which checks nothing.');
    refuses(() => assert.log.count(), 'Store.assert.log.count() gave 2, which checks nothing.');
  });

  test('an assertion whose promise gives a boolean', async () => {
    const { assert } = semantic(mockStore(), { assert: { wasUsed: () => Promise.resolve(false) } });
    isError(await rejection(assert.wasUsed()), MockUsageError, 'Store.assert.wasUsed() gave false');
  });

  test('an assertion that gives a boolean when another word has put it off', async () => {
    const { assert } = semantic(mockStore(), {
      assert: {
        wasUsed: () => false,
        isUsedSoon(): Promise<unknown> {
          return Promise.resolve().then(this.wasUsed);
        },
      },
    });
    isError(await rejection(assert.isUsedSoon()), MockUsageError, 'gave false, which checks nothing');
  });
});

describe('over a mock that has words already', () => {
  function storeWithWords() {
    const m = mockStore();
    return semantic(m, {
      arrange: { has: (id: number) => m.when(s => s.find(id)).returns('found') },
      assert: {
        closesSoon: () => Promise.resolve().then(() => m.verify(s => s.close())),
        log: { has: (line: string) => m.verify(s => s.log(line)) },
      },
    });
  }

  test('an earlier word chains into a new one', () => {
    const base = storeWithWords();
    const store = semantic(base, { arrange: { isBig: () => base.when(s => s.size).returns(9) } });
    const { instance } = (store.arrange.has(1) as unknown as typeof store.arrange).isBig();
    expect([instance.find(1), instance.size]).toEqual(['found', 9]);
  });

  test('an earlier word still gives its promise, and an inner vocabulary stays', async () => {
    const { assert } = semantic(storeWithWords(), {});
    isError(await rejection(assert.closesSoon()), VerificationError, 'Store.assert.closesSoon() failed');
    fails(() => assert.log.has('a'), "Store.assert.log.has('a') failed");
  });

  test('an inner vocabulary that replaces a word takes nothing over from that function', () => {
    const { arrange } = semantic(storeWithWords(), { arrange: { has: { nothing: () => {} } } });
    expect([arrange.has.name, arrange.has.call]).toEqual([undefined, undefined]);
  });
});

describe('a vocabulary class', () => {
  class Words extends BehaviourFor<Mock<Store>> {
    findsOne(): this {
      this.mock.when(s => s.find(1)).returns('one');
      return this;
    }
    wasClosed(): void {
      this.mock.verify(s => s.close());
    }
  }

  test('may arrange a mock that has no roles', () => {
    expect(new Words(mockStore()).findsOne().instance.find(1)).toBe('one');
  });

  test('may arrange if it serves as both arrange and assert', () => {
    class StoreMock extends SemanticMock<Store> {
      override readonly arrange: Words = new Words(this);
      override readonly assert: Words = this.arrange;
    }
    expect(new StoreMock().arrange.findsOne().instance.find(1)).toBe('one');
  });

  test('may not arrange as assert, though a field of arrange leads to it', () => {
    class StoreMock extends SemanticMock<Store> {
      override readonly assert: Words = new Words(this);
      override readonly arrange: Words = Object.assign(new Words(this), { afterwards: this.assert });
    }
    refuses(() => new StoreMock({ name: 'store' }).assert.findsOne(), 'store.assert.findsOne() calls when');
  });

  test('keeps its name in failures after an inner vocabulary has led back to it', () => {
    class Group extends Words {
      outer: Group | undefined;
      get inner(): Group {
        return Object.assign(new Group(this.mock), { outer: this });
      }
    }
    class StoreMock extends SemanticMock<Store> {
      override readonly assert: Group = new Group(this);
    }
    const { assert } = new StoreMock({ name: 'store' });
    fails(() => assert.inner.inner.outer!.wasClosed(), 'store.assert.inner.wasClosed() failed');
  });

  test('names the failure of an async word whose promise is of another realm', async () => {
    const extend = runInNewContext(
      'Base => class extends Base { async closesSoon() { await null; this.mock.verify(s => s.close()); } }',
    ) as (base: typeof Words) => new (mock: object) => Words & { closesSoon(): Promise<void> };
    class StoreMock extends SemanticMock<Store> {
      override readonly assert = new (extend(Words))(this);
    }
    const { assert } = new StoreMock({ name: 'store' });
    isError(await rejection(assert.closesSoon()), VerificationError, 'store.assert.closesSoon() failed');
  });
});

test('a semantic mock of a class without a name is called mock', () => {
  const store = new (class extends SemanticMock<Store> {})();
  fails(() => store.verify(s => s.close()), 'Expected mock.close()');
});
