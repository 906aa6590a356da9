import { running } from './boundary.ts';
import type { Site } from './errors.ts';
import { isGuarded } from './scope.ts';
import { shared } from './shared.ts';

const errors = Error as {
  stackTraceLimit?: number | undefined;
  captureStackTrace?(holder: object, callee?: Function): void;
};

/** Bun also counts the frames that it leaves out. */
const FRAMES = 'Bun' in globalThis ? 20 : 2;

/**
 * The line that has called `entry`, and the line that called that: a vocabulary's word, and the test. The runtime
 * makes text of them only once the stack is read.
 */
export function captureSite(entry: Function | undefined = running.entry): Site {
  const site = {};
  const { stackTraceLimit } = errors;
  errors.stackTraceLimit = FRAMES;
  errors.captureStackTrace?.(site, entry);
  errors.stackTraceLimit = stackTraceLimit;
  return site;
}

/** A site costs a few microseconds, so a program that never checks its arrangements stops paying for them. */
const MAX_UNCHECKED = 1000;
const unchecked = shared('uncheckedSites', () => ({ count: 0 }));

/** Where an arrangement is being made, if a check may come to point at it. */
export function siteOfArrangement(): Site | undefined {
  return isGuarded() || unchecked.count++ < MAX_UNCHECKED ? captureSite() : undefined;
}

export function noteArrangementsChecked(): void {
  unchecked.count = 0;
}
