import { miss } from '../support/dice.js';

jest.retryTimes(1, { retryImmediately: true });

let attempts = 0;
test('a retry starts afresh', () => {
  if (attempts++ === 0) miss();
});
test('and was needed', () => expect(attempts).toBe(2));
test.failing('a test that is meant to fail is not checked', () => expect(miss()).toBe(5));
