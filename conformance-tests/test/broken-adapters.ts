import { mock as nodeTracker } from 'node:test';
import type { Spy } from '@semantic-mocking/abstractions';
import { ModuleMocker } from 'jest-mock';
import sinon from 'sinon';
import mockito from 'ts-mockito';
import { engines, type Engine } from './engines.ts';

/** A mistake that the author of an adapter could make. */
export interface Fault {
  engine: 'jest' | 'vitest' | 'sinon' | 'ts-mockito' | 'node';
  /** The rule that must catch it. */
  rule: string;
  mistake: string;
  /** Gives what the broken adapter's spies have in place of the sound adapter's. */
  change(parts: Parts): Partial<Spy>;
}

interface Parts {
  name: string;
  answer: Spy['fn'];
  /** The sound adapter's spy. */
  spy: Spy;
  /** Another sound spy, with another answer. */
  answering: (answer: Spy['fn']) => Spy;
  /** The spies that this adapter made before, with their names. */
  earlier: readonly (readonly [string, Spy])[];
}

export function engineWith({ engine, change }: Pick<Fault, 'engine' | 'change'>): Engine {
  const { adapter, native } = engines.find(({ adapter }) => adapter.name === engine)!;
  const earlier: [string, Spy][] = [];
  function createSpy(name: string, answer: Spy['fn']) {
    const answering = (other: Spy['fn']) => adapter.createSpy(name, other);
    const spy = answering(answer);
    const changes = change({ name, answer, spy, answering, earlier });
    // By descriptors, so that a getter stays one.
    const changed = Object.defineProperties({ ...spy }, Object.getOwnPropertyDescriptors(changes));
    earlier.push([name, changed]);
    return changed;
  }
  return { adapter: { name: engine, createSpy }, native };
}

const as = <Native>(spy: Spy) => spy.native as Native;
type JestMock = ReturnType<ModuleMocker['fn']>;
type NodeMock = ReturnType<typeof nodeTracker.fn<Spy['fn']>>;

const recording: Fault[] = [
  {
    engine: 'jest',
    rule: 'C1',
    mistake: 'caches its spies by name',
    change: ({ name, earlier }) => earlier.find(([other]) => other === name)?.[1] ?? {},
  },
  {
    engine: 'ts-mockito',
    rule: 'C1',
    mistake: "uses the spy's name as the member's key",
    change({ name, answer }) {
      const instance = mockito.instance(mockito.mock<Record<string, Spy['fn']>>());
      const calls: unknown[][] = [];
      return {
        fn(...args) {
          calls.push(args);
          return instance[name]!(...args) ?? answer.apply(this, args);
        },
        calls: () => calls,
      };
    },
  },
  {
    engine: 'node',
    rule: 'C1',
    mistake: 'lists the newest call first',
    change: ({ spy }) => ({ calls: () => spy.calls().toReversed() }),
  },
  {
    engine: 'jest',
    rule: 'C3',
    mistake: 'sends new past the engine',
    change: ({ answer }) => ({ construct: args => answer(...args) as object }),
  },
  {
    engine: 'vitest',
    rule: 'B6',
    mistake: 'lets the engine call then on every promise',
    change: () => ({ shieldPromise() {} }),
  },
  {
    engine: 'ts-mockito',
    rule: 'C2',
    mistake: 'passes on six arguments at most',
    change: ({ spy }) => ({
      fn(...args) {
        return spy.fn.apply(this, args.slice(0, 6));
      },
    }),
  },
  {
    engine: 'vitest',
    rule: 'C2',
    mistake: 'trims a trailing undefined',
    change: ({ spy }) => ({
      calls: () => spy.calls().map(args => args.slice(0, args.findLastIndex(arg => arg !== undefined) + 1)),
    }),
  },
  {
    engine: 'jest',
    rule: 'C2',
    mistake: 'hands out copies of the arguments',
    change: ({ spy }) => ({
      calls: () => spy.calls().map(args => args.map(arg => (Array.isArray(arg) ? [...arg] : arg))),
    }),
  },
  {
    engine: 'vitest',
    rule: 'C2',
    mistake: 'loses the receiver in an arrow function',
    change: ({ answer, answering }) => answering((...args) => answer(...args)),
  },
  {
    engine: 'sinon',
    rule: 'C2',
    mistake: 'boxes the receiver, as a build in sloppy mode does',
    change: ({ answer, answering }) =>
      answering(function (...args) {
        return answer.apply(Object(this ?? globalThis), args);
      }),
  },
  {
    engine: 'node',
    rule: 'C3',
    mistake: 'lists only the calls that returned',
    change: ({ spy }) => ({
      calls: () => as<NodeMock>(spy).mock.calls.flatMap(call => (call.error ? [] : [call.arguments])),
    }),
  },
  {
    engine: 'sinon',
    rule: 'C4',
    mistake: 'holds the latest 10,000 calls',
    change: ({ spy }) => ({ calls: () => spy.calls().slice(-10_000) }),
  },
  {
    engine: 'jest',
    rule: 'C4',
    mistake: 'takes a nested call for an echo of the outer one, and keeps it from the engine',
    change({ spy, answer }) {
      let depth = 0;
      return {
        fn(...args) {
          try {
            return (depth++ === 0 ? spy.fn : answer).apply(this, args);
          } finally {
            depth--;
          }
        },
      };
    },
  },
  {
    engine: 'node',
    rule: 'C4',
    mistake: 'counts calls as they begin, though the engine lists them as they end',
    change({ spy }) {
      let count = 0;
      return {
        fn(...args) {
          count++;
          return spy.fn.apply(this, args);
        },
        calls() {
          const { calls } = as<NodeMock>(spy).mock;
          return Array.from({ length: count }, (_, index) => calls[index]!.arguments);
        },
      };
    },
  },
];

const answers: Fault[] = [
  {
    engine: 'sinon',
    rule: 'C3',
    mistake: 'lets the engine swallow `throw undefined`',
    change({ answer }) {
      const stub = sinon.createSandbox().stub().callsFake(answer);
      return { fn: stub, native: stub, calls: () => stub.args };
    },
  },
  {
    engine: 'ts-mockito',
    rule: 'C3',
    mistake: "turns every null into undefined, the answer's too",
    change: ({ spy }) => ({
      fn(...args) {
        return spy.fn.apply(this, args) ?? undefined;
      },
    }),
  },
  {
    engine: 'jest',
    rule: 'C3',
    mistake: 'asks the answer again when the engine gives undefined',
    change: ({ spy, answer }) => ({
      fn(...args) {
        const result = spy.fn.apply(this, args);
        return result === undefined ? answer.apply(this, args) : result;
      },
    }),
  },
  {
    engine: 'vitest',
    rule: 'C3',
    mistake: 'gives back a promise of its own, to watch it settle',
    change: ({ answer, answering }) =>
      answering(function (...args) {
        const result = answer.apply(this, args);
        return result instanceof Promise ? result.finally(() => {}) : result;
      }),
  },
  {
    engine: 'node',
    rule: 'C3',
    mistake: 'wraps a thrown value that is no error',
    change: ({ answer, answering }) =>
      answering(function (...args) {
        try {
          return answer.apply(this, args);
        } catch (error) {
          throw error instanceof Error ? error : new Error(String(error));
        }
      }),
  },
];

const clearing: Fault[] = [
  {
    engine: 'sinon',
    rule: 'C1',
    mistake: 'clears the calls of the whole sandbox',
    change: () => ({ clearCalls: () => sinon.resetHistory() }),
  },
  {
    engine: 'jest',
    rule: 'C5',
    mistake: 'keeps the array of calls that the engine replaces',
    change({ spy }) {
      const { calls } = as<JestMock>(spy).mock;
      return { calls: () => calls };
    },
  },
  {
    engine: 'node',
    rule: 'C5',
    mistake: 'hides cleared calls, and holds on to them',
    change({ spy }) {
      let hidden = 0;
      return {
        calls: () => spy.calls().slice(hidden),
        clearCalls: () => void (hidden = spy.calls().length),
      };
    },
  },
  {
    engine: 'vitest',
    rule: 'C5',
    mistake: 'drops stubs by changing to another native mock',
    change({ spy, answer, answering }) {
      let current = spy;
      return {
        fn(...args) {
          return current.fn.apply(this, args);
        },
        get native() {
          return current.native;
        },
        calls: () => current.calls(),
        clearCalls: () => current.clearCalls(),
        clearStubs: () => void (current = answering(answer)),
      };
    },
  },
  {
    engine: 'ts-mockito',
    rule: 'C6',
    mistake: 'drops native stubs with the calls',
    change: ({ spy }) => ({ clearCalls: () => mockito.reset(spy.native) }),
  },
  {
    engine: 'vitest',
    rule: 'C5',
    mistake: 'leaves clearStubs empty',
    change: () => ({ clearStubs() {} }),
  },
  {
    engine: 'node',
    rule: 'C6',
    mistake: 'trusts `restore` to drop once-stubs',
    change: ({ spy }) => ({ clearStubs: () => as<NodeMock>(spy).mock.restore() }),
  },
  {
    engine: 'sinon',
    rule: 'C6',
    mistake: 'drops the stubs of the whole sandbox',
    change: () => ({ clearStubs: () => sinon.resetBehavior() }),
  },
];

const nativeUse: Fault[] = [
  {
    engine: 'jest',
    rule: 'C6',
    mistake: "does not put the answer back after the engine's reset",
    change({ answer }) {
      const fn = new ModuleMocker(globalThis).fn(answer);
      return {
        fn,
        native: fn,
        calls: () => fn.mock.calls,
        clearCalls: () => void fn.mockClear(),
        clearStubs: () => void fn.mockReset().mockImplementation(answer),
      };
    },
  },
  {
    engine: 'jest',
    rule: 'C6',
    mistake: 'puts the answer back before every call, over native stubs',
    change: ({ spy, answer }) => ({
      fn(...args) {
        return as<JestMock>(spy).mockImplementation(answer).apply(this, args);
      },
    }),
  },
  {
    engine: 'ts-mockito',
    rule: 'C6',
    mistake: 'takes a stub that gives null for no stub',
    change({ answer, answering }) {
      const spy = answering(() => null);
      return {
        ...spy,
        fn(...args) {
          const result = spy.fn(...args);
          return result === null ? answer.apply(this, args) : result;
        },
      };
    },
  },
  {
    engine: 'vitest',
    rule: 'C6',
    mistake: 'runs the answer first, even where a native stub wins',
    change({ answer, answering }) {
      let result: unknown;
      const spy = answering(() => result);
      return {
        ...spy,
        fn(...args) {
          result = answer.apply(this, args);
          return spy.fn.apply(this, args);
        },
      };
    },
  },
  {
    engine: 'jest',
    rule: 'C6',
    mistake: 'queues the answer for each call, so that it lags behind after a once-stub',
    change({ answer }) {
      const fn = new ModuleMocker(globalThis).fn();
      return {
        fn(...args) {
          if (!fn.getMockImplementation()) fn.mockImplementationOnce(() => answer.apply(this, args));
          return fn.apply(this, args);
        },
        native: fn,
        calls: () => fn.mock.calls,
        clearCalls: () => void fn.mockClear(),
        clearStubs: () => void fn.mockReset(),
      };
    },
  },
  {
    engine: 'vitest',
    rule: 'A4',
    mistake: "keeps its own list of calls, which the engine's clear misses",
    change({ spy }) {
      let calls: unknown[][] = [];
      return {
        fn(...args) {
          calls.push(args);
          return spy.fn.apply(this, args);
        },
        calls: () => calls,
        clearCalls: () => ((calls = []), spy.clearCalls()),
      };
    },
  },
  {
    engine: 'sinon',
    rule: 'A3',
    mistake: 'offers a native mock that is not in the path of calls',
    change: ({ answer, answering }) => ({ native: answering(answer).native }),
  },
];

export const faults: Fault[] = [...recording, ...answers, ...clearing, ...nativeUse];
