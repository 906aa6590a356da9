import { native } from '@semantic-mocking/adapter-jest';
import { expect, test } from 'vitest';
import { UserList } from '../../src/app/user-list.ts';
import { DialogMock } from '../../src/mocks/dialog-mock.ts';
import { StorageMock } from '../../src/mocks/storage-mock.ts';

test("stubs and verifies through the engine's own API", async () => {
  const [dialog, storage, ada] = [new DialogMock(), new StorageMock(), { id: 7, name: 'Ada' }];
  native(dialog.instance.confirm).mockResolvedValueOnce(true);

  await new UserList(dialog.instance, storage.instance).remove(ada);

  storage.assert.userWasDeleted(ada);
  expect(native(storage.instance.delete).mock.calls).toEqual([[ada]]);
});
