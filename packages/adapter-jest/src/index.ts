import { nativeOf, registerAdapter, type Adapter } from '@semantic-mocking/abstractions';
// A named import would fail on a version without `fn`, before the check of versions could say why.
import * as jestMock from 'jest-mock';
import type { Mock as JestMock } from 'jest-mock';
import { runnersJest } from './runner.ts';
import { jestSpy } from './spy.ts';

export * from '@semantic-mocking/abstractions';

/** An adapter over your own mocker: the `jest` object, or a `ModuleMocker`. */
export function createAdapter(mocker: { fn(): unknown }): Adapter<JestMock> {
  return { name: 'jest', createSpy: (name, answer) => jestSpy(mocker.fn() as JestMock, name, answer) };
}

/** The adapter over Jest's own mocker, or over `jest-mock` under another runner. Importing this package selects it. */
export const adapter: Adapter<JestMock> = registerAdapter(createAdapter(runnersJest() ?? jestMock), {
  name: 'jest-mock',
  from: import.meta.url,
  oldest: '27.5.1',
  newestMajor: 30,
});

/** The Jest mock function behind a method of a double. */
export function native<Method extends (...args: never[]) => unknown>(
  method: Method | undefined,
): JestMock<Method> {
  return nativeOf(adapter, method) as unknown as JestMock<Method>;
}
