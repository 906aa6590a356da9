import { underFakeTimers } from '../support/fake-timers.js';

underFakeTimers("Jasmine's clock", () => {
  const clock = jasmine.clock().install();
  clock.mockDate();
  return { advance: milliseconds => clock.tick(milliseconds), remove: () => clock.uninstall() };
});
