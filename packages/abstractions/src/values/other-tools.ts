import { mockedValues } from './mocked.ts';

/** A timer of the fake clock that sinon, Jest and Vitest share. */
export function isFakeTimer(value: unknown): boolean {
  return typeof value === 'function' && !mockedValues.has(value) && 'clock' in value;
}

/** A mock function or a fake timer that an engine made without this library. */
export function isOtherToolsMock(value: unknown): boolean {
  if (typeof value !== 'function' || mockedValues.has(value)) return false;
  // node:test's is a proxy that lists no key of its own, so each mark is read.
  return ['clock', 'mock', 'isSinonProxy', 'and'].some(mark => Reflect.get(value, mark) !== undefined);
}
