import { native } from '@semantic-mocking/adapter-tsmockito';
import { verify, when } from 'ts-mockito';
import { test } from 'vitest';
import { UserList } from '../../src/app/user-list.ts';
import { DialogMock } from '../../src/mocks/dialog-mock.ts';
import { StorageMock } from '../../src/mocks/storage-mock.ts';

test("stubs and verifies through the engine's own API", async () => {
  const [dialog, storage, ada] = [new DialogMock(), new StorageMock(), { id: 7, name: 'Ada' }];
  when(native(dialog.instance.confirm)('Delete Ada?')).thenResolve(true);

  await new UserList(dialog.instance, storage.instance).remove(ada);

  storage.assert.userWasDeleted(ada);
  verify(native(storage.instance.delete)(ada)).once();
});
