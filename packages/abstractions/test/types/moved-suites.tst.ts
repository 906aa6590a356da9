import { arg, mock, mockOf, type Mock } from '@semantic-mocking/abstractions';
import { expect, test } from 'tstyche';

interface Shop {
  title: string;
  price(item: { id: number }, currency?: string): number;
}

const shop = mock<Shop>();

test('mockOf keeps the type of a double or a method', () => {
  expect(mockOf(shop.instance)).type.toBe<Mock<Shop>>();
  const price = mockOf(shop.instance.price);
  expect(price.when(f => f({ id: 1 })).returns).type.toBeCallableWith(1);
  expect(price.when(f => f({ id: 1 })).returns).type.not.toBeCallableWith('1');
  expect(price).type.not.toHaveProperty('verifyAll');
});

test('the matchers of moved suites fit any place, and deepEqual keeps its type', () => {
  expect(shop.instance.price).type.toBeCallableWith(arg.passed(), arg.omitted());
  expect(shop.instance.price).type.toBeCallableWith(arg.equivalent({ other: 1 }));
  expect(shop.instance.price).type.toBeCallableWith(arg.partial({ other: 1 }));
  expect(shop.instance.price).type.not.toBeCallableWith(arg.deepEqual({ id: '1' }));
});

test('properties takes only names of members, and queued chains', () => {
  expect(mock<Shop>).type.toBeCallableWith({ properties: ['title'], distinct: true });
  expect(mock<Shop>).type.not.toBeCallableWith({ properties: ['name'] });
  expect(shop.when(s => s.title).returns('a').queued).type.toBeCallableWith();
});
