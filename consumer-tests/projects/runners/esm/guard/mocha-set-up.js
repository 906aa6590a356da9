import { guardTests } from '@semantic-mocking/abstractions';
import { patchedAtSetUp, patch } from '../support/dice.js';

export const mochaHooks = {};
guardTests({
  beforeEach: hook => (mochaHooks.beforeEach = hook),
  afterEach: hook => (mochaHooks.afterEach = hook),
});
patch(patchedAtSetUp);
