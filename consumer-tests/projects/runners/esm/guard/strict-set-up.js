import { guardTests } from '@semantic-mocking/abstractions';

// Mocha has no hooks yet when it loads this file, and takes them from this export.
export const mochaHooks = {};
const {
  beforeEach = hook => (mochaHooks.beforeEach = hook),
  afterEach = hook => (mochaHooks.afterEach = hook),
  expect,
} = globalThis;

guardTests({ beforeEach, afterEach, expect }, { verifyAll: true, unarranged: 'throw' });
