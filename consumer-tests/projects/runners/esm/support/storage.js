import { BehaviourFor, SemanticMock, times } from '@semantic-mocking/abstractions';

class Arrangements extends BehaviourFor {
  hasUsers(...users) {
    this.mock.when(s => s.list()).resolves(users);
    return this;
  }
}

class Assertions extends BehaviourFor {
  userWasDeleted(user) {
    this.mock.verify(s => s.delete(user), times.once);
    return this;
  }
}

export class StorageMock extends SemanticMock {
  arrange = new Arrangements(this);
  assert = new Assertions(this);
}

export async function deleteEveryone(storage) {
  for (const user of await storage.list()) storage.delete(user);
}
