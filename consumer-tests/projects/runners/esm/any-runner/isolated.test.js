import assert from 'node:assert/strict';
import { isolated, restoreAll, wrapTest } from '@semantic-mocking/abstractions';
import { assertRestored, assertStopped, nextTurn, stopClock } from '../support/clock.js';

describe('isolated', () => {
  afterEach(assertRestored);

  it(
    'restores after a synchronous test',
    isolated(() => {
      stopClock();
      assertStopped();
    }),
  );

  it(
    'restores only when an asynchronous test has ended',
    isolated(async () => {
      stopClock();
      await nextTurn();
      assertStopped();
    }),
  );
});

describe('wrapTest', () => {
  let log;
  beforeEach(() => void (log = []));
  const traced = wrapTest(async (run, { name }) => {
    log.push(name);
    await run();
    log.push('after');
  });

  afterEach(() => {
    // Jest puts the names of the describe blocks in front.
    assert.match(log.join(', '), /^(?:wrapTest )?knows the name of an? (\w+) test, \1, after$/);
  });

  it(
    'knows the name of a synchronous test',
    traced(() => void log.push('synchronous')),
  );

  it(
    'knows the name of an asynchronous test',
    traced(
      isolated(async () => {
        await nextTurn();
        log.push('asynchronous');
      }),
    ),
  );
});

describe('afterEach(restoreAll)', () => {
  afterEach(restoreAll);

  it('lets a test leave a patch behind', () => {
    stopClock();
    assertStopped();
  });

  it('has undone it for the next', assertRestored);
});
