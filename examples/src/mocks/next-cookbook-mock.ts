import { BehaviourFor, nextInstance, SemanticMock } from '@semantic-mocking/abstractions';
import { RemoteCookbook } from '../app/recipe-import.ts';

class Arrangements extends BehaviourFor<NextCookbookMock> {
  publishes(...titles: string[]): this {
    this.mock.when(c => c.shelves['Public']!.recipes).returns(titles.map(title => ({ title })));
    return this;
  }

  deniesAccess(): this {
    this.mock.when(c => c.shelves).throws(new Error('Access denied.'));
    return this;
  }
}

/** Stands for the next cookbook that the tested code makes with `new`. */
export class NextCookbookMock extends SemanticMock<RemoteCookbook> {
  override readonly arrange: Arrangements = new Arrangements(this);

  constructor() {
    super(nextInstance(RemoteCookbook));
  }
}
