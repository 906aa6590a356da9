import type { Spy } from '@semantic-mocking/abstractions';
import type { Mock as JestMock } from 'jest-mock';

const { apply, construct, get } = Reflect;

/** A reset drops a Jest mock's implementation and name, and tells nobody. So each use of the mock looks first. */
export function jestSpy(mockFn: JestMock, name: string, answer: Spy['fn']): Spy<JestMock> {
  keepEmptyStubsApartFromResets(mockFn);
  keepName(mockFn, name);

  function armed(): JestMock {
    if (mockFn.getMockImplementation() === undefined) mockFn.mockImplementation(answer);
    return mockFn;
  }

  const fn: JestMock = new Proxy(armed(), {
    apply: (_target, receiver, args): unknown => apply(armed(), receiver, args),
    construct: (_target, args, newTarget) => construct(armed(), args, newTarget) as object,
    get(_target, key): unknown {
      const value: unknown = get(armed(), key);
      if (typeof value !== 'function' || typeof key !== 'string' || !key.startsWith('mock')) return value;
      // These methods return the mock, and a chain of them must not lead past this proxy.
      return (...args: unknown[]): unknown => {
        const result: unknown = apply(value, mockFn, args);
        return result === mockFn ? fn : result;
      };
    },
  });

  const spy: Spy<JestMock> = {
    fn,
    native: fn,
    clearStubs: () => void mockFn.mockReset(),
    calls: () => mockFn.mock.calls,
    clearCalls: () => void mockFn.mockClear(),
  };
  // Not enumerable: an adapter that copies this spy and replaces `fn` must go on getting `new` there.
  return Object.defineProperty(spy, 'construct', {
    value: ((args, subclass) => construct(armed(), args, subclass ?? mockFn)) satisfies Spy['construct'],
  });
}

function doNothing(): void {}

/** `mockImplementation()` means "do nothing", but leaves the mock without an implementation, just as a reset does. */
function keepEmptyStubsApartFromResets(mockFn: JestMock): void {
  for (const key of ['mockImplementation', 'withImplementation'] as const) {
    const method: Function = get(mockFn, key);
    mockFn[key] = (implementation: unknown, ...rest: unknown[]) =>
      apply(method, mockFn, [implementation ?? doNothing, ...rest]) as never;
  }
}

function keepName(mockFn: JestMock, name: string): void {
  const givenName = mockFn.getMockName.bind(mockFn);
  const unnamed = givenName();
  mockFn.getMockName = () => (givenName() === unnamed ? name : givenName());
}
