/**
 * The text of a module with an adapter that needs no engine. `onCall` is a statement that runs at the start
 * of each call, and sees the spy's `name`.
 */
export function tinyAdapter({
  name = 'tiny',
  onCall = '',
  clearStubs = 'clearStubs() { native.stub = undefined; }',
  exportAs = 'export const adapter',
} = {}) {
  return `'use strict';
${exportAs} = {
  name: ${JSON.stringify(name)},
  createSpy(name, answer) {
    const native = { calls: [], stub: undefined };
    return {
      fn(...args) {
        ${onCall};
        native.calls.push(args);
        return (native.stub ?? answer).apply(this, args);
      },
      native,
      calls: () => native.calls,
      clearCalls() { native.calls = []; },
      ${clearStubs},
    };
  },
};
`;
}

export const TINY_DRIVER = `export const nativeDriver = {
  stub(native, args, value) { native.stub = () => value; },
  verify(native, args, count) {
    if (native.calls.filter(call => call.join() === args.join()).length !== count) throw new Error('miscounted');
  },
  clearCalls(native) { native.calls = []; },
  reset(native) { native.calls = []; native.stub = undefined; },
};
`;
