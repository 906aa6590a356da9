import { arg, mock } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal, same } from '../../support/check.ts';

export const s9Properties: Case[] = rule('S9', {
  'a property holds what was written, its setter throws or raises an event, and uses are counted'() {
    interface Thermostat {
      target: number;
      on(name: 'change', listener: () => void): unknown;
    }
    function turnUp(thermostat: Thermostat, steps: number): string[] {
      const shown: string[] = [];
      thermostat.on('change', () => shown.push('changed'));
      try {
        for (let step = 0; step < steps; step++) thermostat.target += 1;
      } catch (error) {
        shown.push(String(error));
      }
      return shown;
    }

    const thermostat = mock<Thermostat>({ props: { target: 28 } });
    thermostat.when(t => (t.target = arg.any())).emits('change');
    thermostat.when(t => (t.target = arg.is(degrees => degrees > 30))).throws(new RangeError('too hot'));
    equal(turnUp(thermostat.instance, 5), ['changed', 'changed', 'RangeError: too hot']);
    thermostat.verify(t => t.target, 3);
    thermostat.verify(t => (t.target = arg.any()), 3);
    same(thermostat.instance.target, 30);
  },
});
