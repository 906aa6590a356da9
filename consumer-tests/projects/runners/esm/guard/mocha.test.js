import assert from 'node:assert/strict';
import { miss, newDie, patch } from '../support/dice.js';

describe('kinds of test', () => {
  const die = newDie();
  let attempts = 0;

  it('a retry starts afresh', function () {
    this.retries(1);
    if (attempts++ === 0) miss();
  });
  it('and was needed', () => assert.equal(attempts, 2));
  it('one with a callback [fails: TIMEOUT]', done => void setTimeout(() => (miss(), done())));
  it('one that skips itself is not checked [skips]', function () {
    miss();
    this.skip();
  });
  it('one stalls [fails: Timeout of]', _done => void patch(die)).timeout(20);
  it('its patch is gone', () => assert.equal(die.roll(), 1));
});
