import { underFakeTimers } from '../support/fake-timers.js';
import { mocker } from '../support/mocker.js';

underFakeTimers("the runner's clock", () => {
  mocker.useFakeTimers();
  return {
    advance: milliseconds => mocker.advanceTimersByTime(milliseconds),
    remove: () => mocker.useRealTimers(),
  };
});
