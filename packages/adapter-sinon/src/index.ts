import { nativeOf, registerAdapter, type Adapter } from '@semantic-mocking/abstractions';
import sinon, { type SinonSandbox, type SinonStub } from 'sinon';
import { sinonSpy } from './spy.ts';
import { weakStubsOf } from './weak-stubs.ts';

export * from '@semantic-mocking/abstractions';

/** An adapter whose stubs belong to your own sandbox. */
export function createAdapter(sandbox: Pick<SinonSandbox, 'stub'>): Adapter<SinonStub> {
  return adapterOver(() => sandbox.stub());
}

function adapterOver(createStub: () => SinonStub): Adapter<SinonStub> {
  return { name: 'sinon', createSpy: (name, answer) => sinonSpy(createStub().named(name), answer) };
}

/** The adapter over sinon's default sandbox. Importing this package selects it. */
export const adapter: Adapter<SinonStub> = registerAdapter(adapterOver(weakStubsOf(sinon)), {
  name: 'sinon',
  from: import.meta.url,
  oldest: '5.1.1',
  newestMajor: 22,
});

/** The sinon stub behind a method of a double. */
export function native<Args extends unknown[], Result>(
  method: ((...args: Args) => Result) | undefined,
): SinonStub<Args, Result> {
  return nativeOf(adapter, method) as SinonStub<Args, Result>;
}
