import assert from 'node:assert/strict';
import type { Adapter } from '@semantic-mocking/abstractions';
import type { NativeDriver } from '@semantic-mocking/conformance';

export interface Engine {
  adapter: Adapter;
  native: NativeDriver;
}

function engine<Native>(adapter: Adapter<Native>, native: NativeDriver<Native>): Engine {
  return { adapter, native };
}

function countCalls(calls: readonly (readonly unknown[])[], args: readonly unknown[]) {
  return calls.filter(
    call => call.length === args.length && call.every((value, index) => value === args[index]),
  ).length;
}

interface JestLike {
  mock: { calls: unknown[][] };
  mockReturnValue(value: unknown): unknown;
  mockReturnValueOnce(value: unknown): unknown;
  mockClear(): unknown;
  mockReset(): unknown;
}

const jestLike: NativeDriver<JestLike> = {
  stub: (fn, _args, value) => fn.mockReturnValue(value),
  stubNext: (fn, _args, value) => fn.mockReturnValueOnce(value),
  verify: (fn, args, count) => assert.equal(countCalls(fn.mock.calls, args), count),
  clearCalls: fn => fn.mockClear(),
  reset: fn => fn.mockReset(),
};

const loaders: Record<string, () => Promise<Engine>> = {
  jest: async () => engine((await import('@semantic-mocking/adapter-jest')).adapter, jestLike),
  vitest: async () => engine((await import('@semantic-mocking/adapter-vitest')).adapter, jestLike),
  async sinon() {
    const { adapter } = await import('@semantic-mocking/adapter-sinon');
    const { default: sinon } = await import('sinon');
    return engine(adapter, {
      stub: (stub, args, value) => stub.withArgs(...args).returns(value),
      stubNext: (stub, _args, value) => stub.onCall(stub.callCount).returns(value),
      verify: (stub, args, count) => sinon.assert.callCount(stub.withArgs(...args), count),
      clearCalls: () => sinon.resetHistory(),
      reset: () => sinon.reset(),
    });
  },
  async tsmockito() {
    const { adapter } = await import('@semantic-mocking/adapter-tsmockito');
    const { default: mockito } = await import('ts-mockito');
    return engine(adapter, {
      stub: (member, args, value) => mockito.when(member(...args)).thenReturn(value),
      verify: (member, args, count) => mockito.verify(member(...args)).times(count),
      clearCalls: member => mockito.resetCalls(member),
      reset: member => mockito.reset(member),
    });
  },
  async node() {
    const { adapter } = await import('@semantic-mocking/adapter-node');
    return engine(adapter, {
      stub: (fn, _args, value) => fn.mock.mockImplementation(() => value),
      stubNext: (fn, _args, value) => fn.mock.mockImplementationOnce(() => value),
      verify(fn, args, count) {
        const calls = fn.mock.calls.map(call => call.arguments);
        assert.equal(countCalls(calls, args), count);
      },
      clearCalls: fn => fn.mock.resetCalls(),
      reset(fn) {
        fn.mock.resetCalls();
        fn.mock.restore();
      },
    });
  },
};

/** All of them, unless `ENGINES=jest,node` names some. */
export const engines: Engine[] = await Promise.all(
  (process.env['ENGINES']?.split(',') ?? Object.keys(loaders)).map(name => {
    if (!loaders[name])
      throw new Error(`There is no engine "${name}". Choose from ${Object.keys(loaders).join()}.`);
    return loaders[name]();
  }),
);
