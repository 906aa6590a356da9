// Compiled once for each way to import an adapter, with that name in place of this one.
import {
  arg,
  BehaviourFor,
  callStartingWith,
  native,
  SemanticMock,
  times,
  VerificationError,
} from '@semantic-mocking/adapter-sinon';

interface Users {
  list(): Promise<string[]>;
  delete(name: string): void;
}

class Arrangements extends BehaviourFor<UsersMock> {
  hasUsers(...names: string[]): this {
    this.mock.when(u => u.list()).resolves(names);
    // @ts-expect-error The types are real ones, and not `any`.
    this.mock.when(u => u.delete(0));
    return this;
  }
}

class Assertions extends BehaviourFor<UsersMock> {
  usersWereDeleted(count: number): this {
    this.mock.verify(u => callStartingWith(u.delete, arg.ofType('string')), times.exactly(count));
    // @ts-expect-error A name is no number.
    this.mock.calls(u => callStartingWith(u.delete, arg.ofType('number')));
    return this;
  }
}

class UsersMock extends SemanticMock<Users> {
  override readonly arrange: Arrangements = new Arrangements(this);
  override readonly assert: Assertions = new Assertions(this);
}

async function main(): Promise<void> {
  const users = new UsersMock();
  for (const name of await users.arrange.hasUsers('Ada', 'Bob').instance.list()) users.instance.delete(name);
  users.assert.usersWereDeleted(2);
  try {
    users.assert.usersWereDeleted(3);
  } catch (error) {
    if (!(error instanceof VerificationError)) throw error;
    console.log(typeof native(users.instance.delete), error.message.split('\n')[0]);
  }
}

void main();
