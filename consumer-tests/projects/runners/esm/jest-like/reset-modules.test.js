import { mockFunction, spyOn, times } from '@semantic-mocking/abstractions';
import { mocker } from '../support/mocker.js';

afterEach(() => {
  delete globalThis.notify;
});

it('resetModules leaves the calls of a double on globalThis', () => {
  const notify = mockFunction();
  globalThis.notify = notify.instance;
  globalThis.notify('sent');
  mocker.resetModules();
  notify.verify(f => f('sent'), times.once);
  expect(globalThis.notify).toHaveBeenCalledTimes(1);
});

it('resetModules leaves the calls of a patched global', () => {
  globalThis.notify = () => {};
  const spy = spyOn(globalThis, 'notify');
  try {
    globalThis.notify('sent');
    mocker.resetModules();
    spy.verify(g => g.notify('sent'), times.once);
  } finally {
    spy.restore();
  }
});

it("a test's own mockClear takes them, whatever its function is called", function resetModules() {
  const notify = mockFunction();
  globalThis.notify = notify.instance;
  globalThis.notify('sent');
  globalThis.notify.mockClear();
  notify.verify(f => f('sent'), times.never);
});
