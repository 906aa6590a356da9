import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { caught, rejection } from '../../../../../conformance-tests/src/support/caught.ts';
import { isError } from '../../../../../conformance-tests/src/support/check.ts';
import { mockStore } from '../../../../../conformance-tests/src/support/domain.ts';
import { isolated, MockUsageError, spyOn, VerificationError, wrapTest } from '../../support/library.ts';

type Done = (error?: unknown) => void;
type Store = ReturnType<typeof mockStore>;

describe('of the isolated tests that are running', () => {
  const strictStore = (): Store => mockStore({ unarranged: 'throw' });

  /** Starts a test that runs `setUp`, and waits. Gives the means to end it, and learn how it went. */
  function start(setUp: () => unknown = () => {}, row?: object): () => Promise<string> {
    let finish!: () => void;
    const outcome = isolated((_row?: object) => (setUp(), new Promise<void>(resolve => (finish = resolve))))(
      row,
    );
    const failed = (error: unknown) => (isError(error, VerificationError, 'Store.close()'), 'failed');
    return () => (finish(), outcome.then(() => 'passed', failed));
  }

  test('each restores only its own patches', async () => {
    const clocks = [{ now: (): unknown => 'real' }, { now: (): unknown => 'real' }];
    const [endFirst, endSecond] = clocks.map(clock => start(() => spyOn(clock, { unarranged: 'ignore' })));
    await endFirst!();
    const between = clocks.map(clock => clock.now());
    await endSecond!();
    expect(between).toEqual(['real', undefined]);
  });

  test('only the maker of a mock fails for an unexpected call from outside', async () => {
    let store!: Store;
    const [endMaker, endBystander] = [start(() => (store = strictStore())), start()];
    caught(store.instance.close);
    expect([await endMaker(), await endBystander()]).toEqual(['failed', 'passed']);
  });

  test("only a subtest fails for its own unexpected call on its parent's mock", async () => {
    let endSubtest!: () => Promise<string>;
    const endParent = start(() => {
      const store = strictStore();
      endSubtest = start(() => caught(store.instance.close));
    });
    expect([await endSubtest(), await endParent()]).toEqual(['failed', 'passed']);
  });

  test('the caller fails, and not one that has the mock in its row of a table', async () => {
    const store = strictStore();
    const [endHolder, endCaller] = [start(undefined, { store }), start(() => caught(store.instance.close))];
    expect([await endHolder(), await endCaller()]).toEqual(['passed', 'failed']);
  });
});

describe('a wrapped test', () => {
  const nameOf = (thisValue?: object): unknown =>
    wrapTest((run, { name }) => (run(), name))(function ownName() {}).call(thisValue);

  test.each(['a row'])('has the name that expect knows, where the runner passes only %s', () => {
    expect(nameOf()).toBe(expect.getState().currentTestName);
  });

  test("has its function's name where the title on its receiver is no text", () => {
    expect(nameOf({ test: { title: 7 } })).toBe('ownName');
  });

  test('lets another tool replace or remove its toString', () => {
    const wrapped = isolated(() => {});
    wrapped.toString = () => 'replaced';
    expect(String(wrapped)).toBe('replaced');
    expect(Reflect.deleteProperty(wrapped, 'toString')).toBe(true);
  });
});

describe('code that wraps a test and calls it at once', () => {
  /** A test that ends by a callback gives nothing back. */
  const body = (done: unknown): unknown => (typeof done === 'function' && done(), 'returned');
  const doNothing = () => {};

  test('passes a callback for a parameter that is named done', async () => {
    let result: unknown = 'not run';
    await new Promise(resolve => (result = isolated(body)(resolve)));
    expect(result).toBeUndefined();
  });

  test('does so too under a runner that has no expect', () => {
    vi.stubGlobal(Symbol.for('$$jest-matchers-object'), undefined);
    let result: unknown;
    try {
      result = isolated(body)(doNothing);
    } finally {
      vi.unstubAllGlobals();
    }
    expect(result).toBeUndefined();
  });

  test("may announce the callback with a literal in the shape of node:test's context", () => {
    const wrapped = isolated((_context: object, finish: Done) => (finish(), 'returned'));
    expect(wrapped({ signal: undefined, diagnostic() {} }, doNothing)).toBeUndefined();
    expect(wrapped({}, doNothing)).toBe('returned');
  });

  test('passes a row if done is no function', () => {
    expect(isolated(body)(true)).toBe('returned');
  });

  test('passes a row if there are more arguments than parameters', () => {
    expect(Reflect.apply(isolated(body), undefined, [doNothing, () => {}])).toBe('returned');
  });

  test('passes a row while no test has started, as describe.each does', () => {
    const { currentTestName } = expect.getState();
    onTestFinished(() => expect.setState({ currentTestName }));
    expect.setState({ currentTestName: undefined });
    expect(isolated(body)(doNothing)).toBe('returned');
  });

  test.each<[string, () => void]>([
    ['a bound function', doNothing.bind(undefined)],
    ['a bound function named done', function done() {}.bind(undefined)],
  ])('passes %s as a row, outside Bun', (_what, row) => {
    expect(isolated((value: unknown) => value)(row)).toBe(row);
  });
});

describe('a generator test', () => {
  const run = (body: () => Generator): unknown => isolated(body)();

  test.each<[string, object]>([
    ['a Set of promises', new Set([Promise.resolve()])],
    [
      'an instance of a class',
      new (class Job {
        done = Promise.resolve();
      })(),
    ],
  ])('cannot wait for %s', async (_what, value) => {
    const outcome = run(function* () {
      yield value;
    });
    isError(await rejection(outcome), MockUsageError, 'which is nothing to wait for');
  });

  test('gets a stack that starts in the function that it yielded', async () => {
    const outcome = run(function* () {
      yield function checkStore() {
        mockStore().verify(s => s.close());
      };
    });
    const { stack } = isError(await rejection(outcome), VerificationError);
    expect(stack!.split('\n    at ')[1]).toContain('checkStore');
  });
});

describe('an asynchronous test that fails at once', () => {
  const boom = new Error('boom');
  const failing = () => Promise.reject(boom);
  const cleanUp = () => new Promise(setImmediate);

  test('fails in a wrapper that forgets to await it, and awaits something else', async () => {
    const forgetful = wrapTest(async run => {
      run();
      await cleanUp();
    });
    expect(await rejection(forgetful(failing)())).toBe(boom);
  });

  test.each<[string, (outcome: Promise<unknown>) => Promise<unknown>]>([
    ['await', outcome => rejection(outcome)],
    ['catch', outcome => outcome.catch((error: unknown) => error)],
    ['Promise.all', outcome => rejection(Promise.all([outcome]))],
    ['a later await', outcome => cleanUp().then(() => rejection(outcome))],
  ])('is left to a wrapper that takes its error with %s', async (_how, take) => {
    expect(await wrapTest(run => take(run() as Promise<unknown>))(failing)()).toBe(boom);
  });
});

test("a wrapper gets a library's promise as it is, and the test still waits for it", async () => {
  class Task extends Promise<void> {}
  const task = Task.reject(new Error('late'));
  let given: unknown;
  const wrapped = wrapTest(run => void (given = run()))(() => task);
  await expect(wrapped()).rejects.toThrow('late');
  expect(given).toBe(task);
});
