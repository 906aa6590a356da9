import type { Adapter } from '@semantic-mocking/abstractions';
import type { NativeDriver } from '@semantic-mocking/conformance';
import { jestLikeDriver, mockitoDriver, nodeDriver, sinonDriver } from '../src/cli/drivers.ts';

export interface Engine {
  adapter: Adapter;
  native: NativeDriver;
}

function engine<Native>(adapter: Adapter<Native>, native: NativeDriver<Native>): Engine {
  return { adapter, native };
}

const loaders: Record<string, () => Promise<Engine>> = {
  jest: async () => engine((await import('@semantic-mocking/adapter-jest')).adapter, jestLikeDriver),
  vitest: async () => engine((await import('@semantic-mocking/adapter-vitest')).adapter, jestLikeDriver),
  async sinon() {
    const { adapter } = await import('@semantic-mocking/adapter-sinon');
    const { default: sinon } = await import('sinon');
    // Through sinon's own assertion and the whole sandbox, which the command's driver cannot reach.
    return engine(adapter, {
      ...sinonDriver,
      verify: (stub, args, count) => sinon.assert.callCount(stub.withArgs(...args), count),
      clearCalls: () => sinon.resetHistory(),
      reset: () => sinon.reset(),
    });
  },
  async tsmockito() {
    const { adapter } = await import('@semantic-mocking/adapter-tsmockito');
    const { default: mockito } = await import('ts-mockito');
    return engine(adapter, mockitoDriver(mockito));
  },
  node: async () => engine((await import('@semantic-mocking/adapter-node')).adapter, nodeDriver),
};

/** All of them, unless `ENGINES=jest,node` names some. */
export const engines: Engine[] = await Promise.all(
  (process.env['ENGINES']?.split(',') ?? Object.keys(loaders)).map(name => {
    if (!loaders[name])
      throw new Error(`There is no engine "${name}". Choose from ${Object.keys(loaders).join()}.`);
    return loaders[name]();
  }),
);
