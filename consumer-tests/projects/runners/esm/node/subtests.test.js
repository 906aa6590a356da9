import assert from 'node:assert/strict';
import { isolated, spyOn } from '@semantic-mocking/abstractions';
import { assertRestored, assertStopped, clock, stopClock } from '../support/clock.js';

it(
  "subtests share their parent's patches, and end without undoing them",
  isolated(async context => {
    stopClock();
    await context.test(
      'subtest',
      isolated(() => {
        spyOn(clock, { unarranged: 'ignore' });
        assert.equal(clock.now(), undefined);
      }),
    );
    assertStopped();
  }),
);

it('the parent restored them', assertRestored);
