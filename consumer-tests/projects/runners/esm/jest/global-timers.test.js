import { underFakeTimers } from '../support/fake-timers.js';

// With fakeTimers.enableGlobally, the clock is fake before the library loads.
underFakeTimers("Jest's global clock", () => ({
  advance: milliseconds => jest.advanceTimersByTime(milliseconds),
  remove: () => jest.clearAllTimers(),
}));
