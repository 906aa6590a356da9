import { BehaviourFor, SemanticMock } from '@semantic-mocking/abstractions';
import type { WizardStep } from '../app/ports.ts';

/** Getters as words: `arrange.thatCan.moveNext.butCannot.moveBack`. */
class Arrangements extends BehaviourFor<StepMock> {
  #isAllowed = true;

  get thatCan(): this {
    this.#isAllowed = true;
    return this;
  }

  get thatCannot(): this {
    this.#isAllowed = false;
    return this;
  }

  get butCannot(): this {
    return this.thatCannot;
  }

  get moveNext(): this {
    this.mock.when('canMoveNext').returns(this.#isAllowed);
    return this;
  }

  get moveBack(): this {
    this.mock.when('canMoveBack').returns(this.#isAllowed);
    return this;
  }
}

export class StepMock extends SemanticMock<WizardStep> {
  override readonly arrange: Arrangements = new Arrangements(this);
}
