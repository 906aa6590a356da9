import assert from 'node:assert/strict';
import { VerificationError } from '@semantic-mocking/abstractions';
import { deleteEveryone, StorageMock } from '../support/storage.js';

it('a test that names no engine runs on the one of the set-up line', async () => {
  const storage = new StorageMock();
  await deleteEveryone(storage.arrange.hasUsers({ id: 1 }).instance);
  storage.assert.userWasDeleted({ id: 1 });
  assert.throws(() => storage.assert.userWasDeleted({ id: 2 }), VerificationError);
});
