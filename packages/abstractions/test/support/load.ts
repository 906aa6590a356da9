import { onTestFinished, vi } from 'vitest';
import type { Adapter } from '../../src/index.ts';

const STORE = Symbol.for('@semantic-mocking/shared/2');

/** Another copy of the package in this realm, as its second module format would be. */
export function loadCopy() {
  vi.resetModules();
  return import('../../src/index.ts');
}

/** The package as a new process would load it. */
export function loadFresh() {
  const before = Reflect.get(globalThis, STORE);
  onTestFinished(() => void Reflect.set(globalThis, STORE, before));
  Reflect.deleteProperty(globalThis, STORE);
  return loadCopy();
}

export function vitestAdapter(name = 'vitest'): Adapter {
  return {
    name,
    createSpy(_name, answer) {
      const fn = vi.fn(answer);
      return {
        fn,
        native: fn,
        calls: () => fn.mock.calls,
        clearCalls: fn.mockClear,
        clearStubs: fn.mockReset,
      };
    },
  };
}
