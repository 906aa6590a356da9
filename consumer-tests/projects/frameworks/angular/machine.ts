import os from 'node:os';
import { Component } from '@angular/core';

@Component({ selector: 'app-machine', templateUrl: './machine.html' })
export class Machine {
  readonly #sdk = os;
  name = '';

  look(): void {
    this.name = this.#sdk.hostname();
  }
}
