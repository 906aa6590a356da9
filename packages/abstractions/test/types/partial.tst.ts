import { mock, mockContainer, mockFunction, partial, spyOn } from '@semantic-mocking/abstractions';
import { expect, test } from 'tstyche';

interface User {
  id: number;
  role: 'admin' | 'guest';
  since: Date;
  address: { city: string; street: string } | null;
  orders: { id: number; total: number }[];
}

type Event = { type: 'paid'; data: { total: number; id: string } } | { type: 'lost'; data: { why: string } };

interface Query<Result> extends Promise<Result> {
  readonly [Symbol.toStringTag]: 'Query';
}
type Row<Args> = Args extends { include: unknown } ? User & { friends: User[] } : User;

declare class Users {
  owner: User;
  first(): User;
  find(id: number): Promise<User | null>;
  list(): Promise<readonly User[]>;
  save(user: User, draft?: User): void;
  read(done: (error: Error | null, user: User) => void): void;
  query<Args extends { include?: unknown }>(args: Args): Query<Row<Args> | null>;
  event(): Event & { lastResponse: { status: number } };
  anything(): unknown;
}

const users = mock<Users>();

test('it is typed by an answer', () => {
  users.when('first').returns(partial({ role: 'admin' }), partial({}));
  users.when('find').resolves(partial({ address: { city: 'Ulm' }, orders: [{ total: 1 }] }), null);
  users.when('find').resolves(partial({ address: partial({ city: 'Ulm' }) }));
  users.when('list').resolves([partial({ id: 1 })], partial([{ id: 2 }]));
  users.when('first').calls(() => partial({ id: 1 }));
  users.when('find').calls(async id => (id > 0 ? partial({ id }) : null));
  users.when('find').calls(id => Promise.resolve(partial({ id })));
  users.when('read').callsBack(null, partial({ id: 1 }));
  users.when('event').returns(partial({ type: 'paid', data: { total: 1 } }));
  users.when('anything').returns(partial({ id: 1 }));
  users.when('query').resolves(partial({ id: 1 }));
  users.when(u => u.query({ include: true })).resolves(partial({ friends: [{ id: 1 }] }));
  users.when('query').resolves(partial<User & { friends: User[] }>({ friends: [{ id: 1 }] }));
  mockFunction<() => User | undefined>()
    .when()
    .returns(partial({ id: 1 }));
});

test('it is typed by a property, a parameter, a variable or a token', () => {
  mock<Users>({ props: { owner: partial({ id: 1 }) } });
  mock(Users, { props: { owner: partial({ id: 1 }) } });
  spyOn(new Users(), { props: { owner: partial({ id: 1 }) } });
  users.instance.save(partial({ id: 1 }), partial({ id: 2 }));
  mockContainer().useValue(Users, partial({ owner: { id: 1 } }));
  const user: User = partial({ id: 1 });
  expect(partial<User | null>({ id: user.id })).type.toBe<User>();
});

test('its fields are checked at any depth, in each of those places', () => {
  // @ts-expect-error 'di' does not exist
  users.when('first').returns(partial({ di: 1 }));
  // @ts-expect-error '"root"' is not assignable
  users.when('find').resolves(partial({ role: 'root' }));
  // @ts-expect-error 'cty' does not exist
  users.when('find').resolves(partial({ address: { cty: 'Ulm' } }));
  // @ts-expect-error 'string' is not assignable to type 'number'
  users.when('list').resolves([partial({ orders: [{ total: '1' }] })]);
  // @ts-expect-error 'di' does not exist
  users.when('find').calls(async () => partial({ di: 1 }));
  // @ts-expect-error 'di' does not exist
  users.when('read').callsBack(null, partial({ di: 1 }));
  // @ts-expect-error 'why' does not exist
  users.when('event').returns(partial({ type: 'paid', data: { why: 'late' } }));
  // @ts-expect-error 'friends' does not exist
  users.when('query').resolves(partial({ friends: [] }));
  // @ts-expect-error 'di' does not exist
  mock<Users>({ props: { owner: partial({ di: 1 }) } });
  // @ts-expect-error 'di' does not exist
  mock(Users, { props: { owner: partial({ di: 1 }) } });
  // @ts-expect-error 'di' does not exist
  users.instance.save(partial({ di: 1 }));
});

test('it stands for no promise, part of a date or primitive, and for nothing without a place', () => {
  // @ts-expect-error 'id' does not exist in type 'Promise
  users.when('find').returns(partial({ id: 1 }));
  // @ts-expect-error 'id' does not exist
  users.when('query').calls(() => partial({ id: 1 }));
  // @ts-expect-error is missing the following properties from type 'Date'
  users.when('first').returns(partial({ since: { getTime: () => 1 } }));
  expect(partial<number>).type.not.toBeCallableWith(1);
  const placeless = partial({ id: 1 });
  expect(users.instance.save).type.not.toBeCallableWith(placeless);
});
