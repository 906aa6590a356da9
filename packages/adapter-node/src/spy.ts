import type { mock, Mock } from 'node:test';
import type { Spy } from '@semantic-mocking/abstractions';

/** What the adapter needs of a `MockTracker`, such as `t.mock`. */
export type Tracker = Pick<typeof mock, 'fn'>;

type MockFunction = Mock<Spy['fn']>;

/**
 * node:test cannot take back a `mockImplementationOnce`: it outlives both `restore` and `resetCalls`.
 * So stubs are dropped by starting a new mock function, behind proxies that keep their identity.
 */
export function createSpy(tracker: Tracker, answer: Spy['fn']): Spy<MockFunction> {
  // As the original, `answer` is what the engine's own restore and reset go back to.
  let current = tracker.fn(answer);

  const context = new Proxy(current.mock, {
    get(_first, key) {
      const member: unknown = Reflect.get(current.mock, key);
      // The context's methods use private fields, which a proxy does not have.
      return typeof member === 'function' ? member.bind(current.mock) : member;
    },
  });
  // Over `answer`, because Bun's `mock` property is fixed, and a proxy may not show another in its place.
  const fn = new Proxy(answer as MockFunction, {
    construct: (_first, args, newTarget) => Reflect.construct(current, args, newTarget) as object,
    apply: (_first, receiver, args) => Reflect.apply(current, receiver, args),
    get: (_first, key) => (key === 'mock' ? context : Reflect.get(current, key)),
  });

  return {
    fn,
    native: fn,
    calls: () => current.mock.calls.map(call => call.arguments),
    clearCalls: () => current.mock.resetCalls(),
    clearStubs() {
      // The tracker still holds the old function, which should not hold arguments in turn.
      current.mock.resetCalls();
      current = tracker.fn(answer);
    },
  };
}
