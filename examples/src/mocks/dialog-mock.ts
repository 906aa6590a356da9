import { arg, BehaviourFor, SemanticMock, times } from '@semantic-mocking/abstractions';
import type { Dialog } from '../app/ports.ts';

class Arrangements extends BehaviourFor<DialogMock> {
  userConfirmsDeletion(confirms: boolean): this {
    this.mock.when(d => d.confirm(arg.matches(/^Delete /))).resolves(confirms);
    return this;
  }

  userEntersTitle(title: string): this {
    this.mock.when(d => d.prompt('Title')).resolves(title);
    return this;
  }
}

class Assertions extends BehaviourFor<DialogMock> {
  errorWasShown(about: string): this {
    this.mock.verify(d => d.showError(arg.contains(about)), times.once);
    return this;
  }

  noErrorWasShown(): this {
    this.mock.verify('showError', times.never);
    return this;
  }
}

export class DialogMock extends SemanticMock<Dialog> {
  override readonly arrange: Arrangements = new Arrangements(this);
  override readonly assert: Assertions = new Assertions(this);
}
