import { isolated } from '@semantic-mocking/abstractions';
import { startWorker, strictStore, swallow } from '../support/strict.js';

/** The first test starts the worker, and runs until that has made a call for the second. */
function sharingWorker(title, makeStore, outcomeOfFirst = '') {
  describe(title, () => {
    let start;
    let finish;
    const started = new Promise(resolve => (start = resolve));
    const finished = new Promise(resolve => (finish = resolve));

    it.concurrent(
      `${title}: starts the worker${outcomeOfFirst}`,
      isolated(async () => {
        const worker = startWorker();
        start(worker);
        await finished;
        worker.stop();
      }),
    );

    it.concurrent(
      `${title}: has the worker swallow a call [fails: Store.find.1. was called]`,
      isolated(async () => {
        const store = makeStore();
        const worker = await started;
        await worker.run(() => swallow(store));
        finish();
      }),
    );
  });
}

sharingWorker('on its own mock', strictStore);

const shared = strictStore();
sharingWorker(
  'on a shared mock that it arranged',
  () => (shared.when(s => s.find(2)), shared),
  ' [fails: Store.find.1. was called]',
);
