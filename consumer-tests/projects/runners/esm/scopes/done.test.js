import { isolated, wrapTest } from '@semantic-mocking/abstractions';
import { takingCallback } from '../support/callback.js';
import { assertRestored, assertStopped, stopClock } from '../support/clock.js';
import { strictStore, swallow } from '../support/strict.js';

const awaiting = wrapTest(async run => await run());

describe('a test that takes a callback', () => {
  afterEach(() => assertRestored());

  for (const [title, wrap] of [
    ['isolated', isolated],
    ['two wrappers', test => awaiting(isolated(test))],
  ]) {
    const test = (name, body) =>
      it(`${title}: ${name}`, wrap(takingCallback(finish => (stopClock(), body(finish)))));

    test('calls back later', finish => void setTimeout(() => (assertStopped(), finish())));
    test('swallows later [fails: Store.find]', finish =>
      void setTimeout(() => (swallow(strictStore()), finish())));
    test('throws at once [fails: thrown by the test]', () => {
      throw new Error('thrown by the test');
    });
    test('throws after calling back [fails: thrown by the test]', finish => {
      finish();
      throw new Error('thrown by the test');
    });
  }
});
