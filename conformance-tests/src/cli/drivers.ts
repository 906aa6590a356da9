// The drivers of the shipped adapters' engines. They import no engine, since a project has only its own.
import type { NativeDriver } from '../native-driver.ts';

type Arguments = readonly unknown[];

/** A mock function of Jest or Vitest. */
export interface JestLikeMock {
  readonly mock: { readonly calls: readonly Arguments[] };
  mockReturnValue(value: unknown): unknown;
  mockReturnValueOnce(value: unknown): unknown;
  mockClear(): unknown;
  mockReset(): unknown;
}

export interface NodeMock {
  readonly mock: {
    readonly calls: readonly { readonly arguments: Arguments }[];
    mockImplementation(implementation: () => unknown): void;
    mockImplementationOnce(implementation: () => unknown): void;
    resetCalls(): void;
    restore(): void;
  };
}

export interface SinonStub {
  readonly callCount: number;
  withArgs(...args: Arguments): SinonStub;
  onCall(index: number): SinonStub;
  returns(value: unknown): unknown;
  resetHistory(): void;
  reset(): void;
}

export type MockitoMember = (...args: unknown[]) => unknown;

/** ts-mockito, or its fork. */
export interface Mockito {
  mock(): unknown;
  when(call: unknown): { thenReturn(value: unknown): unknown };
  verify(call: unknown): { times(count: number): void };
  resetCalls(mock: unknown): void;
  reset(mock: unknown): void;
}

export const jestLikeDriver: NativeDriver<JestLikeMock> = {
  stub: (fn, _args, value) => fn.mockReturnValue(value),
  stubNext: (fn, _args, value) => fn.mockReturnValueOnce(value),
  verify: (fn, args, count) => requireCount(countCalls(fn.mock.calls, args), count),
  clearCalls: fn => fn.mockClear(),
  reset: fn => fn.mockReset(),
};

export const nodeDriver: NativeDriver<NodeMock> = {
  stub: ({ mock }, _args, value) => mock.mockImplementation(() => value),
  stubNext: ({ mock }, _args, value) => mock.mockImplementationOnce(() => value),
  verify({ mock }, args, count) {
    const calls = mock.calls.map(call => call.arguments);
    requireCount(countCalls(calls, args), count);
  },
  clearCalls: ({ mock }) => mock.resetCalls(),
  reset({ mock }) {
    mock.resetCalls();
    mock.restore();
  },
};

/** It resets the stub itself, because the stub may belong to any sandbox. */
export const sinonDriver: NativeDriver<SinonStub> = {
  stub: (stub, args, value) => stub.withArgs(...args).returns(value),
  stubNext: (stub, _args, value) => stub.onCall(stub.callCount).returns(value),
  verify: (stub, args, count) => requireCount(stub.withArgs(...args).callCount, count),
  clearCalls: stub => stub.resetHistory(),
  reset: stub => stub.reset(),
};

export function mockitoDriver(mockito: Mockito): NativeDriver<MockitoMember> {
  return {
    stub: (member, args, value) => mockito.when(member(...args)).thenReturn(value),
    verify: (member, args, count) => mockito.verify(member(...args)).times(count),
    clearCalls: member => mockito.resetCalls(member),
    reset: member => mockito.reset(member),
  };
}

function countCalls(calls: readonly Arguments[], args: Arguments): number {
  return calls.filter(
    call => call.length === args.length && call.every((value, index) => value === args[index]),
  ).length;
}

function requireCount(found: number, expected: number): void {
  if (found !== expected)
    throw new Error(`Expected the engine to hold ${expected} such calls, but it holds ${found}.`);
}
