import assert from 'node:assert/strict';
import { guardTests, mock } from '@semantic-mocking/abstractions';
import { miss, newDie, patch } from '../support/dice.js';
import { strictStore, swallow } from '../support/strict.js';

describe('an afterEach that resets the mocks', () => {
  const [store, config] = [strictStore(), mock({ name: 'Config' })];
  afterEach(() => [store, config].forEach(each => each.reset()));

  it('does not hide a swallowed call [fails: Store.find]', () => swallow(store));
  it('does not hide a missed arrangement [fails: TIMEOUT]', () => void miss(config));
  it('while the test itself may clear a call', () => {
    swallow(store);
    store.clearCalls();
  });
});

describe('an afterEach that comes after the guard', () => {
  guardTests({ beforeEach, afterEach }, { verifyAll: true });
  const die = newDie();
  afterEach(() => assert.equal(die.roll(), 6));

  it('still has the patches, and may use an arrangement', () => void patch(die));
});
