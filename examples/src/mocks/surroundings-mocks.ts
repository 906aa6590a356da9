import * as os from 'node:os';
import {
  BehaviourFor,
  SemanticMock,
  spyOnFunction,
  spyOnModule,
  times,
} from '@semantic-mocking/abstractions';
import { hourOfDay } from '../app/greeting.ts';

class ClockArrangements extends BehaviourFor<ClockMock> {
  strikes(hour: number): this {
    this.mock.when().returns(hour);
    return this;
  }
}

/** Stands for a function that is called from inside its own file. */
export class ClockMock extends SemanticMock<typeof hourOfDay> {
  override readonly arrange: ClockArrangements = new ClockArrangements(this);

  constructor() {
    super(spyOnFunction(hourOfDay));
  }
}

class MachineArrangements extends BehaviourFor<MachineMock> {
  isCalled(name: string): this {
    this.mock.when('hostname').returns(name);
    return this;
  }
}

class MachineAssertions extends BehaviourFor<MachineMock> {
  wasNotAskedItsName(): this {
    this.mock.verify('hostname', times.never);
    return this;
  }
}

/** Stands for one of Node's modules. */
export class MachineMock extends SemanticMock<typeof os> {
  override readonly arrange: MachineArrangements = new MachineArrangements(this);
  override readonly assert: MachineAssertions = new MachineAssertions(this);

  constructor() {
    super(spyOnModule(os));
  }
}
