import assert from 'node:assert/strict';
import { isolated, mock } from '@semantic-mocking/abstractions';
import { assertRestored, nextTurn, stopClock } from '../support/clock.js';

it(
  'throws',
  isolated(() => {
    stopClock();
    throw new Error('thrown by the test');
  }),
);

it(
  'rejects',
  isolated(async () => {
    stopClock();
    await nextTurn();
    throw new Error('rejected by the test');
  }),
);

it(
  'swallows',
  isolated(() => assert.throws(() => mock({ name: 'Strict', unarranged: 'throw' }).instance.find(1))),
);

it('finds the clock restored', assertRestored);
