import sinon from 'sinon';
import { underFakeTimers } from '../support/fake-timers.js';

underFakeTimers("sinon's clock", () => {
  // The runners' own reporting needs nextTick and setImmediate.
  const clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'Date'] });
  return { advance: milliseconds => clock.tick(milliseconds), remove: () => clock.restore() };
});
