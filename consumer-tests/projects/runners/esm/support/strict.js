import assert from 'node:assert/strict';
import { mock } from '@semantic-mocking/abstractions';

export function strictStore() {
  return mock({ name: 'Store', unarranged: 'throw' });
}

/** Makes an unexpected call and catches its error, as tested code may. */
export function swallow(store) {
  assert.throws(() => store.instance.find(1), { name: 'UnexpectedCallError' });
}

/** Runs jobs from one timer, and so in the async context of whoever started it. */
export function startWorker() {
  const jobs = [];
  const timer = setInterval(() => jobs.splice(0).forEach(job => job()), 1);
  return {
    run: job => new Promise(resolve => jobs.push(() => resolve(job()))),
    stop: () => clearInterval(timer),
  };
}
