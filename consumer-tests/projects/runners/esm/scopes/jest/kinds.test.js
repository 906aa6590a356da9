import { isolated, wrapTest } from '@semantic-mocking/abstractions';
import { assertRestored, assertStopped, nextTurn, stopClock } from '../../support/clock.js';
import { testRowsWithCallbackOf } from '../../support/rows.js';
import { strictStore, swallow } from '../../support/strict.js';

testRowsWithCallbackOf('it.each', (rows, title, test) => it.each(rows)(title, test));

describe.each([
  ['bare', test => test],
  ['isolated', isolated],
  ['two wrappers', test => wrapTest(async run => await run())(isolated(test))],
])('%s', (title, wrap) => {
  it(
    `${title}: a generator gets the results of what it yields`,
    wrap(function* () {
      this.user = 'Ada';
      function* inner() {
        return (yield Promise.resolve(this.user)) + '!';
      }
      expect(yield Promise.resolve(1)).toBe(1);
      expect(yield [Promise.resolve(1), 2, { deep: inner }]).toEqual([1, 2, { deep: 'Ada!' }]);
      expect(yield inner.call(this)).toBe('Ada!');
      expect(yield callback => callback(null, 1, 2)).toEqual([1, 2]);
      try {
        yield Promise.reject(new Error('caught'));
      } catch (error) {
        expect(error.message).toBe('caught');
      }
      expect.assertions(5);
    }),
  );

  it(
    `${title}: a generator yields a number [fails: yield]`,
    wrap(function* () {
      yield 5;
    }),
  );
});

describe('an isolated generator', () => {
  afterEach(assertRestored);

  it(
    'keeps its patches across a yield, and swallows after it [fails: Store.find]',
    isolated(function* () {
      stopClock();
      yield nextTurn();
      assertStopped();
      swallow(strictStore());
    }),
  );
});
