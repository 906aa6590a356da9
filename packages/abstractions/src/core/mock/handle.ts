import type { NextInstanceMock } from '../../contracts/mock.ts';
import { arrange } from '../arrangement/arrange.ts';
import { arrangeByDefault } from '../arrangement/defaults.ts';
import { eventOf } from '../events/event.ts';
import { blindSpotLines, blindSpotsOfMock } from '../model/blind-spots.ts';
import { verifyAgainst } from '../replay/verify-against.ts';
import { entryPoints, inLibrary } from '../runtime/boundary.ts';
import { DISPOSE, isObject } from '../runtime/builtins.ts';
import { startStackAt } from '../runtime/errors.ts';
import { startCheck, type Check } from '../runtime/running-checks.ts';
import { captureSite } from '../runtime/site.ts';
import { withSelector } from '../selection/short-forms.ts';
import { CORE } from '../values/known-objects.ts';
import { announce, countVerifications } from '../verification/blocks.ts';
import { withVerification } from '../verification/listeners.ts';
import { verifyNth } from '../verification/nth.ts';
import { unknownReadLines } from '../verification/unknown-reads.ts';
import { recordedCalls, verify, verifyNoOtherCalls, verifyObligations } from '../verification/verify.ts';
import type { MockCore } from './core.ts';
import { explainMixUps } from './mix-ups.ts';
import { tolerantFields } from './options.ts';

/** The public methods of a mock. The `Mock` contract holds their types and their documentation. */
class Handle {
  declare readonly [CORE]: () => MockCore;

  constructor(core: MockCore) {
    // Behind a function, so that printing or comparing a mock does not walk its insides.
    this[CORE] = () => core;
  }

  get instance(): object {
    const core = this[CORE]();
    return (core.instance ??= core.double.instance);
  }

  get constructorArgs(): unknown[] | undefined {
    return this[CORE]().restorable?.constructorArgs;
  }

  when(...args: unknown[]): unknown {
    return arrange(this[CORE]().double, withSelector(args)[0], this);
  }

  byDefault(arrangements: unknown): void {
    arrangeByDefault(arrangements);
  }

  verify(...args: unknown[]): void {
    const [selector, times, because] = withSelector(args);
    verify(this[CORE]().double, selector, times, because);
  }

  verifyNth(n: unknown, selector: unknown, because?: unknown): void {
    verifyNth(this[CORE]().double, n, selector, because);
  }

  verifyAgainst(real: unknown, options?: unknown): Promise<void> {
    const entry = Handle.prototype.verifyAgainst;
    const { double } = this[CORE]();
    const check: Check = { label: () => `${double.label}.verifyAgainst`, site: captureSite(entry) };
    const run = async (): Promise<void> => {
      const fields = inLibrary(entry, () => tolerantFields(options));
      const end = inLibrary(entry, () => startCheck(check));
      try {
        await verifyAgainst(double, real, fields);
      } catch (error) {
        inLibrary(run, () => error instanceof Error && startStackAt(error, check.site!));
        throw error;
      } finally {
        end();
      }
      inLibrary(run, () => countVerifications(1));
    };
    return (check.outcome = run());
  }

  verifyNoOtherCalls(): void {
    verifyNoOtherCalls(this[CORE]().double);
  }

  verifyAll(): void {
    const core = this[CORE]();
    verifyObligations(
      `every arrangement of ${core.double.label} to be used, and no unexpected call`,
      core.obligations(),
      () => [...unknownReadLines([core.double]), ...blindSpotLines(blindSpotsOfMock(core.double))],
    );
    announce(undefined);
  }

  calls(selector?: unknown): unknown {
    return recordedCalls(this[CORE]().double, selector);
  }

  event(nameOrSelector: unknown): unknown {
    return withVerification(eventOf(this[CORE]().double, nameOrSelector, 'event'));
  }

  // With a declared parameter, a runner would take a bound copy of these two for a hook that wants `done`.
  clearCalls(...[selector]: unknown[]): void {
    this[CORE]().clearCalls(selector);
  }

  reset(...[selector]: unknown[]): void {
    this[CORE]().reset(selector);
  }

  restore(): void {
    this[CORE]().restorable?.restore();
  }

  [DISPOSE](): void {
    this.restore();
  }
}

entryPoints(Handle.prototype, ['verifyAgainst']);
explainMixUps(Handle.prototype, mock => coreOf(mock)?.double);

/** The base of every mock. Its argument is internal. */
export const MockHandle = Handle as unknown as new <T>(core: object) => NextInstanceMock<T>;

export function coreOf(value: unknown): MockCore | undefined {
  return isObject(value) && CORE in value ? (value as Handle)[CORE]() : undefined;
}
