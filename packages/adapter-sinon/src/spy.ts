import type { Spy } from '@semantic-mocking/abstractions';
import type { SinonStub } from 'sinon';
import { answerUntilStubbed } from './default-behaviour.ts';

const { apply, construct } = Reflect;

/** sinon swallows `throw undefined`, so this crosses the stub in its place. */
const THROWN_UNDEFINED = new Error('undefined was thrown');

export function sinonSpy(stub: SinonStub, answer: Spy['fn']): Spy<SinonStub> {
  /** The `new` that the stub is handling. */
  let construction: { answered?: unknown } | undefined;

  function fake(this: unknown, ...args: unknown[]): unknown {
    try {
      const result: unknown = new.target ? construct(answer, args) : apply(answer, this, args);
      if (construction) construction.answered = result;
      return result;
    } catch (error) {
      throw error === undefined ? THROWN_UNDEFINED : error;
    }
  }

  /** sinon knows a `new` by an instance of the stub itself, so a subclass is not passed on. */
  function constructStub(args: readonly unknown[]): unknown {
    const outer = construction;
    construction = {};
    try {
      const made = rethrowingUndefined(construct, stub, args, stub);
      // An old sinon swaps a function for an object of its own.
      return typeof construction.answered === 'function' ? construction.answered : made;
    } finally {
      construction = outer;
    }
  }

  answerUntilStubbed(stub, fake);

  const spy: Spy<SinonStub> = {
    fn: new Proxy(stub, {
      apply: (_target, receiver, args) => rethrowingUndefined(apply, stub, receiver, args),
    }),
    native: stub,
    clearStubs: () => stub.resetBehavior(),
    calls: () => stub.args,
    clearCalls: () => stub.resetHistory(),
  };
  // Not enumerable: an adapter that copies this spy and replaces `fn` must go on getting `new` there.
  return Object.defineProperty(spy, 'construct', { value: constructStub });
}

function rethrowingUndefined<A, B>(
  enter: (stub: SinonStub, a: A, b: B) => unknown,
  stub: SinonStub,
  a: A,
  b: B,
): unknown {
  try {
    return enter(stub, a, b);
  } catch (error) {
    throw error === THROWN_UNDEFINED ? undefined : error;
  }
}
