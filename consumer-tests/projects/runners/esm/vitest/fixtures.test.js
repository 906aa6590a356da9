import { isolated, wrapTest } from '@semantic-mocking/abstractions';
import { afterEach, expect, test } from 'vitest';
import { deleteEveryone, StorageMock } from '../support/storage.js';

const made = [];
const it = test.extend({
  storage: async ({ task }, use) => {
    made.push(task.name);
    await use(new StorageMock());
  },
  unused: ({ task }) => Promise.reject(new Error(`${task.name} did not ask for this fixture.`)),
});
const named = wrapTest((run, { name }) => (made.push(name), run()));

afterEach(({ task }) => expect(made.splice(0)).toEqual([task.name, task.name]));

it(
  'a wrapped test gets the fixtures that it names, and no others',
  named(
    isolated(async ({ storage }) => {
      await deleteEveryone(storage.arrange.hasUsers({ id: 1 }).instance);
      storage.assert.userWasDeleted({ id: 1 });
    }),
  ),
);

it.for([[() => 2]])(
  'so does one with a row',
  named(
    isolated(([produce], { storage }) => {
      expect([produce(), storage]).toEqual([2, expect.any(StorageMock)]);
    }),
  ),
);
