import { BehaviourFor, SemanticMock, times } from '@semantic-mocking/abstractions';
import type { Recipe, RecipeStore } from '../app/ports.ts';

class Arrangements extends BehaviourFor<RecipeStoreMock> {
  /** Later loads also give what has been created since. */
  hasRecipes(...titles: string[]): this {
    const recipes: Recipe[] = titles.map(title => ({ title }));
    this.mock.when('load').calls(() => Promise.resolve([...recipes]));
    this.mock
      .when('create')
      .does(recipe => recipes.push(recipe))
      .resolves();
    return this;
  }

  isEmpty(): this {
    return this.hasRecipes();
  }

  failsToLoad(): this {
    this.mock.when('load').rejects(new Error('The disk is gone.'));
    return this;
  }
}

class Assertions extends BehaviourFor<RecipeStoreMock> {
  recipeWasCreated(title: string): this {
    this.mock.verify(s => s.create({ title }), times.once);
    return this;
  }

  nothingWasCreated(): this {
    this.mock.verify('create', times.never);
    return this;
  }
}

export class RecipeStoreMock extends SemanticMock<RecipeStore> {
  override readonly arrange: Arrangements = new Arrangements(this);
  override readonly assert: Assertions = new Assertions(this);
}
