import {
  spyOnMethod,
  stubInstance,
  stubMethod,
  times,
  type MethodMock,
  type MethodSpy,
  type Mock,
} from '@semantic-mocking/abstractions';
import { expect, test } from 'tstyche';

declare class Till {
  rate: number;
  price(count: number): number;
  total(): Promise<number>;
  print?(line: string): void;
}
declare const till: Till;

test('a spy on one method has the type of that method', () => {
  const price = spyOnMethod(till, 'price');
  expect(price).type.toBe<MethodSpy<Till['price']>>();
  expect(price).type.toBeAssignableTo<MethodMock<Till['price']>>();
  expect(price.calls()[0]!.args).type.toBe<[count: number]>();
  price.when().calls(count => count * 2);
  price.verify(f => f(1), times.once);
  stubMethod(till, 'total').when().resolves(1);
  stubMethod(till, 'print').verify(f => f('Thanks'));
  // @ts-expect-error Argument of type 'string' is not assignable
  price.when().returns('one');
  // @ts-expect-error Argument of type '"prise"' is not assignable
  spyOnMethod(till, 'prise');
  // @ts-expect-error No overload matches this call
  price.verify('price');
  // @ts-expect-error The 'this' context of type
  stubMethod(till, 'rate').when();
});

test('it takes a target of a type parameter, and ends a using block', () => {
  const silence = <T extends Till>(each: T): void => stubMethod(each, 'price').verify(times.never);
  silence(till);
  using total = stubMethod(till, 'total');
  expect(total.instance).type.toBe<Till['total']>();
});

test('a stub instance is a mock of its class', () => {
  expect(stubInstance(Till)).type.toBe<Mock<Till>>();
  // @ts-expect-error Expected 1 arguments
  stubInstance(Till, { nested: true });
});
