import assert from 'node:assert/strict';
import { isolated, mockFunction } from '@semantic-mocking/abstractions';
import { nextTurn } from './clock.js';

/** Functions that a table may hold, and that look like a runner's callback. Each gives a task's `done`. */
export const LOOK_ALIKES = Object.entries({
  done: task => task.done,
  unnamed: [task => task.done][0],
  'with fail': Object.assign(task => task.done, { fail() {} }),
  mocked: mockedFilter(),
});

function mockedFilter() {
  const filter = mockFunction({ name: 'done' });
  filter.when(f => f({ done: 'yes' })).returns('yes');
  return filter.instance;
}

/** Registers tests with `each(rows, title, test)`, which calls the test with the items of each row. */
export function testRowsOf(form, each) {
  const failing = `${form}, %s, %TEST [fails: thrown by the test]`;
  const fail = () => assert.fail('thrown by the test');
  const tests = {
    throws: (_name, _filter) => fail(),
    rejects: (_name, _filter) => nextTurn().then(fail),
    'names it done and throws': (_name, done) => (done({}), fail()),
    'names it done and rejects': (_name, done) => nextTurn().then(() => (done({}), fail())),
  };
  for (const [title, test] of Object.entries(tests))
    each(LOOK_ALIKES, failing.replace('%TEST', title), isolated(test));

  each(
    LOOK_ALIKES,
    `${form}, %s, gets the function itself`,
    isolated(async (name, done) => {
      assert.equal(done, Object.fromEntries(LOOK_ALIKES)[name]);
      assert.equal(done({ done: 'yes' }), 'yes');
    }),
  );
  each(
    [[LOOK_ALIKES[0][1]]],
    `${form}, the function is the whole row [fails: thrown by the test]`,
    isolated(done => (done({}), fail())),
  );
}

/** The same for tables whose tests may take the runner's callback after the row. */
export function testRowsWithCallbackOf(form, each) {
  const callingBack = error =>
    isolated((_name, done, finish) => {
      assert.equal(done({ done: 'yes' }), 'yes');
      setTimeout(() => finish(error));
    });
  each(LOOK_ALIKES, `${form}, %s, calls back`, callingBack());
  each(LOOK_ALIKES, `${form}, %s, calls back [fails: called back]`, callingBack(new Error('called back')));
}
