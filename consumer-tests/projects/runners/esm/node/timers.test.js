import { mock } from 'node:test';
import { underFakeTimers } from '../support/fake-timers.js';

underFakeTimers("node:test's clock", () => {
  mock.timers.enable({ apis: ['setTimeout', 'setInterval', 'Date'] });
  return { advance: milliseconds => mock.timers.tick(milliseconds), remove: () => mock.timers.reset() };
});
