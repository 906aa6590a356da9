import { isolated } from '@semantic-mocking/abstractions';
import { takingCallback } from '../support/callback.js';
import { assertRestored, stopClock } from '../support/clock.js';

it(
  'calls back with an error',
  isolated(
    takingCallback(finish => {
      stopClock();
      setTimeout(() => finish(new Error('passed to the callback')));
    }),
  ),
);

it('finds the clock restored', assertRestored);
