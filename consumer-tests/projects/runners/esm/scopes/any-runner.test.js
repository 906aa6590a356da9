import assert from 'node:assert/strict';
import { isolated } from '@semantic-mocking/abstractions';
import { nextTurn } from '../support/clock.js';
import { testRowsOf } from '../support/rows.js';
import { startWorker, strictStore, swallow } from '../support/strict.js';

describe('a table that is a loop', () => {
  testRowsOf('a loop', (rows, title, test) => {
    for (const row of rows) {
      it(title.replace('%s', row[0]), function () {
        return test.apply(this, row);
      });
    }
  });
});

describe('a worker that started before the test', () => {
  let worker;
  let store;
  beforeEach(() => {
    worker = startWorker();
    store = strictStore();
  });
  afterEach(() => worker.stop());

  it(
    'swallows a call on a mock from a hook [fails: Store.find.1. was called.*outside this test]',
    isolated(() => worker.run(() => swallow(store))),
  );

  it(
    'swallows a call on a mock of the test [fails: Store.find.1. was called]',
    isolated(() => {
      const own = strictStore();
      return worker.run(() => swallow(own));
    }),
  );

  it(
    'makes only arranged calls',
    isolated(async () => {
      store.when(s => s.find(1)).returns('found');
      assert.equal(await worker.run(() => store.instance.find(1)), 'found');
    }),
  );
});

describe('generators', () => {
  it(
    'one runs to its end [fails: after the yield]',
    isolated(function* () {
      yield nextTurn();
      throw new Error('after the yield');
    }),
  );
});
