import { StorageMock } from '../support/storage.js';

it('deletes Ada', () => {
  const storage = new StorageMock();
  storage.instance.delete({ id: 7, name: 'Adam' });
  storage.assert.userWasDeleted({ id: 7, name: 'Ada' });
});
