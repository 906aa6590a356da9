import {
  eventually,
  isolated,
  MockUsageError,
  restoreAll,
  semantic,
  spyOn,
  VerificationError,
  wrapTest,
  type TestContext,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught, rejection } from '../../support/caught.ts';
import { check, equal, fails, isError, refuses, same, untyped } from '../../support/check.ts';
import { mockStore } from '../../support/domain.ts';
import { pause } from '../../support/runtime.ts';

type Done = (error?: unknown) => void;

const boom = new Error('boom');

function clock(): { now(): number } {
  return { now: () => 1 };
}

function freeze(target: { now(): number }, time = 0): void {
  spyOn(target)
    .when(c => c.now())
    .returns(time);
}

/** Runs a callback-style test that was wrapped just now, and gives what it passed to `done`. */
function untilDone(test: (done: Done) => unknown): Promise<unknown> {
  return new Promise(resolve => {
    function done(error?: unknown): void {
      resolve(error);
    }
    same(test(done), undefined);
  });
}

function gate(): { passed: Promise<void>; open: () => void } {
  let open!: () => void;
  return { passed: new Promise<void>(resolve => (open = resolve)), open };
}

export const i4Scopes: Case[] = [
  ...rule('I4', {
    async 'isolated restores after a return, a throw, a resolution and a rejection, and hides none'() {
      const real = clock();
      const fail = (): never => {
        throw boom;
      };
      same(isolated(() => (freeze(real), real.now()))(), 0);
      same(caught(isolated(() => (freeze(real), fail()))), boom);
      same(real.now(), 1);
      same(await isolated(() => pause().then(() => (freeze(real), real.now())))(), 0);
      same(real.now(), 1);
      same(await rejection(isolated(() => (freeze(real), pause().then(fail)))()), boom);
      same(real.now(), 1);
    },
    'it leaves patches from outside, and a nested scope restores its own'() {
      const real = clock();
      freeze(real, 5);
      isolated(() => {
        freeze(real, 6);
        isolated(() => freeze(real, 7))();
        same(real.now(), 6);
      })();
      same(real.now(), 5);
    },
    'it fails on a swallowed unexpected call, on a mock from outside too, unless calls were cleared'() {
      const outside = mockStore({ unarranged: 'throw' });
      const real = clock();
      fails(
        isolated(() => (freeze(real), caught(() => outside.instance.close()))),
        'Expected no unexpected call in this test',
        'Store.close()',
      );
      same(real.now(), 1);
      isolated(() => {})();
      isolated(() => (caught(() => outside.instance.close()), outside.clearCalls()))();
    },
    "with verifyAll it fails on the test's own unused arrangements"() {
      const outside = mockStore();
      outside.when(s => s.find(1));
      const unused = (): unknown => outside.when(s => s.close());
      isolated(unused)();
      isolated(() => (unused(), outside.instance.close()), { verifyAll: true })();
      isolated(() => (unused(), outside.reset()), { verifyAll: true })();
      fails(
        isolated(unused, { verifyAll: true }),
        'every arrangement of this test',
        'Store.close() was arranged',
      );
      fails(isolated(isolated(unused), { verifyAll: true }), 'Store.close() was arranged');
      fails(
        isolated(() => caught(mockStore({ unarranged: 'throw' }).instance.close), { verifyAll: true }),
        'was called',
      );
    },
    async 'it fails on a wait that the test did not await'() {
      const store = mockStore();
      let waiting!: Promise<void>;
      const wait = (): Promise<void> =>
        (waiting = eventually(() => store.verify(s => s.close(), 1), { timeout: 30_000 }));
      refuses(
        isolated(() => void wait()),
        'eventually was still waiting',
      );
      store.instance.close();
      await waiting;
      await isolated(wait)();
    },
    async 'it fails on an async assertion or a verifyAgainst that the test did not await'() {
      const m = mockStore();
      const close = async () => {
        await pause(0);
        m.instance.close();
      };
      const store = semantic(m, {
        arrange: { closesSoon: close },
        assert: { closesSoon: () => close().then(() => m.verify(s => s.close())) },
        raise: { closing: close },
      });
      m.instance.close();
      const checks = {
        'Store.assert.closesSoon()': () => store.assert.closesSoon(),
        'Store.verifyAgainst': () => m.verifyAgainst(untyped({ close() {} })),
      };
      for (const [label, start] of Object.entries(checks)) {
        let running!: Promise<unknown>;
        refuses(
          isolated(() => void (running = start())),
          `The test ended while ${label} was still waiting.`,
        );
        await running;
        await isolated(start)();
      }
      let others!: Promise<unknown>;
      isolated(() => void (others = Promise.all([store.arrange.closesSoon(), store.raise.closing()])))();
      await others;
    },
    "the test's own failure wins over those of the clean-up"() {
      const test = isolated(() => {
        const real = clock();
        freeze(real);
        Object.freeze(real);
        caught(mockStore({ unarranged: 'throw' }).instance.close);
        throw boom;
      });
      same(caught(test), boom);
    },
    'it keeps the receiver, arguments, arity, name, source and properties of the test'() {
      function usesFixtures(this: unknown, { db }: { db: string }, row: unknown): unknown[] {
        return [this, db, row];
      }
      const wrapped = isolated(Object.assign(usesFixtures, { timeout: 5 }));
      const [receiver, row] = [{}, () => 1];
      equal(wrapped.call(receiver, { db: 'db' }, row), [receiver, 'db', row]);
      equal(
        [wrapped.length, wrapped.name, wrapped.toString(), wrapped.timeout],
        [2, 'usesFixtures', usesFixtures.toString(), 5],
      );
    },
    async 'a done-style test ends at its done, restored'() {
      const real = clock();
      const later = (error?: unknown) =>
        isolated((done: Done) => {
          freeze(real);
          setTimeout(() => done(real.now() === 0 ? error : 'restored too early'));
        });
      equal([await untilDone(later()), await untilDone(later(boom)), real.now()], [undefined, boom, 1]);
      const swallowing = isolated(
        (done: Done) => (caught(mockStore({ unarranged: 'throw' }).instance.close), done()),
      );
      isError(await untilDone(swallowing), VerificationError);
    },
    async 'a done-style test that throws or rejects fails, after its done too'() {
      const throwing = (error: unknown) =>
        isolated((done: Done) => {
          done();
          throw error;
        });
      same(await untilDone(throwing(boom)), boom);
      isError(await untilDone(throwing(undefined)), Error, 'failed with undefined');
      same(await untilDone(isolated((_done: Done) => Promise.reject(boom))), boom);
      same(await untilDone(isolated((done: Done) => (done(), Promise.resolve()))), undefined);
      isError(await untilDone(isolated((done: Done) => (done(), done()))), Error, 'more than once');
    },
    async "a direct call may imitate a runner to pass done, and Vitest's context is not taken for it"() {
      const outcomes: unknown[] = [];
      const anonymous = () => (error?: unknown) => outcomes.push(error);
      const nodeContext = { diagnostic() {}, signal: undefined, name: 'node' };
      isolated((finish: Done) => finish('mocha')).call({ test: { title: 'a' } }, anonymous());
      await pause();
      isolated((_context: object, finish: Done) => finish('node'))(nodeContext, anonymous());
      await pause();
      equal(outcomes, ['mocha', 'node']);
      const vitestContext = Object.assign(function done() {}, { task: { name: 'a' }, onTestFinished() {} });
      same(isolated((_context: unknown) => 'sync')(vitestContext), 'sync');
      same(
        isolated((..._args: unknown[]) => 'sync')(function done() {}),
        'sync',
      );
    },
    async 'in a direct call done is also known by the name of its parameter, and look-alikes are no runner'() {
      const outcomes: unknown[] = [];
      const anonymous = () => (error?: unknown) => outcomes.push(error);
      const withSource = (source: string) =>
        isolated(
          Object.assign((_context: object, finish: Done) => (finish(source), 'returned'), {
            toString: () => source,
          }),
        );
      const lookAlikes = [{ diagnostic() {} }, { signal: undefined }];
      for (const source of ['(row, done) => {}', 'function (row, done ) {}', 'done => {}']) {
        same(withSource(source)({}, anonymous()), undefined);
        await pause();
      }
      for (const source of [
        '(row, fn) => { later(done); }',
        '(done, fn) => {}',
        'function (row, undone) {}',
      ]) {
        for (const first of lookAlikes) same(withSource(source)(first, anonymous()), 'returned');
      }
      same(
        isolated((finish: Done) => (finish(), 'returned')).call({ test: { title: 'a' } }, () => {}),
        undefined,
      );
      await pause();
      same(outcomes.length, 9);
    },
    "a test's name comes from a runner's context, and from nothing that only looks like one"() {
      const nameOf = wrapTest((run, { name }) => (run(), name))((..._args: unknown[]): unknown => undefined);
      const rows = [{ name: 'row' }, { task: { name: 'row' } }, { onTestFinished() {}, name: 'row' }];
      for (const row of rows) check(nameOf(row) !== 'row', 'a row of a table is no context');
      same(nameOf(rows[0], { task: { name: 'from Vitest' }, onTestFinished() {} }), 'from Vitest');
      same(typeof nameOf(), 'string');
    },
    'a test that the runner gave up on is restored'() {
      const real = clock();
      const controller = new AbortController();
      void isolated((_context: object) => (freeze(real), new Promise(() => {})))({
        diagnostic() {},
        signal: controller.signal,
      });
      same(real.now(), 0);
      controller.abort();
      same(real.now(), 1);
    },
    async 'wrapTest gives its wrapper the test and its context, and can repeat it'() {
      const contexts: TestContext[] = [];
      let runs = 0;
      const twice = wrapTest(async (run, context) => {
        contexts.push(context);
        await run();
        return run();
      });
      const [mocha, args] = [
        { test: { title: 'from Mocha' } },
        [{ task: { name: 'from Vitest' }, onTestFinished() {} }],
      ];
      const count = (..._args: unknown[]): Promise<number> => Promise.resolve(++runs);
      same(await twice(count).call(mocha), 2);
      await twice(count)(...args);
      await twice(count)({ diagnostic() {}, signal: undefined, name: 'from Node' });
      same(await untilDone(twice((done: Done) => void setTimeout(() => (runs++, done())))), undefined);
      equal(contexts.slice(0, 2), [
        { name: 'from Mocha', thisValue: mocha, args: [] },
        { name: 'from Vitest', thisValue: undefined, args },
      ]);
      equal([contexts[2]!.name, runs], ['from Node', 8]);
    },
    async 'a wrapper that does not run the test, or does not wait for it, cannot make it pass'() {
      const failing = (): Promise<never> => pause().then(() => Promise.reject(boom));
      refuses(
        wrapTest(() => {})(() => {}),
        'without running the test',
      );
      isError(
        await rejection(wrapTest(() => pause())(() => {})()),
        MockUsageError,
        'without running the test',
      );
      same(await rejection(wrapTest(run => void run())(failing)()), boom);
      same(
        await rejection(
          wrapTest(async run => {
            await Promise.resolve([run()]);
          })(failing)(),
        ),
        boom,
      );
      same(await wrapTest(run => (void run(), 'own result'))(pause)(), 'own result');
      same(await wrapTest(run => rejection(run()))(failing)(), boom);
    },
    'what is no function or no option is refused'() {
      refuses(() => wrapTest(untyped(undefined)), 'wrapTest needs a function');
      refuses(() => isolated(untyped('name')), 'A test wrapper needs a function');
      refuses(() => isolated(() => {}, untyped({ verify: true })), "isolated has no option 'verify'");
    },
  }),
  ...rule(
    'I4',
    {
      async 'concurrent tests touch only their own mocks'() {
        const [a, b] = [clock(), clock()];
        const [first, second] = [gate(), gate()];
        const clean = isolated(
          async () => {
            await pause();
            freeze(a);
            await first.passed;
            restoreAll();
          },
          { verifyAll: false },
        )();
        const failing = isolated(async () => {
          freeze(b);
          caught(mockStore({ unarranged: 'throw' }).instance.close);
          first.open();
          await second.passed;
        })();
        await clean;
        equal([a.now(), b.now()], [1, 0]);
        second.open();
        isError(await rejection(failing), VerificationError);
        same(b.now(), 1);
      },
      async 'two live scopes patching one member is an error, which leaves the first alone'() {
        const real = { first: () => 1, ...clock() };
        const end = gate();
        const holder = isolated(() => (freeze(real), end.passed))();
        refuses(
          isolated(() => freeze(real, 2)),
          'already patched by another isolated test',
        );
        same(real.now(), 0);
        end.open();
        await holder;
        same(isolated(() => (freeze(real, 2), real.now()))(), 2);
      },
      async "an unexpected call from outside the test's async context counts for the test that made the mock"() {
        const end = gate();
        let close!: () => void;
        const test = isolated(
          () => (({ close } = mockStore({ unarranged: 'throw' }).instance), end.passed),
        )();
        caught(close);
        end.open();
        isError(await rejection(test), VerificationError, 'Store.close()');
      },
      async 'work that outlives its test belongs to the scope around it'() {
        const real = clock();
        await isolated(async () => {
          let late!: Promise<void>;
          isolated(() => void (late = pause().then(() => freeze(real))))();
          await late;
          same(real.now(), 0);
          caught(mockStore({ unarranged: 'throw' }).instance.close);
        })().catch((error: unknown) => isError(error, VerificationError));
        same(real.now(), 1);
      },
    },
    "Node's modules",
  ),
];
