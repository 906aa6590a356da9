import { onTestFinished } from 'vitest';
import { isolated } from '../../support/library.ts';

export const globals = globalThis as unknown as Record<PropertyKey, () => unknown>;

/** Makes the member what it is now again, when the test has ended. */
export function keepForLater(owner: object, key: PropertyKey): PropertyDescriptor | undefined {
  const before = Object.getOwnPropertyDescriptor(owner, key);
  onTestFinished(() => {
    if (before) Object.defineProperty(owner, key, before);
    else Reflect.deleteProperty(owner, key);
  });
  return before;
}

export function defineForTest(owner: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
  keepForLater(owner, key);
  Object.defineProperty(owner, key, { configurable: true, ...descriptor });
}

export function setForTest(owner: object, key: PropertyKey, value: unknown): void {
  defineForTest(owner, key, { value, writable: true });
}

/** Starts each as an isolated test, so that they take turns at every `await`. */
export async function runAtOnce(...tests: (() => Promise<void>)[]): Promise<void> {
  await Promise.all(tests.map(body => isolated(body)()));
}
