import { strict as assert } from 'node:assert';
import { createRequire } from 'node:module';
import { describe, expect, test, vi } from 'vitest';
import { caught } from '../../../../../conformance-tests/src/support/caught.ts';
import { refuses } from '../../../../../conformance-tests/src/support/check.ts';
import { mockStore } from '../../../../../conformance-tests/src/support/domain.ts';
import { isolated, restoreAll, spyOn, wrapTest, type TestWrapper } from '../../support/library.ts';

const require = createRequire(import.meta.url);
const jasmineCore = require('jasmine-core');

type Done = ((error?: unknown) => void) & { fail(error?: unknown): void };
type Body = (done: Done) => unknown;

interface Env {
  it(description: string, body: Body, timeout?: number): void;
  afterEach(hook: () => void): void;
  pending(): never;
}

interface Result {
  status?: string;
  failedExpectations: { message: string }[];
}

/** Runs the declared specs in a Jasmine of their own, and gives the status of each, and any error outside them. */
async function runJasmine(declare: (env: Env) => void): Promise<string[]> {
  const reports: string[] = [];
  const messagesOf = (result: Result) => result.failedExpectations.map(({ message }) => message);
  const jasmine = jasmineCore.core(jasmineCore);
  const env = jasmine.getEnv({ suppressLoadErrors: true });
  env.configure({ random: false });
  env.addReporter({
    specDone: (result: Result) => void reports.push([result.status, ...messagesOf(result)].join(': ')),
    jasmineDone: (result: Result) => void reports.push(...messagesOf(result)),
  });
  vi.stubGlobal('jasmine', jasmine);
  try {
    declare(env);
    await env.execute();
  } finally {
    vi.unstubAllGlobals();
  }
  return reports;
}

const passOn: TestWrapper = body => wrapTest(run => run())(body);

function nameRecorder(names: string[]): TestWrapper {
  return wrapTest((run, { name }) => (names.push(name), run()));
}

function realClock() {
  return { now: (): unknown => 'real' };
}

/** Work that starts in the present async context, and is done when it is asked for. */
function postponed(work: () => unknown): () => Promise<unknown> {
  let start!: () => void;
  const result = new Promise<void>(resolve => (start = resolve)).then(work);
  return () => (start(), result);
}

const never = (): Promise<never> => new Promise(() => {});

describe.each<[string, TestWrapper]>([
  ['isolated', body => isolated(body)],
  ['one wrapper around another', body => passOn(isolated(body))],
])('a Jasmine spec that takes done, in %s,', (_name, wrap) => {
  test.each<[string, Body, RegExp]>([
    ['passes for done()', done => setImmediate(done), /^passed$/],
    ['passes for a done() that comes after its promise', async done => setImmediate(done), /^passed$/],
    ['fails for done(error)', done => setImmediate(done, new Error('boom')), /^failed: .*boom$/],
    ['fails for done(false)', done => setImmediate(done, false), /^failed: .*The test failed with false\.$/],
    ['fails for done.fail(error)', done => setImmediate(done.fail, new Error('boom')), /^failed: .*boom$/],
    ['fails for done.fail()', done => setImmediate(done.fail), /^failed: .*done\.fail\(\) was called\.$/],
    [
      'fails for a call that was swallowed before done()',
      done => setImmediate(() => (caught(mockStore({ unarranged: 'throw' }).instance.close), done())),
      /^failed: .*Expected no unexpected call in this test/,
    ],
  ])('%s', async (_what, body, report) => {
    expect(await runJasmine(env => env.it('spec', wrap(body)))).toEqual([expect.stringMatching(report)]);
  });
});

describe('under Jasmine', () => {
  test('an isolated spec that takes done can call pending()', async () => {
    const reports = await runJasmine(env =>
      env.it(
        'spec',
        isolated((_done: Done) => env.pending()),
      ),
    );
    expect(reports).toEqual(['pending']);
  });

  test('a function with a fail method of its own is not taken for done', async () => {
    const helper = isolated((check: typeof assert) => check);
    let received: unknown;
    await runJasmine(env => env.it('spec', () => void (received = helper(assert))));
    expect(received).toBe(assert);
  });

  test("a wrapper gets each spec's description as its name, while that spec runs", async () => {
    const names: string[] = [];
    const body = nameRecorder(names)(() => {});
    await runJasmine(env => {
      env.it(
        'first',
        nameRecorder(names)(() => {}),
      );
      env.it('second', body);
    });
    body();
    expect(names).toEqual(['first', 'second', expect.not.stringMatching(/^second$/)]);
  });

  test('the first wrapper may be made inside a spec', async () => {
    expect(await runJasmine(env => env.it('spec', () => isolated(() => {})()))).toEqual(['passed']);
  });

  test('the patches of a spec that timed out are restored after its afterEach hooks', async () => {
    const clock = realClock();
    const seen: unknown[] = [];
    const stalling = () => {
      spyOn(clock)
        .when(c => c.now())
        .returns('patched');
      return never();
    };
    const reports = await runJasmine(env => {
      env.afterEach(() => void seen.push(clock.now()));
      env.it('stalls', isolated(stalling), 1);
      env.it('comes next', () => {});
    });
    expect(reports).toEqual([expect.stringContaining('Timeout'), 'passed']);
    expect(seen).toEqual(['patched', 'real']);
  });

  test('what a spec that timed out has started can patch no more, from a nested scope either', async () => {
    const clock = realClock();
    const patchLater = () => postponed(() => refuses(() => spyOn(clock), 'given up on this test'));
    const leftOvers: (() => Promise<unknown>)[] = [];
    const stalling = () => (leftOvers.push(patchLater(), isolated(patchLater)()), never());
    await runJasmine(env => env.it('stalls', isolated(stalling), 1));
    expect(await Promise.all(leftOvers.map(finish => finish()))).toHaveLength(2);
  });

  test.each<[string, () => void]>([
    ['passed', () => {}],
    ['failed', () => assert.fail()],
  ])('what a spec that %s in time has started can still patch', async (_how, end) => {
    const clock = realClock();
    let finish!: () => Promise<unknown>;
    const patchBriefly = () => {
      spyOn(clock)
        .when(c => c.now())
        .returns('patched');
      const during = clock.now();
      restoreAll();
      return [during, clock.now()];
    };
    await runJasmine(env =>
      env.it(
        'spec',
        isolated(() => ((finish = postponed(patchBriefly)), end())),
      ),
    );
    expect(await finish()).toEqual(['patched', 'real']);
  });
});
