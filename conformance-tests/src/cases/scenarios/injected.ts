import { anyCall, arg, BehaviourFor, mock, SemanticMock, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal, fails, same } from '../../support/check.ts';
import { arrangeLocations, locationNames, type Portal } from './portal.ts';

export const injectedScenarios: Case[] = [
  ...rule('S5', {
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
  }),
  ...rule('S6', {
    'one answer needs two arguments to agree, and another looks at the second alone'() {
      interface Carrier {
        quote(from: string, to: string): number | undefined;
      }
      const cheapest = (carrier: Carrier, from: string, targets: string[]): string[] =>
        targets.map(to => `${to}: ${carrier.quote(from, to) ?? 'no route'}`);

      const carrier = mock<Carrier>();
      carrier.when(c => anyCall(c.quote, (from, to) => from.slice(0, 2) === to.slice(0, 2))).returns(5);
      carrier.when(c => c.quote(arg.any(), arg.matches(/^US/))).returns(40);
      equal(cheapest(carrier.instance, 'DE-1', ['DE-2', 'US-1', 'FR-1']), [
        'DE-2: 5',
        'US-1: 40',
        'FR-1: no route',
      ]);
    },
  }),
  ...rule('S7', {
    'a price is asked for one item and never for another'() {
      interface Prices {
        of(item: number): number;
      }
      const total = (prices: Prices, lines: [item: number, count: number][]): number =>
        lines.reduce((sum, [item, count]) => (count === 0 ? sum : sum + count * prices.of(item)), 0);

      const prices = mock<Prices>();
      prices.when(p => p.of(123)).returns(4);
      same(
        total(prices.instance, [
          [123, 2],
          [456, 0],
        ]),
        8,
      );
      prices.verify(p => p.of(123), times.once);
      prices.verify(p => p.of(456), times.never);
      fails(() => prices.verify(p => p.of(123), times.never));
    },
  }),
  ...rule('S8', {
    async 'a callback-style read completes, and a dispatcher runs queued work at once'() {
      interface Files {
        read(path: string, done: (error: Error | null, text: string) => void): void;
      }
      interface Dispatcher {
        post(work: () => void): void;
      }
      const readTitle = (files: Files, ui: Dispatcher): Promise<string> =>
        new Promise((resolve, reject) => {
          files.read('title.txt', (error, text) =>
            error ? reject(error) : ui.post(() => resolve(text.trim())),
          );
        });

      const [files, ui] = [mock<Files>(), mock<Dispatcher>()];
      files.when(f => f.read('title.txt', arg.any())).callsBack(null, ' Report\n');
      ui.when(d => anyCall(d.post)).callsBack();
      same(await readTitle(files.instance, ui.instance), 'Report');
    },
  }),
  ...rule('S9', {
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
  }),
  ...rule('S10', {
    'an event is the act of a test and the effect of a call, and unsubscribing is checked'() {
      interface Inbox {
        onMail(listener: (subject: string) => void): () => void;
        fetch(): void;
      }
      class Badge {
        unread = 0;
        readonly close: () => void;
        constructor(inbox: Inbox) {
          this.close = inbox.onMail(() => this.unread++);
          inbox.fetch();
        }
      }
      class InboxEvents extends BehaviourFor<InboxMock> {
        mailArrives(subject: string): void {
          this.mock.mail.emit(subject);
        }
      }
      class InboxMock extends SemanticMock<Inbox> {
        readonly mail = this.event(i => i.onMail);
        override readonly raise: InboxEvents = new InboxEvents(this);
      }

      const inbox = new InboxMock();
      inbox.when(i => i.fetch()).emits(inbox.mail, 'waiting');
      const badge = new Badge(inbox.instance);
      inbox.raise.mailArrives('new');
      same(badge.unread, 2);
      badge.close();
      inbox.raise.mailArrives('unseen');
      equal([badge.unread, inbox.mail.listenerCount], [2, 0]);
    },
  }),
  ...rule('S11', {
    'three items deep in a platform API are iterated and read by field name'() {
      const portal = mock<Portal>();
      arrangeLocations(portal, ['Oslo', 'Lima', 'Pune']);
      equal(locationNames(portal.instance), ['Oslo', 'Lima', 'Pune']);
    },
    'one key of a chained dictionary answers while another throws'() {
      const portal = mock<Portal>({ unarranged: 'deep' });
      portal.when(p => p.rootWeb.lists['Locations']!.title).returns('Our offices');
      portal.when(p => p.rootWeb.lists['Salaries']).throws(new Error('denied'));
      const titleOf = (name: string): string => {
        try {
          return portal.instance.rootWeb.lists[name]!.title;
        } catch (error) {
          return String(error);
        }
      };
      equal([titleOf('Locations'), titleOf('Salaries')], ['Our offices', 'Error: denied']);
    },
  }),
];
