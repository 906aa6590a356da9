import { anyCall, arg, callStartingWith, mock } from '@semantic-mocking/abstractions';
import { expect, test } from 'tstyche';

// Signatures of the kinds that Prisma generates and that TypeORM declares.

interface User {
  id: number;
  name: string;
}

interface Query<Result> extends Promise<Result> {
  readonly [Symbol.toStringTag]: 'Query';
}
interface UserQuery<Result> extends Query<Result> {
  posts(): Query<{ title: string }[]>;
}
type Only<Given, Allowed> = { [Key in keyof Given]: Key extends keyof Allowed ? Given[Key] : never };
interface FindArgs {
  where?: Partial<User>;
  select?: { [Key in keyof User]?: true };
}
type Row<Args> = Args extends { select: infer Fields } ? Pick<User, keyof Fields & keyof User> : User;

interface Client {
  user: {
    findMany<Args extends FindArgs>(args?: Only<Args, FindArgs>): Query<Row<Args>[]>;
    findOne<Args extends FindArgs>(args: Only<Args, FindArgs>): UserQuery<Row<Args> | null>;
  };
  transaction<Queries extends Query<unknown>[]>(queries: [...Queries]): Promise<unknown[]>;
  transaction<Result>(
    work: (client: Client) => Promise<Result>,
    options?: { timeout: number },
  ): Promise<Result>;
}

interface Builder<Entity> {
  where(condition: string): this;
  getMany(): Promise<Entity[]>;
}
interface Repository<Entity> {
  save<Given extends Partial<Entity>>(entities: Given[]): Promise<(Given & Entity)[]>;
  save<Given extends Partial<Entity>>(entity: Given): Promise<Given & Entity>;
  remove(entities: Entity[]): Promise<Entity[]>;
  remove(entity: Entity): Promise<Entity>;
  builder(alias?: number): Builder<Entity>;
  transaction<Result>(work: (repository: Repository<Entity>) => Promise<Result>): Promise<Result>;
  transaction<Result>(
    level: 'serial' | 'dirty',
    work: (repository: Repository<Entity>) => Promise<Result>,
  ): Promise<Result>;
}

declare const user: User;
const client = mock<Client>();
const users = mock<Repository<User>>();

test('anyCall takes a generic method at its constraint', () => {
  const findMany = client.when(c => anyCall(c.user.findMany, args => args?.where?.id === 1));
  expect(findMany.resolves).type.toBeCallableWith([user]);
  expect(findMany.resolves).type.not.toBeCallableWith([{ id: '1', name: 'Ada' }]);
  expect(findMany.resolves).type.not.toBeCallableWith(user);
  expect(client.calls(c => anyCall(c.user.findOne))[0]!.args[0].where).type.toBe<Partial<User> | undefined>();
});

test("an async answer stands in for a client's own promise", () => {
  const findMany = client.when(c => anyCall(c.user.findMany));
  expect(findMany.calls).type.toBeCallableWith(() => Promise.resolve([user]));
  expect(findMany.calls).type.not.toBeCallableWith(() => Promise.resolve(user));
  expect(findMany.calls).type.not.toBeCallableWith(() => [user]);
  expect(users.when(u => u.builder()).calls).type.not.toBeCallableWith(() => Promise.reject(new Error()));
  users.when(u => anyCall(u.remove)).calls(removed => Promise.resolve(removed));
});

test('arg.like stands for a generic parameter, optional or not', () => {
  const findMany = client.when(c => c.user.findMany(arg.like({ where: { id: 1 } })));
  expect(findMany.resolves).type.toBeCallableWith([user]);
  expect(findMany.resolves).type.not.toBeCallableWith([1]);
  client.verify(c => c.user.findOne(arg.like({ where: { id: 1 } })));
  client.verify(c => c.user.findMany(arg.like<FindArgs>({ where: { id: 1 } })));
  // @ts-expect-error 'wher' does not exist
  client.verify(c => c.user.findMany(arg.like<FindArgs>({ wher: { id: 1 } })));
  // @ts-expect-error 'wher' does not exist
  client.verify(c => callStartingWith(c.user.findMany, arg.like({ wher: { id: 1 } })));
});

test("a transaction's work can be run, whichever overload comes first", () => {
  client.when(c => anyCall(c.transaction)).calls(work => work(client.instance));
  users.when(u => anyCall(u.transaction)).calls(work => work(users.instance));
  // @ts-expect-error is not assignable to parameter of type 'Client'
  client.when(c => anyCall(c.transaction)).calls(work => work(user));
  // @ts-expect-error is not assignable to parameter of type 'Repository<User>'
  users.when(u => anyCall(u.transaction)).calls(work => work(user));

  expect(client.when(c => anyCall(c.transaction)).returnsCallback).type.toBeCallableWith(client.instance);
  expect(client.when(c => anyCall(c.transaction)).returnsCallback).type.not.toBeCallableWith(user);
  expect(users.when(u => anyCall(u.transaction)).returnsCallback).type.toBeCallableWith(users.instance);
  expect(users.when(u => anyCall(u.transaction)).returnsCallback).type.not.toBeCallableWith();
});

test("an answer can still tell a transaction's overloads apart", () => {
  client
    .when(c => anyCall(c.transaction))
    .calls(work => (typeof work === 'function' ? work(client.instance) : Promise.all(work.slice(1))))
    .calls(work => (Array.isArray(work) ? Promise.all(work.slice(1)) : work(client.instance)));
  users
    .when(u => anyCall(u.transaction))
    .does(level => level === 'serial' || (typeof level === 'string' && level.toUpperCase()));
  expect<'serial'>().type.toBeAssignableTo(users.calls(u => anyCall(u.transaction))[0]!.args[0]);
  users.when(u => callStartingWith(u.transaction, arg.any())).returnsCallback(users.instance);
  users.when(u => callStartingWith(u.transaction, 'serial')).calls((_level, work) => work(users.instance));
});

test('anyCall can be a link of a chain', () => {
  expect(users.when(u => anyCall(u.builder).getMany()).resolves).type.toBeCallableWith([user]);
  expect(users.when(u => anyCall(u.builder).getMany()).resolves).type.not.toBeCallableWith([1]);
  expect(users.calls(u => anyCall(anyCall(u.builder).where))[0]!.args).type.toBe<[condition: string]>();
  // The arguments of the link are not taken for those of the call after it.
  expect(users.calls(u => anyCall(u.builder).where('a'))[0]!.args).type.toBe<unknown[]>();
  expect(client.when(c => anyCall(c.user.findOne).posts()).resolves).type.toBeCallableWith([{ title: 'a' }]);
  // @ts-expect-error Property 'then' does not exist
  client.when(c => anyCall(c.user.findMany).then);
  // @ts-expect-error Property 'getNone' does not exist
  users.when(u => anyCall(u.builder).getNone());
});

test('a matcher reaches the overload for one entity, past that for a list', () => {
  expect(users.when(u => u.save(arg.any())).resolves).type.toBeCallableWith(user);
  expect(users.when(u => u.save(arg.any())).resolves).type.toBeCallableWith([user]);
  expect(users.when(u => u.save(arg.like({ id: 1 }))).resolves).type.toBeCallableWith(user);
  expect(users.when(u => u.save(arg.any<User>())).resolves).type.not.toBeCallableWith([user]);
  expect(users.when(u => u.remove(arg.any<User>())).resolves).type.toBeCallableWith(user);
  expect(users.when(u => anyCall(u.remove)).resolves).type.toBeCallableWith(user, [user]);

  const one = users.when(u => u.remove(arg.like({ id: arg.is(id => id > 0) })));
  expect(one.resolves).type.toBeCallableWith(user);
  expect(one.resolves).type.not.toBeCallableWith([user]);
  const list = users.when(u => u.remove(arg.like([{ id: arg.is(id => id > 0) }])));
  expect(list.resolves).type.toBeCallableWith([user]);
  expect(list.resolves).type.not.toBeCallableWith(user);
  // @ts-expect-error 'di' does not exist
  users.when(u => u.remove(arg.like({ di: 1 })));
});
