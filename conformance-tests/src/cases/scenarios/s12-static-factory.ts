import { arg, mock, spyOn, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { same } from '../../support/check.ts';
import { offline } from '../../support/portal.ts';

export const s12StaticFactory: Case[] = rule('S12', {
  'a static factory is replaced and verified, and all statics of a class are silenced'() {
    class Connection {
      static open(_name: string): Connection {
        return offline();
      }
      count(): number {
        return offline();
      }
    }
    class Audit {
      static enter(): void {
        offline();
      }
      static leave(): void {
        offline();
      }
    }
    function countOrders(): number {
      Audit.enter();
      const count = Connection.open('orders').count();
      Audit.leave();
      return count;
    }

    const connection = mock(Connection);
    connection.when(c => c.count()).returns(3);
    const factory = spyOn(Connection);
    factory.when(C => C.open(arg.any())).returns(connection.instance);
    const audit = spyOn(Audit, { unarranged: 'ignore' });
    same(countOrders(), 3);
    factory.verify(C => C.open('orders'), times.once);
    audit.restore();
    caught(countOrders);
  },
});
