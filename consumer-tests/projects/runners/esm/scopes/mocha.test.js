import assert from 'node:assert/strict';
import { isolated, restoreAll, wrapTest } from '@semantic-mocking/abstractions';
import forEach from 'mocha-each';
import { LOOK_ALIKES, testRowsOf, testRowsWithCallbackOf } from '../support/rows.js';
import { stallingAtFirst } from '../support/stalling.js';

describe('mocha-each', () => {
  const each = (rows, title, test) => forEach(rows).it(title, test);
  testRowsOf('mocha-each', each);
  testRowsWithCallbackOf('mocha-each', each);

  forEach(LOOK_ALIKES).describe(
    '%s',
    isolated((name, done) => {
      it(`a wrapped describe block gets the function ${name} itself`, () => {
        assert.equal(done, Object.fromEntries(LOOK_ALIKES)[name]);
      });
    }),
  );
});

describe('a callback before the row', () => {
  const test = isolated((finish, done) => void setTimeout(() => finish(done())));
  it('is found [fails: from the row]', finish => test(finish, () => new Error('from the row')));
});

describe('this.skip() in a test that takes a callback', () => {
  function skipping(_done) {
    this.skip();
  }
  it('isolated [skips]', isolated(skipping));
  it('an asynchronous wrapper [skips]', wrapTest(async run => await run())(skipping));
});

describe('with the hook', function () {
  this.retries(5).timeout(250);
  afterEach(restoreAll);

  it('a retry starts without the patches of the attempt before', stallingAtFirst(1));
});
