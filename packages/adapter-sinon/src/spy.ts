import type { Spy } from '@semantic-mocking/abstractions';
import type { SinonStub } from 'sinon';

const { apply } = Reflect;

/** sinon swallows `throw undefined`, so this crosses the stub in its place. */
const THROWN_UNDEFINED = new Error('undefined was thrown');

export function sinonSpy(stub: SinonStub, answer: Spy['fn']): Spy<SinonStub> {
  function fake(this: unknown, ...args: unknown[]): unknown {
    try {
      return apply(answer, this, args);
    } catch (error) {
      throw error === undefined ? THROWN_UNDEFINED : error;
    }
  }

  // Every way to reset a stub, a sandbox's too, goes through this method and drops the fake.
  const resetBehavior = stub.resetBehavior.bind(stub);
  stub.resetBehavior = () => {
    resetBehavior();
    stub.callsFake(fake);
  };
  stub.callsFake(fake);

  return {
    fn: new Proxy(stub, { apply: callRethrowingUndefined }),
    native: stub,
    clearStubs: () => stub.resetBehavior(),
    calls: () => stub.args,
    clearCalls: () => stub.resetHistory(),
  };
}

function callRethrowingUndefined(stub: SinonStub, receiver: unknown, args: unknown[]): unknown {
  try {
    return apply(stub, receiver, args);
  } catch (error) {
    throw error === THROWN_UNDEFINED ? undefined : error;
  }
}
