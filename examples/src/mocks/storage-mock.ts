import { BehaviourFor, SemanticMock, times } from '@semantic-mocking/abstractions';
import type { User, UserStorage } from '../app/ports.ts';

class Arrangements extends BehaviourFor<StorageMock> {
  hasUsers(...users: User[]): this {
    this.mock.when('list').resolves(users);
    return this;
  }
}

class Assertions extends BehaviourFor<StorageMock> {
  userWasDeleted(user: User): this {
    this.mock.verify(s => s.delete(user), times.once);
    return this;
  }

  nobodyWasDeleted(): this {
    this.mock.verify('delete', times.never);
    return this;
  }
}

export class StorageMock extends SemanticMock<UserStorage> {
  override readonly arrange: Arrangements = new Arrangements(this);
  override readonly assert: Assertions = new Assertions(this);
}
