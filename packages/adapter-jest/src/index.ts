import { nativeOf, registerAdapter, type Adapter, type Spy } from '@semantic-mocking/abstractions';
import { fn, type Mock as JestMock } from 'jest-mock';
import { runnersJest } from './runner.ts';

export * from '@semantic-mocking/abstractions';

const { apply } = Reflect;

/** An adapter over your own mocker: the `jest` object, or a `ModuleMocker`. */
export function createAdapter(mocker: { fn(): unknown }): Adapter<JestMock> {
  return { name: 'jest', createSpy: (name, answer) => jestSpy(mocker.fn() as JestMock, name, answer) };
}

function jestSpy(mockFn: JestMock, name: string, answer: Spy['fn']): Spy<JestMock> {
  const arm = (): unknown => mockFn.mockImplementation(answer).mockName(name);
  arm();
  return {
    // A reset drops the implementation and tells nobody, so each call looks first.
    fn: new Proxy(mockFn, {
      apply(_target, receiver, args): unknown {
        if (mockFn.getMockImplementation() === undefined) arm();
        return apply(mockFn, receiver, args);
      },
    }),
    native: mockFn,
    clearStubs() {
      mockFn.mockReset();
      arm();
    },
    calls: () => mockFn.mock.calls,
    clearCalls: () => void mockFn.mockClear(),
  };
}

/** The adapter over Jest's own mocker, or over `jest-mock` under another runner. Importing this package selects it. */
export const adapter: Adapter<JestMock> = registerAdapter(createAdapter(runnersJest() ?? { fn }));

/** The Jest mock function behind a method of a double. */
export function native<Method extends (...args: never[]) => unknown>(
  method: Method | undefined,
): JestMock<Method> {
  return nativeOf(adapter, method) as unknown as JestMock<Method>;
}
