import type { Dialog, Navigation, RecipeStore } from './ports.ts';

/** The view model of the page that lists recipes. */
export class RecipeList {
  titles: string[] = [];
  hint: string | undefined;
  readonly #store: RecipeStore;
  readonly #dialog: Dialog;
  readonly #navigation: Navigation;

  constructor(store: RecipeStore, dialog: Dialog, navigation: Navigation) {
    this.#store = store;
    this.#dialog = dialog;
    this.#navigation = navigation;
  }

  async open(): Promise<void> {
    try {
      this.titles = (await this.#store.load()).map(({ title }) => title).toSorted();
      this.hint = this.titles.length === 0 ? 'Add your first recipe.' : undefined;
    } catch {
      await this.#dialog.showError('The recipes could not be loaded.');
      this.#navigation.back();
    }
  }

  async add(): Promise<void> {
    const title = (await this.#dialog.prompt('Title'))?.trim();
    if (title === undefined) return;
    if (title === '') return this.#dialog.showError('A recipe needs a title.');
    await this.#store.create({ title });
    await this.open();
  }
}
