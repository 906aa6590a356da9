import type { WizardStep } from './ports.ts';

/** Leads through steps, each of which says whether it may be left. */
export class Wizard {
  position = 0;
  readonly #steps: readonly WizardStep[];

  constructor(...steps: WizardStep[]) {
    this.#steps = steps;
  }

  next(): void {
    if (this.position < this.#steps.length - 1 && this.#steps[this.position]!.canMoveNext()) this.position++;
  }

  back(): void {
    if (this.position > 0 && this.#steps[this.position]!.canMoveBack()) this.position--;
  }
}
