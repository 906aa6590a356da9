import { apply } from './builtins.ts';
import { misuse, startStackAtCaller } from './errors.ts';
import { shared } from './shared.ts';

/**
 * Whose code is running. Patched members look here, so that what the library or an engine does with
 * a patched built-in is neither faked nor recorded.
 */
export const running: { code: 'user' | 'library' | 'engine' } = shared('running', () => ({ code: 'user' }));

/** Runs the body of the public function `entry`. */
export function inLibrary<Result>(entry: Function, body: () => Result): Result;
/** The same with arguments, which spares the path of every call a closure. */
export function inLibrary<A, B, C, Result>(
  entry: Function,
  body: (a: A, b: B, c: C) => Result,
  a: A,
  b: B,
  c: C,
): Result;
export function inLibrary(
  entry: Function,
  body: (...args: unknown[]) => unknown,
  a?: unknown,
  b?: unknown,
  c?: unknown,
): unknown {
  const before = running.code;
  running.code = 'library';
  try {
    return body(a, b, c);
  } catch (error) {
    if (before === 'user') startStackAtCaller(error, entry, inLibrary);
    throw error;
  } finally {
    running.code = before;
  }
}

/** Calls out of the library, to a user's function or an engine's. */
export function callOut(
  code: 'user' | 'engine',
  fn: Function,
  thisValue: unknown,
  args: readonly unknown[],
): unknown {
  const before = running.code;
  running.code = code;
  try {
    return apply(fn, thisValue, args);
  } finally {
    running.code = before;
  }
}

export function requireFunction(value: unknown, user: string, example: string): asserts value is Function {
  if (typeof value === 'function') return;
  throw misuse(
    `${user} needs a function, but got ${value === null ? 'null' : typeof value}.`,
    `Write it like this: ${example}`,
  );
}
