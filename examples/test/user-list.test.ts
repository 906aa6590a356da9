import { times } from '@semantic-mocking/abstractions';
import { expect, test } from 'vitest';
import { UserList } from '../src/app/user-list.ts';
import { DialogMock } from '../src/mocks/dialog-mock.ts';
import { StorageMock } from '../src/mocks/storage-mock.ts';

const ada = { id: 7, name: 'Ada' };
const grace = { id: 8, name: 'Grace' };

async function openList() {
  const dialog = new DialogMock();
  const storage = new StorageMock();
  storage.arrange.hasUsers(ada, grace);
  const list = new UserList(dialog.instance, storage.instance);
  await list.open();
  return { dialog, storage, list };
}

test('deletes a user once the dialog confirms', async () => {
  const { dialog, storage, list } = await openList();
  dialog.arrange.userConfirmsDeletion(true);

  await list.remove(ada);

  storage.assert.userWasDeleted(ada);
  expect(list.users).toEqual([grace]);
});

test('keeps a user when the dialog declines', async () => {
  const { dialog, storage, list } = await openList();
  dialog.arrange.userConfirmsDeletion(false);

  await list.remove(ada);

  storage.assert.nobodyWasDeleted();
  expect(list.users).toEqual([ada, grace]);
});

test('asks by name: a one-off check on the neutral mock, past the vocabulary', async () => {
  const { dialog, list } = await openList();

  await list.remove(grace);

  dialog.verify(d => d.confirm('Delete Grace?'), times.only);
});
