import type { Spy } from '@semantic-mocking/abstractions';
import type { Mock as VitestMock } from '@vitest/spy';
import { constructMock, letShorthandsAnswerNew } from './construction.ts';
import { shield, type Shield } from './promise-shield.ts';

const { apply } = Reflect;

export function vitestSpy(
  mocker: { fn(implementation: Spy['fn']): unknown },
  name: string,
  answer: Spy['fn'],
): Spy<VitestMock> {
  /** Whether the answer's result goes straight to Vitest. A native stub may call the answer, and use the result itself. */
  let answersDirectly = false;
  /** The promise that the answer is about to return. */
  let announced: Promise<unknown> | undefined;
  /** Set from the moment that the answer gives a promise, until Vitest has returned it. */
  let raised: Shield | undefined;

  function implementation(this: unknown, ...args: unknown[]): unknown {
    // Taken for this call alone, since the answer may call the native mock, past `run`.
    const isDirect = answersDirectly;
    answersDirectly = false;
    const result: unknown = apply(answer, this, args);
    const needsShield =
      isDirect &&
      (swapsPromises ? result instanceof Promise : announced !== undefined && announced === result);
    announced = undefined;
    return needsShield ? (raised = shield(result as Promise<unknown>)).shown : result;
  }

  // A reset goes back to the implementation that the mock was made with, but drops a name that `mockName` gave.
  const mockFn = mocker.fn(implementation) as VitestMock;
  const givenName = mockFn.getMockName.bind(mockFn);
  const unnamed = givenName();
  mockFn.getMockName = () => (givenName() === unnamed ? name : givenName());
  letShorthandsAnswerNew(mockFn);
  keepAcrossResets(mockFn, implementation);
  /** Vitest 1 returns a promise of its own in place of each that it gets. */
  const swapsPromises = !('settledResults' in mockFn.mock);

  function run<Receiver>(
    enter: (mockFn: VitestMock, receiver: Receiver, args: readonly unknown[]) => unknown,
    receiver: Receiver,
    args: readonly unknown[],
  ): unknown {
    // After a reset, Vitest 3 reports no implementation, and runs the first one.
    answersDirectly = (mockFn.getMockImplementation() ?? implementation) === implementation;
    try {
      const result = enter(mockFn, receiver, args);
      return raised ? raised.promise : result;
    } finally {
      answersDirectly = false;
      raised?.lower();
      raised = undefined;
    }
  }

  const spy: Spy<VitestMock> = {
    fn: new Proxy(mockFn, { apply: (_target, receiver, args) => run(apply, receiver, args) }),
    native: mockFn,
    clearStubs: () => void mockFn.mockReset(),
    calls: () => mockFn.mock.calls,
    clearCalls: () => void mockFn.mockClear(),
    shieldPromise: promise => void (announced = promise),
  };
  // Not enumerable: an adapter that copies this spy and replaces `fn` must go on getting `new` there.
  return Object.defineProperty(spy, 'construct', {
    value: ((args, subclass) => run(constructMock, subclass, args) as object) satisfies Spy['construct'],
  });
}

/** Before version 3, a reset leaves an implementation that does nothing. */
function keepAcrossResets(mockFn: VitestMock, implementation: Spy['fn']): void {
  const reset = mockFn.mockReset.bind(mockFn);
  mockFn.mockReset = () => {
    reset();
    const isKept = (mockFn.getMockImplementation() ?? implementation) === implementation;
    return isKept ? mockFn : mockFn.mockImplementation(implementation);
  };
}
