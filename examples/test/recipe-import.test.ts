import { guardTests } from '@semantic-mocking/abstractions';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { importRecipes } from '../src/app/recipe-import.ts';
import { NextCookbookMock } from '../src/mocks/next-cookbook-mock.ts';
import { RecipeStoreMock } from '../src/mocks/recipe-store-mock.ts';

// In this file, an arrangement or a cookbook that is never used fails its test.
guardTests({ beforeEach, afterEach }, { verifyAll: true });

test('imports from the cookbooks that it makes itself, and reports the one that refuses', async () => {
  const store = new RecipeStoreMock();
  new NextCookbookMock().arrange.publishes('Soup', 'Bread', 'Pie');
  new NextCookbookMock().arrange.deniesAccess();

  const unread = await importRecipes(store.instance, ['open', 'locked']);

  store.assert.recipeWasCreated('Soup').recipeWasCreated('Bread').recipeWasCreated('Pie');
  expect(unread).toEqual(['locked']);
});
