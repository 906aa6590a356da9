import { anyCall, mock, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { same } from '../../support/check.ts';

export const s5FilledArguments: Case[] = rule('S5', {
  'a dependency fills the map it is handed, and a unit of work gives an entity its id'() {
    interface Invoice {
      id?: number;
      total: number;
    }
    interface Rates {
      fill(rates: Map<string, number>): void;
    }
    interface UnitOfWork {
      add(invoice: Invoice): Invoice;
    }
    function bill(rates: Rates, work: UnitOfWork, hours: number): string {
      const table = new Map<string, number>();
      rates.fill(table);
      const { id, total } = work.add({ total: hours * (table.get('hour') ?? 0) });
      return `#${id}: ${total}`;
    }

    const [rates, work] = [mock<Rates>(), mock<UnitOfWork>()];
    rates.when(r => anyCall(r.fill)).does(table => table.set('hour', 80));
    work.when(w => anyCall(w.add)).calls(invoice => Object.assign(invoice, { id: 12 }));
    same(bill(rates.instance, work.instance, 2), '#12: 160');
    rates.verify(r => r.fill(new Map()), times.once);
    work.verify(w => w.add({ total: 160 }), times.once);
  },
});
