import { isolated, wrapTest } from '@semantic-mocking/abstractions';
import { assertRestored, assertStopped, nextTurn, stopClock } from '../support/clock.js';
import { testLateWork } from '../support/late-work.js';
import { testRowsOf } from '../support/rows.js';
import { stalling, stallingAtFirst, TIMED_OUT } from '../support/stalling.js';
import { startWorker, strictStore, swallow } from '../support/strict.js';

const timeout = 20;

testRowsOf('it.for', (rows, title, test) => it.for(rows)(title, (row, context) => test(...row, context)));

it.for([function done() {}])(
  'it.for, a function is the row [fails: thrown by the test]',
  isolated(done => (done(), expect.fail('thrown by the test'))),
);

describe.each([
  ['it.each', (title, test) => it.each([1, 2])(title, { timeout }, test)],
  ['it.for', (title, test) => it.for([1, 2])(title, { timeout }, test)],
  ['it.concurrent.each', (title, test) => it.concurrent.each([1])(title, { timeout }, test)],
  ['retry', (title, test) => it(title, { timeout, retry: 2 }, test)],
  ['repeats', (title, test) => it(title, { timeout, repeats: 2 }, test)],
  ['it.each with retry', (title, test) => it.each([1])(title, { timeout, retry: 2 }, test)],
])('%s', (form, register) => {
  register(`${form} stalls ${TIMED_OUT}`, stalling());
  it(`${form} has left no patch`, assertRestored);
});

it(
  'a retry starts without the patches of the attempts before',
  { timeout: 250, retry: 5 },
  stallingAtFirst(2),
);

describe('concurrent rows', () => {
  let giveUp;
  const givenUp = new Promise(resolve => (giveUp = resolve));
  afterEach(giveUp);
  const names = [];
  const named = wrapTest((run, { name }) => (names.push(name), run()));

  it.concurrent.each([1])(
    'one keeps its patch when another times out',
    named(
      isolated(async () => {
        stopClock();
        await givenUp;
        await nextTurn();
        assertStopped();
      }),
    ),
  );
  it.concurrent.each([1])(
    `the other stalls ${TIMED_OUT}`,
    isolated(() => new Promise(() => {})),
    timeout,
  );
  it('neither was given the name of the other', () => expect(names.join()).not.toContain('the other'));
});

describe('late work', () => testLateWork((title, test) => it(title, test, timeout)));

describe('concurrent tests with a mock on their context', () => {
  beforeEach(context => void (context.store = strictStore()));
  let start;
  let finish;
  const started = new Promise(resolve => (start = resolve));
  const finished = new Promise(resolve => (finish = resolve));

  it.concurrent(
    'one starts a worker',
    isolated(async () => {
      const worker = startWorker();
      start(worker);
      await finished.finally(worker.stop);
    }),
  );

  it.concurrent(
    'the other has it swallow a call [fails: Store.find]',
    isolated(async ({ store }) => {
      await (await started).run(() => swallow(store));
      finish();
    }),
  );
});
