import assert from 'node:assert/strict';
import { isolated } from '@semantic-mocking/abstractions';
import { testLateWork } from '../support/late-work.js';
import { LOOK_ALIKES } from '../support/rows.js';
import { startWorker, strictStore, swallow } from '../support/strict.js';

const withRow = isolated(async (_context, done) => assert.fail(`thrown by the test, ${typeof done}`));
for (const [name, filter] of LOOK_ALIKES)
  it(`the function ${name} follows the context [fails: thrown by the test]`, context =>
    withRow(context, filter));

describe('late work', () => testLateWork((title, test) => it(title, { timeout: 20 }, test)));

it(
  'starts a worker for its subtests [fails: Store.find]',
  isolated(async context => {
    const [worker, store] = [startWorker(), strictStore()];
    await context.test(
      'a subtest has it swallow a call [fails: Store.find]',
      isolated(() => worker.run(() => swallow(store))),
    );
    worker.stop();
  }),
);
