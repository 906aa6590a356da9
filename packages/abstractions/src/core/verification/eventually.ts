import type { Call } from '../engine/call.ts';
import { activityWatchers } from '../model/activity.ts';
import type { Channel } from '../model/double.ts';
import { inLibrary } from '../runtime/boundary.ts';
import { doNothing, isObject } from '../runtime/builtins.ts';
import { misuse, MockUsageError } from '../runtime/errors.ts';
import { startCheck, type Check } from '../runtime/running-checks.ts';
import { shared } from '../runtime/shared.ts';
import { captureSite } from '../runtime/site.ts';
import { afterRealTime } from '../runtime/timers.ts';
import { format } from '../values/format.ts';
import { emptyBlock, observe, requireBlock } from './blocks.ts';
import { Pace } from './pace.ts';
import type { Expectation } from './report.ts';

/** Settings of `eventually`. */
export interface EventuallyOptions {
  /** Milliseconds of real time. Default: 1,000. */
  readonly timeout?: number | undefined;
}

const DEFAULT_TIMEOUT = 1000;
const MAX_TIMEOUT = 2 ** 31 - 1;
/** For conditions that no call on a mock announces. */
const TICK = 20;

/** A block may itself use a mock. That wakes nobody, or two waits would keep each other from ever timing out. */
const attempts = shared('eventuallyAttempts', () => ({ running: 0 }));

/**
 * Passes as soon as the verifications inside do, or else rejects with their last failure. It waits in
 * real time, and neither needs nor advances fake timers.
 *
 * @example await eventually(() => mailer.assert.receiptWasSent());
 */
export function eventually(verifications: () => unknown, options?: EventuallyOptions): Promise<void> {
  const check: Check = { label: () => 'eventually', site: captureSite(eventually) };
  return (check.outcome = waitFor(verifications, options, check));
}

async function waitFor(verifications: () => unknown, options: unknown, check: Check): Promise<void> {
  let entry: Function = eventually;
  let isOver = false;
  let wake = doNothing;
  const pace = inLibrary(eventually, () => new Pace());
  const watcher = (channel: Channel, call: Call): void => {
    if (attempts.running > 0) return;
    pace.noteUse({ channel, call });
    wake();
  };
  const stop = inLibrary(eventually, () => {
    requireBlock(verifications, 'eventually');
    const timeout = timeoutOf(options);
    const end = startCheck(check);
    activityWatchers.add(watcher);
    const cancelDeadline = afterRealTime(timeout, () => {
      isOver = true;
      wake();
    });
    return () => {
      end();
      activityWatchers.delete(watcher);
      cancelDeadline();
    };
  });

  let hasTicked = false;
  let cancelTick = doNothing;
  const tickLater = (): void => {
    cancelTick = afterRealTime(TICK, () => {
      hasTicked = true;
      tickLater();
      wake();
    });
  };
  const hasPassed = (): boolean => {
    const isDue = isOver || pace.isDue(hasTicked);
    hasTicked = false;
    return isDue && attempt(verifications, pace, isOver);
  };

  try {
    tickLater();
    while (!inLibrary(entry, hasPassed)) {
      // oxlint-disable-next-line no-await-in-loop
      await new Promise<void>(resolve => (wake = resolve));
      entry = waitFor;
    }
  } finally {
    cancelTick();
    inLibrary(eventually, stop);
  }
}

function attempt(verifications: Function, pace: Pace, isLast: boolean): boolean {
  let hasVerified = false;
  let shortfall: Expectation | undefined;
  attempts.running++;
  try {
    observe(verifications, 'eventually', {
      onPass: () => (hasVerified = true),
      onShortfall: expectation => (shortfall = expectation),
    });
  } catch (error) {
    if (isLast || error instanceof MockUsageError) throw error;
    pace.noteFailure(shortfall);
    return false;
  } finally {
    attempts.running--;
  }
  if (!hasVerified) throw emptyBlock('eventually');
  return true;
}

function timeoutOf(options: unknown = {}): number {
  const { timeout = DEFAULT_TIMEOUT }: { timeout?: unknown } = isObject(options)
    ? options
    : { timeout: null };
  if (typeof timeout === 'number' && timeout >= 0 && timeout <= MAX_TIMEOUT) return timeout;
  throw misuse(
    `eventually needs a timeout in milliseconds, but got ${format(options, 80)}.`,
    'Write eventually(() => { … }, { timeout: 500 }).',
  );
}
