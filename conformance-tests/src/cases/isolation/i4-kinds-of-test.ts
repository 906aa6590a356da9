import { isolated, MockUsageError, spyOn, wrapTest } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught, rejection } from '../../support/caught.ts';
import { equal, isError, refuses, same } from '../../support/check.ts';
import { pause } from '../../support/runtime.ts';

type Callback = (...args: unknown[]) => unknown;

const boom = new Error('boom');

function fail(): never {
  throw boom;
}

/** Runs a generator function as a test. Its type does not tell that the wrapper gives a promise. */
function runGenerator(test: () => Generator<unknown, unknown, never>, thisValue?: object): Promise<unknown> {
  return isolated(test).call(thisValue) as unknown as Promise<unknown>;
}

export const i4KindsOfTest: Case[] = rule('I4', {
  async 'a function from a table gets no error, whatever it or its parameter is called'() {
    const received: unknown[] = [];
    function done(error?: unknown): void {
      received.push(error);
    }
    const throwing = isolated((_name: string, done: Callback) => (done('own call'), fail()));
    const rejecting = isolated((_done: Callback) => pause().then(fail));
    // A runner calls its tests after they are declared.
    await pause();
    for (const mocha of [undefined, { test: { title: 'a row' } }]) {
      same(
        caught(() => throwing.call(mocha, 'row', done)),
        boom,
      );
      same(await rejection(rejecting.call(mocha, done)), boom);
    }
    same(await rejection(isolated((_filter: Callback) => pause().then(fail))(done)), boom);
    same(await rejection(isolated(async (_done: Callback) => fail())(done)), boom);
    same(
      caught(() => isolated((_done: Callback) => fail())(done)),
      boom,
    );
    equal(received, ['own call', 'own call']);
  },
  'a row that has the keys of a context is only a row'() {
    same(
      isolated((row: { signal: string; diagnostic: string }) => row.signal)({
        signal: 'SIGTERM',
        diagnostic: 'ended',
      }),
      'SIGTERM',
    );
  },
  async 'a generator test runs to its end, with its patches'() {
    const real = { now: () => 1 };
    const result = runGenerator(function* () {
      spyOn(real, { unarranged: 'ignore' });
      return [yield pause().then(() => 'resolved'), real.now()];
    });
    equal([await result, real.now()], [['resolved', undefined], 1]);
    const failing = runGenerator(function* () {
      yield pause();
      fail();
    });
    same(await rejection(failing), boom);
  },
  async 'it may yield what Jest takes, and can catch a failure'() {
    const receiver = { name: 'Ada' };
    function* nested(this: typeof receiver): Generator<unknown, unknown> {
      return yield Promise.resolve(this.name);
    }
    const result = runGenerator(function* () {
      const results: unknown[] = [
        yield [Promise.resolve(1), null, { nested }],
        yield nested.call({ name: 'Bob' }),
        yield (callback: Callback) => callback(null, 1),
        yield (callback: Callback) => callback(null, 1, 2),
      ];
      try {
        yield (callback: Callback) => callback(boom);
      } catch (error) {
        results.push(error);
      }
      return results;
    }, receiver);
    equal(await result, [[1, null, { nested: 'Ada' }], 'Bob', 1, [1, 2], boom]);
  },
  async 'a yield of anything else is refused, and so is an async generator'() {
    const yieldingNumber = runGenerator(function* () {
      yield 5;
    });
    isError(await rejection(yieldingNumber), MockUsageError, 'yielded 5');
    async function* neverRun(): AsyncGenerator {
      yield await pause();
    }
    refuses(() => wrapTest(run => run())(neverRun), 'cannot be an async generator');
  },
  'each attempt that Vitest gives up on is restored, though its signal has aborted before'() {
    const real = { now: (): unknown => 1 };
    const hooks: (() => void)[] = [];
    const task = { result: { state: 'run' } };
    const context = {
      task,
      signal: AbortSignal.abort(),
      onTestFinished: (hook: () => void) => hooks.push(hook),
    };
    const stalling = isolated((_context: object) => {
      spyOn(real, { unarranged: 'ignore' });
      return new Promise(() => {});
    });
    for (let attempt = 0; attempt < 2; attempt++) {
      void stalling(context);
      same(real.now(), undefined);
      task.result.state = 'fail';
      for (const hook of hooks.splice(0)) hook();
      same(real.now(), 1);
    }
  },
});
