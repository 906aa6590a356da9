import { running } from './boundary.ts';

/** A place in the user's code. An error will do. */
export interface Site {
  readonly stack?: string | undefined;
}

const errors = Error as {
  stackTraceLimit?: number | undefined;
  captureStackTrace?(holder: object, callee?: Function): void;
};

/**
 * The line that has called `entry`, and the line that called that: a vocabulary's word, and the test. The runtime
 * makes text of them only once the stack is read.
 */
export function captureSite(entry: Function | undefined = running.entry): Site {
  const site = {};
  const { stackTraceLimit } = errors;
  errors.stackTraceLimit = 2;
  errors.captureStackTrace?.(site, entry);
  errors.stackTraceLimit = stackTraceLimit;
  return site;
}
