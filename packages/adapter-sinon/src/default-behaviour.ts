import { MockUsageError, type Spy } from '@semantic-mocking/abstractions';
import type { SinonStub } from 'sinon';

const { apply } = Reflect;

/** What `onCall` gives has every stubbing method, those of `sinon.addBehavior` too. These are its other members. */
const NO_BEHAVIOUR = /^(?:on\w*Call|withArgs|usingPromise|stub|invoke|isPresent|effectiveWrappedMethod)$/;

const REPLACES_PROPERTY = new Set(['get', 'set', 'value']);

/**
 * Makes `fake` the stub's behaviour until the user gives it another. sinon adds behaviours to each other, so after
 * `callsFake(fake).callsArg(0)` both would run. Each stubbing method therefore takes the fake away first.
 */
export function answerUntilStubbed(stub: SinonStub, fake: Spy['fn']): void {
  const methods = stub as unknown as Record<string, Function>;
  const callsFake: (fn: Spy['fn'] | undefined) => unknown = methods['callsFake']!.bind(stub);
  let isAnswering = true;

  for (const name of Object.keys(stub.onFirstCall())) {
    const method = methods[name];
    if (typeof method !== 'function' || NO_BEHAVIOUR.test(name)) continue;
    methods[name] = function (this: unknown, ...args: unknown[]): unknown {
      if (REPLACES_PROPERTY.has(name)) throw cannotReplaceProperty(stub, name);
      if (isAnswering) callsFake(undefined);
      try {
        const result: unknown = apply(method, this, args);
        isAnswering = false;
        return result;
      } finally {
        // sinon has refused the arguments, so nothing is stubbed.
        if (isAnswering) callsFake(fake);
      }
    };
  }

  // Every way to reset a stub, a sandbox's too, goes through this method and drops the fake.
  const resetBehavior = stub.resetBehavior.bind(stub);
  stub.resetBehavior = () => {
    resetBehavior();
    callsFake(fake);
    isAnswering = true;
  };
  stub.resetBehavior();

  // Where `callThrough` and `callThroughWithNew` lead.
  Object.defineProperty(stub, 'wrappedMethod', { value: fake, configurable: true, writable: true });
}

function cannotReplaceProperty(stub: SinonStub, name: string): Error {
  return new MockUsageError(
    `sinon's ${name}() replaces a property, but the native stub of ${String(stub)} only answers calls.\n\n` +
      'Arrange the property on the mock: when(m => m.member).returns(value).',
  );
}
