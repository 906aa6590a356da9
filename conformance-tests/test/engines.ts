import assert from 'node:assert/strict';
import type { Adapter } from '@semantic-mocking/abstractions';
import * as jest from '@semantic-mocking/adapter-jest';
import * as node from '@semantic-mocking/adapter-node';
import * as sinonAdapter from '@semantic-mocking/adapter-sinon';
import * as tsMockito from '@semantic-mocking/adapter-tsmockito';
import * as vitest from '@semantic-mocking/adapter-vitest';
import type { NativeDriver } from '@semantic-mocking/conformance';
import sinon from 'sinon';
import mockito from 'ts-mockito';

export interface Engine {
  adapter: Adapter;
  native: NativeDriver;
}

function engine<Native>(adapter: Adapter<Native>, native: NativeDriver<Native>): Engine {
  return { adapter, native };
}

export function countCalls(calls: readonly (readonly unknown[])[], args: readonly unknown[]) {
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

export const engines: Engine[] = [
  engine(jest.adapter, jestLike),
  engine(vitest.adapter, jestLike),
  engine(sinonAdapter.adapter, {
    stub: (stub, args, value) => stub.withArgs(...args).returns(value),
    stubNext: (stub, _args, value) => stub.onCall(stub.callCount).returns(value),
    verify: (stub, args, count) => sinon.assert.callCount(stub.withArgs(...args), count),
    clearCalls: () => sinon.resetHistory(),
    reset: () => sinon.reset(),
  }),
  engine(tsMockito.adapter, {
    stub: (member, args, value) => mockito.when(member(...args)).thenReturn(value),
    verify: (member, args, count) => mockito.verify(member(...args)).times(count),
    clearCalls: member => mockito.resetCalls(member),
    reset: member => mockito.reset(member),
  }),
  engine(node.adapter, {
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
  }),
];
