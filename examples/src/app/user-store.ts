import type { User, UserStorage } from './ports.ts';

/** Users by their id. The list page needs only a part of it. */
export interface UserStore extends UserStorage {
  find(id: number): Promise<User | undefined>;
}

/** The real store. It runs in process, so a test can hold the mock against it. */
export class MemoryUserStore implements UserStore {
  readonly #users: Map<number, User>;

  constructor(users: readonly User[]) {
    this.#users = new Map(users.map(user => [user.id, user]));
  }

  list(): Promise<User[]> {
    return Promise.resolve([...this.#users.values()]);
  }

  find(id: number): Promise<User | undefined> {
    return Promise.resolve(this.#users.get(id));
  }

  delete({ id }: User): Promise<void> {
    return this.#users.delete(id)
      ? Promise.resolve()
      : Promise.reject(new RangeError(`There is no user ${id}.`));
  }
}
