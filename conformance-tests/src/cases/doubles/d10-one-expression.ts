import { allInstances, double, mockFunction, mockOf, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal, fails, refuses, same, untyped } from '../../support/check.ts';
import { mockStore, type Store } from '../../support/domain.ts';

class Sundial {
  now(): number {
    return 1;
  }
}

export const d10OneExpression: Case[] = rule('D10', {
  'the double of a function runs it, with the receiver, and records the call'() {
    const till = {
      rate: 2,
      price: double<(count: number) => number>(function (this: { rate: number }, count) {
        return this.rate * count;
      }),
    };
    same(till.price(3), 6);
    mockOf(till.price).verify(price => price(3), times.only);
    fails(() => mockOf(till.price).verify(price => price(4)));
  },
  'its function loses to arrangements, outlasts a reset and needs no use'() {
    const next = double((id: number) => id + 1);
    mockOf<unknown>(next).verifyAll();
    mockOf(next)
      .when(f => f(1))
      .returns(0);
    equal([next(1), next(2)], [0, 3]);
    mockOf(next).reset();
    same(next(1), 2);
  },
  'without an argument it is a function that gives undefined'() {
    const stop = double();
    fails(() => mockOf(stop).verify());
    same(stop(), undefined);
    mockOf(stop).verify(times.once);
  },
  'it has the members of a function, and no others'() {
    const add = double((a: number, b: number) => a + b);
    same(Reflect.get(add, 'cancel'), undefined);
    equal([add.call(null, 1, 2), add.bind(null, 3)(4)], [3, 7]);
    mockOf(add).verify(times.exactly(2));
  },
  'the double of an object starts with the values, and mocks the rest'() {
    const store = double<Store>({ title: 'Shop', owner: undefined });
    equal([store.title, store.owner, store.find(1)], ['Shop', undefined, undefined]);
    mockOf(store).verify(s => s.find(1), times.only);
    fails(() => mockOf(store).verify('close'));
  },
  'double refuses a class, an instance and a primitive'() {
    for (const given of [Sundial, new Sundial(), 'now', null])
      refuses(() => double(untyped(given)), 'double needs a function to run', 'mock(Class).instance');
  },
  'an arrangement gives the double of its mock'() {
    const store = mockStore();
    same(store.when('find').returns('one').instance, store.instance);
    const next = mockFunction<() => number>().when().returns(1).once().instance;
    equal([next(), next()], [1, undefined]);
    same(mockOf(store.instance.close).when().ignores().instance, store.instance.close);
    const sundials = allInstances(Sundial);
    same(sundials.when('now').returns(2).instance, sundials.instance);
  },
});
