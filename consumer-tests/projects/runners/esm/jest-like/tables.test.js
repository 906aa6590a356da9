import { isolated } from '@semantic-mocking/abstractions';
import { assertRestored, assertStopped, stopClock } from '../support/clock.js';

afterEach(assertRestored);

it.each([
  [1, value => value * 2],
  [2, () => 2],
])(
  'a function in row %i is no done callback',
  isolated((value, transform) => {
    stopClock();
    expect(transform(value)).toBe(2);
    assertStopped();
  }),
);

it.each([() => 2])(
  'nor is a function that is the whole row',
  isolated(produce => expect(produce()).toBe(2)),
);
