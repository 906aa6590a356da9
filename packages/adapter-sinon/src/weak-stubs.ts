import type { SinonSandbox, SinonStub } from 'sinon';

type Members = Set<WeakRef<SinonStub>>;

/** What sinon has had since version 5, but does not declare. */
type Sandbox = SinonSandbox & { getFakes?(): unknown[] };
type Stub = SinonStub & { instantiateFake?(): SinonStub };

const collected = new FinalizationRegistry<[Members, WeakRef<SinonStub>]>(([members, reference]) =>
  members.delete(reference),
);

/**
 * Makes stubs that a sandbox resets and orders like its own, but does not keep alive. The default sandbox
 * holds every fake until `sinon.restore()`, and warns at 10,000; tests that name no engine never call that.
 * So no stub is on the sandbox's list, where one relay stands for all of them.
 */
export function weakStubsOf(sandbox: Sandbox): () => SinonStub {
  let first: Stub | undefined;
  let members: Members | undefined;

  function startRelay(fakes: unknown[]): Members {
    const relayed: Members = new Set();
    const toEach = (method: 'reset' | 'resetHistory' | 'resetBehavior') => (): void => {
      for (const reference of relayed) reference.deref()?.[method]();
    };
    // Some versions take only a function for a fake.
    const relay = Object.assign(() => {}, {
      reset: toEach('reset'),
      resetHistory: toEach('resetHistory'),
      resetBehavior: toEach('resetBehavior'),
      restore: () => (members = undefined),
    });
    fakes.push(relay);
    return relayed;
  }

  return () => {
    first ??= sandbox.stub();
    const fakes = sandbox.getFakes?.();
    // If a sinon stops handing out its own list, the stubs stay in the sandbox.
    if (!fakes || fakes !== sandbox.getFakes?.() || !first.instantiateFake) return sandbox.stub();
    members ??= startRelay(fakes);
    // As `withArgs` makes one. `sandbox.stub()` would also search it for fakes, which takes three times as long.
    const stub = first.instantiateFake();
    const reference = new WeakRef(stub);
    collected.register(stub, [members.add(reference), reference]);
    return stub;
  };
}
