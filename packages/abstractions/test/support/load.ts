import { onTestFinished, vi } from 'vitest';
import type { Adapter } from '../../src/index.ts';

const STORE = Symbol.for('@semantic-mocking/shared/2');

/** Makes the next import give the package as a new process would load it. */
export function forgetLibrary() {
  vi.resetModules();
  Reflect.deleteProperty(globalThis, STORE);
}

/** Another copy of the package in this realm, as its second module format would be. */
export function loadCopy() {
  vi.resetModules();
  return import('../../src/index.ts');
}

/** The package as a new process would load it. */
export function loadFresh() {
  const before = Reflect.get(globalThis, STORE);
  onTestFinished(() => void Reflect.set(globalThis, STORE, before));
  forgetLibrary();
  return loadCopy();
}

/** As in a browser, where there is no async context and no timers module. */
export async function loadWithoutNodeModules() {
  const getBuiltinModule = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined as never);
  onTestFinished(() => getBuiltinModule.mockRestore());
  const library = await loadFresh();
  library.useAdapter(vitestAdapter());
  return library;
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
