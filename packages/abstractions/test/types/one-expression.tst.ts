import { double, mock, mockFunction, mockOf, type UntypedFunction } from '@semantic-mocking/abstractions';
import { expect, test } from 'tstyche';

interface Key {
  key: string;
  target: { id: string; focus(): void };
  press(times: number): boolean;
}

declare function onKey(key: Key): void;
declare function sortBy(compare: (a: string, b: string) => number): void;

test('the double of a function has its type, or that of its place', () => {
  expect(double((id: number) => String(id))).type.toBe<(id: number) => string>();
  const untyped = double();
  expect(untyped).type.toBe<UntypedFunction>();
  Object.defineProperty({}, 'match', { value: double(query => ({ query })) });
  sortBy(double());
  sortBy(double((a, b) => a.length - b.length));
  // @ts-expect-error No overload matches this call
  double<() => number>(() => 'one');
});

test('the double of an object checks its starting values', () => {
  expect(double<Key>({ target: { id: 'a' } })).type.toBe<Key>();
  onKey(double({ key: 'Tab' }));
  // @ts-expect-error Type 'number' is not assignable
  double<Key>({ key: 1 });
  // @ts-expect-error 'kee' does not exist in type
  double<Key>({ kee: 'Tab' });
  // @ts-expect-error does not satisfy the constraint
  double<Key>();
});

test('an arrangement gives the double', () => {
  expect(mock<Key>().when('press').returns(true).instance).type.toBe<Key>();
  expect(mockFunction<() => number>().when().returns(1).once().instance).type.toBe<() => number>();
  expect(mockOf(mock<Key>().instance.press).when().ignores().instance).type.toBe<Key['press']>();
});
