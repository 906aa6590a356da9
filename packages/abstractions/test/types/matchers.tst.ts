import { arg, mock } from '@semantic-mocking/abstractions';
import { expect, test } from 'tstyche';

interface Address {
  city: string;
  zip: number;
}

interface User {
  id: number;
  nickname?: string;
  address: Address;
  earlier: Address[];
}

class HttpError extends Error {
  status = 500;
  detail = { code: 1 };
}

interface Store {
  save(user: User): void;
  saveAll(users: User[]): void;
  find(id: number): void;
  sort(order: 'up' | 'down'): void;
  note(text?: string): void;
  each(visit: (user: User) => boolean): void;
  report(error: Error): void;
  keep(value: object): void;
  tag<Tags extends string[]>(tags?: Tags): void;
  log(value: unknown): void;
}

const store = mock<Store>();

test('inside arg.like, a predicate sees the type that the field was declared with', () => {
  store.verify(s =>
    s.save(
      arg.like({
        id: arg.is(id => expect(id).type.toBe<number>()),
        nickname: arg.is(nickname => expect(nickname).type.toBe<string | undefined>()),
        address: arg.is(address => expect(address).type.toBe<Address>()),
        earlier: [arg.is(address => expect(address).type.toBe<Address>()), { zip: arg.is(zip => zip > 0) }],
      }),
    ),
  );
  store.verify(s =>
    s.save(
      arg.like({
        id: arg.not(arg.is(id => id > 0)),
        address: arg.like({ zip: arg.is(zip => zip > 0) }),
        earlier: arg.contains(arg.is(address => address.zip > 0)),
      }),
    ),
  );
  store.verify(s => s.log(arg.like<User>({ id: arg.is(id => id > 0) })));
  store.verify(s => s.note(arg.is(text => expect(text).type.toBe<string | undefined>())));
  // @ts-expect-error Property 'length' does not exist on type 'number'
  store.verify(s => s.save(arg.like({ id: arg.is(id => id.length) })));
  // @ts-expect-error is not assignable
  store.verify(s => s.save(arg.like({ address: arg.like({ zip: '1' }) })));
});

test('arg.like needs a list for a list', () => {
  store.verify(s => s.saveAll(arg.like([{ id: 1 }])));
  store.verify(s => s.saveAll(arg.like(arg.contains(arg.like({ id: 1 })))));
  store.verify(s => s.saveAll(arg.like(arg.is(users => users.length > 0))));
  // @ts-expect-error Argument of type 'User' is not assignable to parameter of type 'User[]'
  store.verify(s => s.saveAll(arg.like({ id: 1 })));
});

test('arg.contains stands for an optional generic parameter', () => {
  store.verify(s => s.tag(arg.contains('a')));
  // @ts-expect-error is not assignable to parameter of type 'string'
  store.verify(s => s.tag(arg.contains<string[]>(1)));
});

test('a predicate keeps a type parameter', () => {
  function verify<Item>(item: Item) {
    mock<{ add(item: Item): void }>().verify(s => s.add(arg.is(added => new Set([item]).has(added))));
  }
  verify(1);
});

test('arg.instanceOf takes the fields of its class', () => {
  store.verify(s => s.report(arg.instanceOf(HttpError, { status: arg.is(status => status > 499) })));
  store.verify(s => s.report(arg.instanceOf(HttpError, { message: arg.matches(/a/), detail: { code: 1 } })));
  expect(arg.instanceOf(HttpError, { detail: {} })).type.toBe<HttpError>();
  expect(arg.instanceOf).type.not.toBeCallableWith(HttpError, { status: '500' });
  expect(arg.instanceOf).type.not.toBeCallableWith(HttpError, { detail: { code: '1' } });
  expect(arg.instanceOf).type.not.toBeCallableWith(HttpError, { state: 500 });
});

test('arg.instanceOf takes the classes of functions and primitives', () => {
  store.verify(s => s.each(arg.instanceOf(Function)));
  store.verify(s => s.find(arg.instanceOf(Number)));
  store.verify(s => s.sort(arg.instanceOf(String)));
  store.verify(s => s.save(arg.instanceOf(Object)));
  store.verify(s => s.keep(arg.instanceOf(String)));
  // @ts-expect-error is not assignable to parameter of type 'number'
  store.verify(s => s.find(arg.instanceOf(Function)));
  // @ts-expect-error is not assignable to parameter of type 'number'
  store.verify(s => s.find(arg.instanceOf(String)));
});

test('arg.ofType stands where a value of that type can', () => {
  store.verify(s => s.find(arg.ofType('number')));
  store.verify(s => s.sort(arg.ofType('string')));
  store.verify(s => s.note(arg.ofType('undefined')));
  store.verify(s => s.each(arg.ofType('function')));
  store.verify(s => s.save(arg.ofType('object')));
  store.verify(s => s.log(arg.ofType('bigint')));
  store.verify(s => s.save(arg.like({ id: arg.ofType('number'), address: arg.ofType('object') })));
  expect(arg.ofType).type.not.toBeCallableWith('array');
  // @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'number'
  store.verify(s => s.find(arg.ofType('string')));
  // @ts-expect-error is not assignable to parameter of type 'User'
  store.verify(s => s.save(arg.ofType('function')));
  // @ts-expect-error Type 'string' is not assignable
  store.verify(s => s.save(arg.like({ id: arg.ofType('string') })));
});
