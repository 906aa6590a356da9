import assert from 'node:assert/strict';
import { spyOn } from '@semantic-mocking/abstractions';

const now = () => 'real';

export const clock = { now };

export function stopClock() {
  spyOn(clock)
    .when(c => c.now())
    .returns('stopped');
}

export function assertStopped() {
  assert.equal(clock.now(), 'stopped');
}

export function assertRestored() {
  assert.equal(clock.now, now);
}

export function nextTurn() {
  return new Promise(resolve => setTimeout(resolve));
}
