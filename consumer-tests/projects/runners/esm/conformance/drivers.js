export function requireCount(calls, args, count) {
  const found = calls.filter(call => JSON.stringify(call) === JSON.stringify(args)).length;
  if (found !== count) throw new Error(`The engine holds ${found} such calls, not ${count}.`);
}

export const jestLikeDriver = {
  stub: (fn, _args, value) => fn.mockReturnValue(value),
  stubNext: (fn, _args, value) => fn.mockReturnValueOnce(value),
  verify: (fn, args, count) => requireCount(fn.mock.calls, args, count),
  clearCalls: fn => fn.mockClear(),
  reset: fn => fn.mockReset(),
};

export function mockitoDriver({ when, verify, resetCalls, reset }) {
  return {
    stub: (member, args, value) => when(member(...args)).thenReturn(value),
    verify: (member, args, count) => verify(member(...args)).times(count),
    clearCalls: resetCalls,
    reset,
  };
}
