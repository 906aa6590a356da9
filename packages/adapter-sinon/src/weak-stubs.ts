import type { SinonSandbox, SinonStub } from 'sinon';

type Members = Set<WeakRef<SinonStub>>;

const collected = new FinalizationRegistry<[Members, WeakRef<SinonStub>]>(([members, reference]) =>
  members.delete(reference),
);

/**
 * Makes stubs that a sandbox resets and orders like its own, but does not keep alive. The default sandbox
 * holds every fake until `sinon.restore()`, and warns at 10,000; tests that name no engine never call that.
 * So each stub leaves the sandbox's list, where one relay stands for all of them.
 */
export function weakStubsOf(sandbox: SinonSandbox): () => SinonStub {
  let members: Members | undefined;

  function startRelay(): Members {
    const relayed: Members = new Set();
    const toEach = (method: 'resetHistory' | 'resetBehavior') => (): void => {
      for (const reference of relayed) reference.deref()?.[method]();
    };
    Object.assign(sandbox.stub(), {
      resetHistory: toEach('resetHistory'),
      resetBehavior: toEach('resetBehavior'),
      restore: () => (members = undefined),
    });
    return relayed;
  }

  return () => {
    members ??= startRelay();
    const stub = sandbox.stub();
    // If a sinon stops handing out its own list, the stub stays in the sandbox and works as before.
    const fakes = (sandbox as { getFakes?(): unknown[] }).getFakes?.();
    if (fakes?.at(-1) === stub) fakes.pop();
    const reference = new WeakRef(stub);
    collected.register(stub, [members.add(reference), reference]);
    return stub;
  };
}
