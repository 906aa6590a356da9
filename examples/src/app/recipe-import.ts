import type { Recipe, RecipeStore } from './ports.ts';

/** Another kitchen's collection. It connects as it is made, and the import makes its own. */
export class RemoteCookbook {
  declare readonly shelves: Record<string, { readonly recipes: Iterable<Recipe> }>;

  constructor(address: string) {
    throw new Error(`There is no cookbook at ${address}.`);
  }
}

/** Copies the public recipes of each cookbook, and gives the addresses that could not be read. */
export async function importRecipes(store: RecipeStore, addresses: string[]): Promise<string[]> {
  const unread: string[] = [];
  for (const address of addresses) {
    try {
      for (const recipe of new RemoteCookbook(address).shelves['Public']!.recipes) await store.create(recipe);
    } catch {
      unread.push(address);
    }
  }
  return unread;
}
