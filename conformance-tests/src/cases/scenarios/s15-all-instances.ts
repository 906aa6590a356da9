import { allInstances } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal, same } from '../../support/check.ts';
import { offline } from '../../support/portal.ts';

export const s15AllInstances: Case[] = rule('S15', {
  'all instances of a class are faked, one made earlier included'() {
    class Sensor {
      read(): number {
        return offline();
      }
    }
    const indoor = new Sensor();
    const difference = (): number => indoor.read() - new Sensor().read();

    const sensors = allInstances(Sensor);
    sensors.when(s => s.read()).returns(21, 4);
    same(difference(), 17);
    equal(
      sensors.calls().map(({ thisValue }) => thisValue === indoor),
      [true, false],
    );
  },
});
