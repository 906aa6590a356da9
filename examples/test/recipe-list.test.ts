import { inOrder } from '@semantic-mocking/abstractions';
import { expect, test } from 'vitest';
import { RecipeList } from '../src/app/recipe-list.ts';
import { DialogMock } from '../src/mocks/dialog-mock.ts';
import { NavigationMock } from '../src/mocks/navigation-mock.ts';
import { RecipeStoreMock } from '../src/mocks/recipe-store-mock.ts';

function setUp() {
  const [store, dialog, navigation] = [new RecipeStoreMock(), new DialogMock(), new NavigationMock()];
  return {
    store,
    dialog,
    navigation,
    list: new RecipeList(store.instance, dialog.instance, navigation.instance),
  };
}

test('shows a hint for an empty store', async () => {
  const { store, dialog, navigation, list } = setUp();
  store.arrange.isEmpty();

  await list.open();

  expect(list.hint).toBe('Add your first recipe.');
  dialog.assert.noErrorWasShown();
  navigation.assert.stayed();
});

test('shows an error and then goes back when loading fails', async () => {
  const { store, dialog, navigation, list } = setUp();
  store.arrange.failsToLoad();

  await list.open();

  inOrder(() => {
    dialog.assert.errorWasShown('could not be loaded');
    navigation.assert.wentBack();
  });
});

test('refuses a recipe without a title', async () => {
  const { store, dialog, list } = setUp();
  store.arrange.isEmpty();
  dialog.arrange.userEntersTitle('  ');

  await list.add();

  store.assert.nothingWasCreated();
  dialog.assert.errorWasShown('needs a title');
});

test('lists a recipe that was created', async () => {
  const { store, dialog, list } = setUp();
  store.arrange.hasRecipes('Soup');
  dialog.arrange.userEntersTitle(' Bread ');

  await list.add();

  store.assert.recipeWasCreated('Bread');
  expect(list.titles).toEqual(['Bread', 'Soup']);
});
