import { Mocha } from 'mocha';
import { describe, expect, test } from 'vitest';
import { caught } from '../../../../../conformance-tests/src/support/caught.ts';
import { mockStore } from '../../../../../conformance-tests/src/support/domain.ts';
import { isolated, restoreAll, spyOn, wrapTest, type TestWrapper } from '../../support/library.ts';

type Done = (error?: unknown) => void;
type Body = (this: { skip(): never }, done: Done) => unknown;

interface Bdd {
  describe(title: string, body: (this: object) => void): void;
  it(title: string, body: Body): { timeout(milliseconds: number): void };
  afterEach(hook: () => void): void;
}

/** Runs the declared tests in a Mocha of their own, and gives all that it reports of them. */
async function runMocha(declare: (bdd: Bdd) => void): Promise<string[]> {
  const reports: string[] = [];
  const mocha = new Mocha({ reporter: class {}, timeout: 30_000 });
  const bdd = {} as Bdd;
  mocha.suite.emit('pre-require', bdd, 'spec.js', mocha);
  declare(bdd);
  await new Promise(resolve => {
    mocha
      .run(resolve)
      .on('pass', () => reports.push('passed'))
      .on('pending', () => reports.push('skipped'))
      .on('fail', (_test: unknown, error: Error) => reports.push(`failed: ${error.message}`));
  });
  mocha.dispose();
  return reports;
}

const passOn: TestWrapper = body => wrapTest(run => run())(body);

function fail(): never {
  throw new Error('boom');
}

describe.each<[string, TestWrapper]>([
  ['isolated', body => isolated(body)],
  ['a wrapper of your own', passOn],
  ['one wrapper around another', body => passOn(isolated(body))],
])('a Mocha test that takes done, in %s,', (_name, wrap) => {
  test.each<[string, Body, string]>([
    ['passes when it calls back', done => setImmediate(done), 'passed'],
    ['passes when it calls back with null', done => setImmediate(done, null), 'passed'],
    ['fails with the error that it gives', done => setImmediate(done, new Error('boom')), 'failed: boom'],
    ['fails if it throws before it calls back', _done => fail(), 'failed: boom'],
    ['fails if it throws after it has called back', done => (done(), fail()), 'failed: boom'],
    [
      'fails with the error that it gives, though its promise never settles',
      done => new Promise(() => setImmediate(done, new Error('boom'))),
      'failed: boom',
    ],
    [
      'can skip itself',
      function (_done) {
        this.skip();
      },
      'skipped',
    ],
  ])('%s', async (_what, body, report) => {
    expect(await runMocha(({ it }) => it('spec', wrap(body)))).toEqual([report]);
  });

  test("gets no done.fail, which is Jasmine's", async () => {
    let received!: Done;
    await runMocha(({ it }) =>
      it(
        'spec',
        wrap((done: Done) => (received = done)()),
      ),
    );
    expect(received).not.toHaveProperty('fail');
  });

  test('fails if it rejects after an await and a call of done', async () => {
    const body: Body = async done => {
      await Promise.resolve();
      done();
      await new Promise(setImmediate);
      fail();
    };
    expect(await runMocha(({ it }) => it('spec', wrap(body)))).toEqual(['failed: boom']);
  });
});

describe('under Mocha', () => {
  test('patches last until the test calls back, whatever the parameter is called', async () => {
    const clock = { now: (): unknown => 'real' };
    const seen: unknown[] = [];
    const body: Body = finish => {
      spyOn(clock)
        .when(c => c.now())
        .returns('patched');
      setImmediate(() => (seen.push(clock.now()), finish()));
    };
    await runMocha(({ it }) => {
      it('patches', isolated(body));
      it('comes next', () => seen.push(clock.now()));
    });
    expect(seen).toEqual(['patched', 'real']);
  });

  test('an inner wrapper too waits for done, and fails for a call that was swallowed until then', async () => {
    const body: Body = finish => {
      const store = mockStore({ unarranged: 'throw' });
      setImmediate(() => (caught(store.instance.close), finish()));
    };
    expect(await runMocha(({ it }) => it('spec', passOn(isolated(body))))).toEqual([
      expect.stringContaining('failed: Expected no unexpected call in this test'),
    ]);
  });

  test('run() gives a promise for a test that takes done, even if that throws at once', async () => {
    const forgiving = wrapTest(run => (run() as Promise<void>).catch(() => {}));
    expect(
      await runMocha(({ it }) =>
        it(
          'spec',
          forgiving((_done: Done) => fail()),
        ),
      ),
    ).toEqual(['passed']);
  });

  test('a wrapped helper that is handed done, and declares no parameter, does not end the test', async () => {
    const results: unknown[] = [];
    const helper = isolated((...args: unknown[]) => args.length);
    await runMocha(({ it }) => it('spec', done => (results.push(helper(done)), done())));
    expect(results).toEqual([1]);
  });

  test('a function that a suite passes to its wrapped body is a row, though its parameter is done', async () => {
    const results: unknown[] = [];
    await runMocha(bdd =>
      bdd.describe('suite', function () {
        results.push(isolated((done: () => string) => done()).call(this, () => 'row'));
      }),
    );
    expect(results).toEqual(['row']);
  });

  test('the restoreAll hook undoes the patches of a test that timed out', async () => {
    const clock = { now: (): unknown => 'real' };
    let seen: unknown;
    let release!: () => void;
    const stalling = () => {
      spyOn(clock, { unarranged: 'ignore' });
      return new Promise<void>(resolve => (release = resolve));
    };
    const reports = await runMocha(({ it, afterEach }) => {
      afterEach(restoreAll);
      it('stalls', isolated(stalling)).timeout(1);
      it('comes next', () => (seen = clock.now()));
    });
    release();
    expect(reports).toEqual([expect.stringContaining('Timeout of 1ms'), 'passed']);
    expect(seen).toBe('real');
  });
});
