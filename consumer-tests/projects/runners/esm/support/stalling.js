import { isolated } from '@semantic-mocking/abstractions';
import { assertRestored, stopClock } from './clock.js';

// Vitest's JSON report has only a placeholder for the message of a timeout.
export const TIMED_OUT = '[fails: timeout|timed out|STACK_TRACE_ERROR]';

/** A test that patches and never ends. It fails otherwise if an earlier attempt has left its patch. */
export function stalling() {
  return isolated(() => {
    assertRestored();
    stopClock();
    return new Promise(() => {});
  });
}

/** A test that stalls on its first attempts, and then passes. */
export function stallingAtFirst(stalls) {
  let attempts = 0;
  return isolated(async () => {
    assertRestored();
    stopClock();
    if (++attempts <= stalls) await new Promise(() => {});
  });
}
