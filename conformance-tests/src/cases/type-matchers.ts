import { arg, mock, mockFunction, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { differs, equal, matches, refuses, same, untyped } from '../support/check.ts';

class Order {
  id: number;
  customer = { name: 'Ada', city: 'Ulm' };

  constructor(id: number) {
    this.id = id;
  }
}

class RushOrder extends Order {}

export const typeMatcherCases: Case[] = [
  ...rule('M1', {
    'arg.instanceOf with fields needs both the class and the fields'() {
      const first = arg.instanceOf(Order, { id: 1, customer: { name: arg.matches(/^A/) } });
      matches(first, new Order(1));
      matches({ order: first }, { order: new RushOrder(1) });
      differs(first, new Order(2), 'arg.instanceOf(Order, { id: 1', 'at id: expected 1, got 2');
      differs(first, { id: 1, customer: { name: 'Ada' } });
      differs(first, undefined);
      matches(arg.instanceOf(TypeError, { message: 'Not a number.' }), new TypeError('Not a number.'));
      differs(arg.instanceOf(TypeError, { message: 'Not a number.' }), new RangeError('Not a number.'));
    },
    'the fields of arg.instanceOf are compared as they were, and captured only from an instance'() {
      const place = mockFunction<(order: Order) => void>({ name: 'place' });
      const order = new RushOrder(1);
      place.instance(order);
      place.instance(new Order(3));
      order.id = 2;
      place.verify(f => f(arg.instanceOf(Order, { id: 1 })), times.once);
      place.verify(f => f(arg.instanceOf(Order, { id: 2 })), times.never);
      const ids = arg.captor<number>();
      place.verify(f => f(arg.instanceOf(RushOrder, { id: ids.capture() })));
      equal(ids.values, [1]);
    },
    'arg.ofType goes by typeof'() {
      const samples = {
        string: '',
        number: NaN,
        bigint: 1n,
        boolean: false,
        symbol: Symbol('s'),
        undefined,
        object: { id: 1 },
        function: Order,
      };
      const log = mockFunction<(value: unknown) => void>({ name: 'log' });
      for (const sample of Object.values(samples)) log.instance(sample);
      for (const [name, sample] of Object.entries(samples)) {
        const found = log.calls(f => f(arg.ofType(untyped(name))));
        same(found.length, 1);
        same(found[0]!.args[0], sample);
      }
      matches(arg.ofType('object'), null);
      matches({ list: [arg.ofType('function')] }, { list: [mockFunction().instance] });
      differs(arg.ofType('number'), '1', "expected arg.ofType('number'), got '1'");
      differs(arg.ofType('string'), Object('boxed'));
    },
  }),
  ...rule('B1', {
    'a partial value in props comes back untouched'() {
      const order = { customer: { name: 'Ada' } };
      const { instance } = mock<{ order: Order }>({ props: { order } });
      same(instance.order, order);
      same(instance.order.customer.city, undefined);
    },
  }),
  ...rule('F2', {
    'arg.ofType needs a name that typeof gives'() {
      refuses(() => arg.ofType(untyped('array')), "but got 'array'", 'arg.instanceOf(Class)');
      refuses(() => arg.ofType(untyped(String)), 'needs a name that typeof gives');
    },
    'the fields of arg.instanceOf are an object'() {
      refuses(() => arg.instanceOf(Error, untyped('Busy.')), 'needs an object of fields');
      refuses(() => arg.instanceOf(Error, untyped(null)), 'but got null');
    },
  }),
];
