import { nativeOf, registerAdapter, type Adapter, type Spy } from '@semantic-mocking/abstractions';
import { fn, type Mock as VitestMock } from '@vitest/spy';
import { runnersVi } from './runner.ts';
import { vitestSpy } from './spy.ts';

export * from '@semantic-mocking/abstractions';

/** An adapter over your own mocker: the `vi` object, or the `@vitest/spy` module. */
export function createAdapter(mocker: { fn(implementation: Spy['fn']): unknown }): Adapter<VitestMock> {
  return { name: 'vitest', createSpy: (name, answer) => vitestSpy(mocker, name, answer) };
}

/** The adapter over Vitest's own mocker, or over `@vitest/spy` under another runner. Importing this package selects it. */
export const adapter: Adapter<VitestMock> = registerAdapter(createAdapter(runnersVi ?? { fn }), {
  name: '@vitest/spy',
  from: import.meta.url,
  oldest: '1.0.0',
  newestMajor: 5,
});

/** The Vitest mock function behind a method of a double. */
export function native<Method extends (...args: never[]) => unknown>(
  method: Method | undefined,
): VitestMock<Method> {
  return nativeOf(adapter, method) as unknown as VitestMock<Method>;
}
