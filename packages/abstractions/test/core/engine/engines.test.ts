import { createRequire } from 'node:module';
import { adapter as nodeAdapter, native as nodeNative } from '@semantic-mocking/adapter-node';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { fails, refuses } from '../../../../../conformance-tests/src/support/check.ts';
import {
  adapter,
  anyCall,
  arg,
  mock,
  mockFunction,
  native,
  registerAdapter,
  times,
  type Adapter,
} from '../../support/library.ts';

type Fn = (...args: unknown[]) => unknown;

const mockOn = (engine: Adapter) => mockFunction<Fn>({ name: 'f', adapter: engine });

describe('clearCalls', () => {
  test('leaves no call on a member that was never called', () => {
    const store = mock<{ find(): void }>({ adapter });
    store.when(s => s.find());
    store.verify(s => s.find(), times.never);
    store.clearCalls();
    store.verify(s => s.find(), times.never);
    expect(store.calls()).toEqual([]);
  });

  test('during a call reaches the engine once the outermost call has ended', () => {
    const f = mockOn(adapter);
    const held: number[] = [];
    const count = () => held.push(native(f.instance).mock.calls.length);
    f.when(fn => fn('outer')).does(() => (f.instance('inner'), count()));
    f.when(fn => fn('inner')).does(() => f.clearCalls());
    f.instance('outer');
    count();
    expect(held).toEqual([2, 0]);
    f.verify(fn => anyCall(fn), times.never);
  });

  test('during a call keeps the calls that begin after it', () => {
    const f = mockOn(adapter);
    f.when(fn => fn('outer')).does(() => (f.clearCalls(), f.instance('later')));
    f.instance('outer');
    expect(f.calls().map(({ args }) => args)).toEqual([['later']]);
  });
});

test("an ordinary call does not read the engine's history, before or after a clear during a call", () => {
  let reads = 0;
  const f = mockOn({
    name: adapter.name,
    createSpy(name, answer) {
      const spy = adapter.createSpy(name, answer);
      return { ...spy, calls: () => (reads++, spy.calls()) };
    },
  });
  f.when(fn => fn('clear')).does(() => f.clearCalls());
  f.instance('ordinary');
  expect(reads).toBe(0);
  f.instance('clear');
  reads = 0;
  f.instance('ordinary');
  expect(reads).toBe(0);
});

describe("after the engine's own clear", () => {
  test('the later calls keep their order', () => {
    const f = mockOn(adapter);
    f.instance('cleared');
    native(f.instance).mockClear();
    for (const word of ['one', 'two', 'three']) f.instance(word);
    const words = arg.captor<string>();
    f.verify(fn => fn(words.capture()), 3);
    expect(words.values).toEqual(['one', 'two', 'three']);
    fails(() => f.verify(fn => fn('cleared')), "1. f('one')", "3. f('three')");
  });

  test.each<[string, unknown[][], unknown[][]]>([
    ['one of them is the same', [[1], [2]], [[1], [3]]],
    ['they start with the same arguments', [[1]], [[1, 2]]],
  ])('as many calls of the native stub replace the earlier ones, though %s', (_how, earlier, later) => {
    const f = mockOn(adapter);
    for (const args of earlier) f.instance(...args);
    const stub = native(f.instance).mockClear().mockReturnValue('native');
    for (const args of later) stub(...args);
    expect(f.calls().map(({ args }) => args)).toEqual(later);
    fails(() => f.verify(fn => fn(...earlier.at(-1)!)));
  });

  test('a chain on a double that gives itself still needs its calls in order', () => {
    interface Query {
      where(condition: string): Query;
      limit(count: number): void;
    }
    const query = mock<Query>({ adapter });
    query.when(q => anyCall(q.where)).returns(query.instance);
    query.instance.where('cleared');
    native(query.instance.where).mockClear();
    query.instance.limit(1);
    query.instance.where('kept').limit(2);
    query.instance.where('last').limit(3);
    query.verify(q => q.where('kept').limit(2), times.once);
    fails(() => query.verify(q => q.where('kept').limit(3)));
    fails(() => query.verify(q => q.where('kept').limit(1)));
  });
});

describe('on node:test, which lists a call only once it has ended,', () => {
  function recordSeenDuringCall(clearsFirst: boolean): unknown {
    const f = mockOn(nodeAdapter);
    f.when(fn => fn('earlier')).returns('answer');
    f.when(fn => fn('running')).calls(() => f.calls().map(({ args, outcome }) => [...args, { ...outcome }]));
    f.instance('earlier');
    if (clearsFirst) nodeNative(f.instance).mock.resetCalls();
    return f.instance('running');
  }

  test('a running call sees itself, after the earlier calls with their outcomes', () => {
    expect(recordSeenDuringCall(false)).toEqual([
      ['earlier', { type: 'returned', value: 'answer' }],
      ['running', { type: 'running' }],
    ]);
  });

  test('a running call sees itself, and none that the engine has cleared', () => {
    expect(recordSeenDuringCall(true)).toEqual([['running', { type: 'running' }]]);
  });
});

describe('an adapter that names the versions of its engine', () => {
  const from = import.meta.url;
  const { version } = createRequire(from)('jest-mock/package.json') as { version: string };
  const supporting = (oldest: string, newestMajor: number) =>
    registerAdapter(adapter, { name: 'jest-mock', from, oldest, newestMajor });

  afterEach(() => void vi.unstubAllGlobals());

  test('refuses an older one, and tells the ways forward', () => {
    refuses(
      () => supporting('900.0.0', 901),
      `This adapter supports jest-mock 900.0.0 to 901.x, but ${version} is installed.`,
      'Install a later version of jest-mock, or choose the adapter of another engine.',
    );
  });

  test('warns of a newer one, and tells how to try it', () => {
    const warn = vi.fn();
    vi.stubGlobal('console', { warn });
    expect(supporting('1.0.0', 2)).toBe(adapter);
    expect(warn.mock.calls.flat()).toEqual([
      `semantic-mocking: this adapter supports jest-mock 1.0.0 to 2.x, but ${version} is installed. ` +
        'Run semantic-mocking-conformance on the adapter to see whether that version gives the same results.',
    ]);
  });

  test('loads over a newer one where there is no console', () => {
    vi.stubGlobal('console', undefined);
    expect(supporting('1.0.0', 2)).toBe(adapter);
  });
});
