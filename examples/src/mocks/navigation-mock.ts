import { BehaviourFor, SemanticMock, times } from '@semantic-mocking/abstractions';
import type { Navigation } from '../app/ports.ts';

class Assertions extends BehaviourFor<NavigationMock> {
  wentBack(): this {
    this.mock.verify(n => n.back(), times.once);
    return this;
  }

  stayed(): this {
    this.mock.verifyNoOtherCalls();
    return this;
  }
}

export class NavigationMock extends SemanticMock<Navigation> {
  override readonly assert: Assertions = new Assertions(this);
}
