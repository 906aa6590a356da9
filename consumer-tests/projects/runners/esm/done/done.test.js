import assert from 'node:assert/strict';
import { isolated, wrapTest } from '@semantic-mocking/abstractions';
import { assertRestored, assertStopped, stopClock } from '../support/clock.js';
import { takingCallback } from '../support/callback.js';

describe('a test that takes a callback', () => {
  const log = [];
  const traced = wrapTest(async (run, { name }) => {
    await run();
    log.push(name);
  });

  it(
    'keeps its patches until it calls back',
    traced(
      isolated(
        takingCallback(finish => {
          stopClock();
          setTimeout(() => {
            assertStopped();
            log.push('called back');
            finish();
          });
        }),
      ),
    ),
  );

  it('was waited for, named and restored', () => {
    assert.match(log.join(', '), /^called back, .*keeps its patches until it calls back$/);
    assertRestored();
  });
});
