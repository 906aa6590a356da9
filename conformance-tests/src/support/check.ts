// The suite runs under any runner and in browsers, and must not judge the library with the library's own matching.
import { mockFunction, MockUsageError, times, VerificationError } from '@semantic-mocking/abstractions';
import { caught } from './caught.ts';

export function check(condition: unknown, what: string): asserts condition {
  if (!condition) throw new Error(`Expected that ${what}.`);
}

export function same(actual: unknown, expected: unknown): void {
  if (!Object.is(actual, expected))
    throw new Error(`Expected the very value ${show(expected)}, but got ${show(actual)}.`);
}

/** Arrays and object literals by content, all else by identity. */
export function equal(actual: unknown, expected: unknown): void {
  if (!isEqual(actual, expected)) throw new Error(`Expected ${show(expected)}, but got ${show(actual)}.`);
}

function isEqual(actual: unknown, expected: unknown): boolean {
  if (Object.is(actual, expected)) return true;
  if (typeof actual !== 'object' || typeof expected !== 'object' || !actual || !expected) return false;
  const isLiteral = Array.isArray(expected) || Object.getPrototypeOf(expected) === Object.prototype;
  const keys = Object.keys(expected);
  return (
    isLiteral &&
    Array.isArray(actual) === Array.isArray(expected) &&
    keys.length === Object.keys(actual).length &&
    keys.every(key => key in actual && isEqual(Reflect.get(actual, key), Reflect.get(expected, key)))
  );
}

function show(value: unknown): string {
  try {
    return (value instanceof Error ? String(value) : (JSON.stringify(value) ?? String(value))).slice(0, 2000);
  } catch {
    return `a value of type ${typeof value}`;
  }
}

/** `error` is of this class, and its message has each of these parts. */
export function isError<E extends Error>(
  error: unknown,
  type: new (...args: never) => E,
  ...parts: string[]
): E {
  check(error instanceof type, `the error is a ${type.name}, but it is ${show(error)}`);
  for (const part of parts)
    check(error.message.includes(part), `the message has "${part}", but it is:\n${error.message}`);
  return error;
}

export function fails(action: () => unknown, ...parts: string[]): VerificationError {
  return isError(caught(action), VerificationError, ...parts);
}

export function failsWith(action: () => unknown, ...lines: string[]): VerificationError {
  const error = fails(action);
  same(error.message, lines.join('\n'));
  return error;
}

export function refuses(action: () => unknown, ...parts: string[]): MockUsageError {
  const error = isError(caught(action), MockUsageError, ...parts);
  check(/\n\n./.test(error.message), 'a remedy follows the problem');
  return error;
}

/** Both an arrangement and a verification take `actual` for `expected`. */
export function matches(expected: unknown, actual: unknown): void {
  const spy = mockFunction<(value: unknown) => unknown>({ name: 'f' });
  spy.when(f => f(expected)).returns('matched');
  const answer = spy.instance(actual);
  spy.verify(f => f(expected), times.once);
  same(answer, 'matched');
}

/** Neither does, and the failure has these parts. */
export function differs(expected: unknown, actual: unknown, ...parts: string[]): void {
  const spy = mockFunction<(value: unknown) => unknown>({ name: 'f' });
  spy.when(f => f(expected)).returns('matched');
  same(spy.instance(actual), undefined);
  spy.verify(f => f(expected), times.never);
  fails(() => spy.verify(f => f(expected)), ...parts);
}

/** For input that the types forbid, as JavaScript users and mistakes can still supply it. */
export function untyped(value: unknown): never {
  return value as never;
}
