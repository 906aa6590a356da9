import { isolated } from '@semantic-mocking/abstractions';
import { assertRestored, assertStopped, stopClock } from '../support/clock.js';

afterEach(assertRestored);

it.each([[() => 2]])(
  'a callback may follow a function from the table',
  isolated((produce, finish) => {
    stopClock();
    setTimeout(() => {
      expect(produce()).toBe(2);
      assertStopped();
      finish();
    });
  }),
);
