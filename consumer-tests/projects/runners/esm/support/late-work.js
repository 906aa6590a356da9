import assert from 'node:assert/strict';
import { isolated, restoreAll, spyOn } from '@semantic-mocking/abstractions';
import { assertStopped, nextTurn, stopClock } from './clock.js';
import { TIMED_OUT } from './stalling.js';

/** For runners that tell when they give up on a test. `itWithTimeout` registers one with a short timeout. */
export function testLateWork(itWithTimeout) {
  const other = { read: () => 'real' };
  let resume;
  let lateError;
  let keepAlive;

  itWithTimeout(
    `goes on after its timeout ${TIMED_OUT}`,
    isolated(async () => {
      keepAlive = setInterval(() => {}, 1000);
      await new Promise(resolve => (resume = resolve));
      restoreAll();
      try {
        spyOn(other, { unarranged: 'ignore' });
      } catch (error) {
        lateError = error;
      }
    }),
  );

  it(
    'neither gets a patch from that test nor loses one to it',
    isolated(async () => {
      clearInterval(keepAlive);
      stopClock();
      resume();
      await nextTurn();
      assertStopped();
      assert.equal(other.read(), 'real');
      assert.match(lateError.message, /The runner has given up on this test/);
    }),
  );
}
