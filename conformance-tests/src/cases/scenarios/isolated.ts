import {
  allInstances,
  arg,
  isolated,
  mock,
  nextInstance,
  spyOn,
  times,
  wrapTest,
} from '@semantic-mocking/abstractions';
import { intercepted, withTransform } from '../../support/call-site.ts';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { equal, fails, same } from '../../support/check.ts';
import { arrangeLocations, locationNames, Portal } from './portal.ts';

function offline(): never {
  throw new Error('This needs the network.');
}

export const isolatedScenarios: Case[] = [
  ...rule('S12', {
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
  }),
  ...rule('S13', {
    'a real object runs with a private method replaced, and a method faked for one argument'() {
      class Payroll {
        pay(grade: number): number {
          return this.salary(grade) * this.exchangeRate();
        }
        salary(grade: number): number {
          return grade * 100;
        }
        private exchangeRate(): number {
          return offline();
        }
      }

      const payroll = new Payroll();
      const spy = spyOn(payroll);
      spy.when(p => p['exchangeRate']()).returns(2);
      spy.when(p => p.salary(5)).returns(1);
      equal([payroll.pay(4), payroll.pay(5), payroll.pay(6)], [800, 2, 1200]);
    },
  }),
  ...rule('S14', {
    "a method added to another type's prototype is replaced, for an object that the tested code makes"() {
      class Address {
        readonly city: string;
        constructor(city: string) {
          this.city = city;
        }
      }
      type Located = Address & { distance(): number };
      const extended: Located = Object.assign(Address.prototype, { distance: offline });
      const shipping = (city: string): number => (new Address(city) as Located).distance() / 10;

      const addresses = spyOn(extended);
      addresses
        .when(a => a.distance())
        .calls(function () {
          return this.city.length * 100;
        });
      same(shipping('Oslo'), 40);
      addresses.restore();
      caught(() => shipping('Oslo'));
    },
  }),
  ...rule('S15', {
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
  }),
  ...rule('S16', {
    "one wrapper traces a test's entry and exit, and another verifies all its mocks"() {
      const trace: string[] = [];
      const traced = wrapTest((run, { name }) => {
        trace.push(`enter ${name}`);
        try {
          return run();
        } finally {
          trace.push(`leave ${name}`);
        }
      });
      const verified = wrapTest(run => isolated(run, { verifyAll: true })());
      const greeting = (isCalled: boolean) => (): void => {
        const greeter = mock<{ greet(): string }>();
        greeter.when(g => g.greet()).returns('hello');
        if (isCalled) trace.push(greeter.instance.greet());
      };

      const mocha = { test: { title: 'greets' } };
      traced(verified(greeting(true))).call(mocha);
      fails(() => traced(verified(greeting(false))).call(mocha), 'never used');
      equal(trace, ['enter greets', 'hello', 'leave greets', 'enter greets', 'leave greets']);
    },
  }),
  ...rule('S17', {
    'two instances of a class whose constructor throws behave differently, one of them deep': () =>
      withTransform(true, () => {
        function allLocations(urls: string[]): string[] {
          return urls.flatMap(url => {
            try {
              return locationNames(new (intercepted(Portal))(url));
            } catch (error) {
              return [String(error)];
            }
          });
        }

        arrangeLocations(nextInstance(Portal), ['Oslo', 'Lima', 'Pune']);
        nextInstance(Portal)
          .when(p => p.rootWeb)
          .throws(new Error('Denied.'));
        equal(allLocations(['a', 'b', 'c']), [
          'Oslo',
          'Lima',
          'Pune',
          'Error: Denied.',
          'Error: No server at c.',
        ]);
      }),
  }),
];
