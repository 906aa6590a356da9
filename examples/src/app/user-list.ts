import type { Dialog, User, UserStorage } from './ports.ts';

/** The view model of the page that lists users. */
export class UserList {
  users: User[] = [];
  readonly #dialog: Dialog;
  readonly #storage: UserStorage;

  constructor(dialog: Dialog, storage: UserStorage) {
    this.#dialog = dialog;
    this.#storage = storage;
  }

  async open(): Promise<void> {
    this.users = await this.#storage.list();
  }

  async remove(user: User): Promise<void> {
    if (!(await this.#dialog.confirm(`Delete ${user.name}?`))) return;
    await this.#storage.delete(user);
    this.users = this.users.filter(({ id }) => id !== user.id);
  }
}
