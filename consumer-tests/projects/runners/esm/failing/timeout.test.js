import { isolated, restoreAll } from '@semantic-mocking/abstractions';
import { assertRestored, assertStopped, stopClock } from '../support/clock.js';

// Jest and Mocha do not tell a test that they gave up on it.
if (process.env.CLEAN_UP_HOOK) afterEach(restoreAll);

let keepAlive;
const stalling = isolated(() => {
  stopClock();
  return new Promise(() => (keepAlive = setInterval(() => {}, 1000)));
});

if (process.env.NODE_TEST_CONTEXT) it('stalls', { timeout: 50 }, stalling);
else it('stalls', stalling, 50)?.timeout?.(50);

it(
  'patches the same member afterwards',
  isolated(() => {
    clearInterval(keepAlive);
    assertRestored();
    stopClock();
    assertStopped();
  }),
);
