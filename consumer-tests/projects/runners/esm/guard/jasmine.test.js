import { miss, newDie, patch } from '../support/dice.js';

describe('kinds of spec', () => {
  const die = newDie();

  it('one that is pending is not checked [skips]', () => {
    miss();
    pending();
  });
  it('one stalls [fails: Timeout]', _done => void patch(die), 20);
  it('its patch is gone', () => expect(die.roll()).toBe(1));
});
