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
  const original = asConstructor(answer) as Spy['fn'];
  let current = tracker.fn(original);

  const context = new Proxy(current.mock, {
    get(_first, key) {
      const member: unknown = Reflect.get(current.mock, key);
      if (typeof member !== 'function') return member;
      // The context's methods use private fields, which a proxy does not have.
      if (key !== 'mockImplementation' && key !== 'mockImplementationOnce') return member.bind(current.mock);
      return (implementation: unknown, ...rest: unknown[]): unknown =>
        Reflect.apply(member, current.mock, [asConstructor(implementation), ...rest]);
    },
  });
  // Over `answer`, because Bun's `mock` property is fixed, and a proxy may not show another in its place.
  const fn = new Proxy(answer as MockFunction, {
    construct: (_first, args, newTarget) => Reflect.construct(current, args, newTarget) as object,
    apply: (_first, receiver, args) => Reflect.apply(current, receiver, args),
    get: (_first, key) => (key === 'mock' ? context : Reflect.get(current, key)),
  });

  const spy: Spy<MockFunction> = {
    fn,
    native: fn,
    calls: () => current.mock.calls.map(call => call.arguments),
    clearCalls: () => current.mock.resetCalls(),
    clearStubs() {
      // The tracker still holds the old function, which should not hold arguments in turn.
      current.mock.resetCalls();
      current = tracker.fn(original);
    },
  };
  // Not enumerable: an adapter that copies this spy and replaces `fn` must go on getting `new` there.
  return Object.defineProperty(spy, 'construct', {
    value: ((args, subclass) =>
      Reflect.construct(current, args, subclass ?? current)) satisfies Spy['construct'],
  });
}

/** node:test lets only a `function` or a class answer a `new`. On a double an arrow function may too. */
function asConstructor(implementation: unknown): unknown {
  if (typeof implementation !== 'function') return implementation;
  return function (this: unknown, ...args: unknown[]): unknown {
    const isConstruction = new.target !== undefined && canConstruct(implementation);
    return isConstruction
      ? Reflect.construct(implementation, args, new.target)
      : Reflect.apply(implementation, this, args);
  };
}

function canConstruct(fn: Function): boolean {
  try {
    Reflect.construct(Object, [], fn);
    return true;
  } catch {
    return false;
  }
}
