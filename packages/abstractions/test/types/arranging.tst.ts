import { anyCall, arg, mock, mockFunction } from '@semantic-mocking/abstractions';
import { expect, test } from 'tstyche';

interface User {
  id: number;
  name: string;
  address: { city: string; zip: number };
  tags: string[];
  kind: 'admin' | 'guest';
}

interface Store {
  title: string;
  readonly version: number;
  find(id: number): User | undefined;
  load(id: number): Promise<User>;
  flush(): Promise<void>;
  close(): void;
  fail(): never;
  save(user: User, note?: string): boolean;
  tag(names: string[], extra: Set<number>): void;
  update(user?: User | null): void;
  maybeLoad?(id: number): Promise<number>;
  lazy(): number | Promise<number>;
  raw(): unknown;
  read(path: string): Uint8Array;
  read(path: string, encoding: 'utf8'): string;
  get<Value>(key: string, fallback: Value): Value;
  on(name: string, listener: (user: User) => void): void;
}

declare const user: User;
const store = mock<Store>();

test('answers have the type of the result', () => {
  expect(store.when(s => s.find(1)).returns).type.toBeCallableWith(user, undefined);
  expect(store.when(s => s.find(1)).returns).type.not.toBeCallableWith('user');
  expect(store.when(s => s.find(1)).returns).type.not.toBeCallableWith(user, 1);
  expect(store.when(s => s.title).returns).type.not.toBeCallableWith(1);
  expect(store.when(s => s.title).returns).type.not.toBeCallableWith();
  expect(store.when(s => s.close()).returns).type.toBeCallableWith();
  expect(store.when(s => s.fail()).throws).type.toBeCallableWith(new Error());
  expect(store.when(s => s.find(1)).calls).type.toBeCallableWith((id: number) => ({ ...user, id }));
  expect(store.when(s => s.find(1)).calls).type.not.toBeCallableWith(() => 'user');
});

test('resolves and rejects need a promise', () => {
  expect(store.when(s => s.load(1)).resolves).type.toBeCallableWith(user);
  expect(store.when(s => s.load(1)).resolves).type.not.toBeCallableWith(1);
  expect(store.when(s => s.load(1)).resolves).type.not.toBeCallableWith();
  expect(store.when(s => s.load(1)).returns).type.not.toBeCallableWith(user);
  expect(store.when(s => s.flush()).resolves).type.toBeCallableWith();
  expect(store.when(s => s.lazy()).resolves).type.toBeCallableWith(1);
  expect(store.when(s => s.raw()).resolves).type.toBeCallableWith(1);
  expect(store.when(s => s.find(1)).resolves).type.not.toBeCallableWith(user);
  expect(store.when(s => s.close()).resolves).type.not.toBeCallableWith();
  expect(store.when(s => s.find(1)).rejects).type.not.toBeCallableWith(new Error());
});

test('selectors are checked like any expression', () => {
  // @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'number'
  store.when(s => s.find('1'));
  // @ts-expect-error Property 'missing' does not exist
  store.verify(s => s.missing());
  // @ts-expect-error Cannot assign to 'version' because it is a read-only property
  store.verify(s => (s.version = 1));
  expect(store.verify).type.not.toBeCallableWith((s: Store) => s.close(), 'once');
});

test('overloads, generic methods and optional members need no cast', () => {
  expect(store.when(s => s.read('a')).returns).type.toBeCallableWith(new Uint8Array());
  expect(store.when(s => s.read('a', 'utf8')).returns).type.toBeCallableWith('text');
  expect(store.when(s => s.read('a', 'utf8')).returns).type.not.toBeCallableWith(new Uint8Array());
  expect(store.when(s => s.get<number>('a', arg.any())).returns).type.toBeCallableWith(1);
  expect(store.when(s => s.get<number>('a', arg.any())).returns).type.not.toBeCallableWith('1');
  expect(store.when(s => s.maybeLoad?.(1)).resolves).type.toBeCallableWith(1);
  expect(store.when(s => anyCall(s.maybeLoad)).resolves).type.toBeCallableWith(1);
  expect(store.when(s => anyCall(s.get)).returns).type.toBeCallableWith(1);
  expect(store.when(s => anyCall(s.read)).returns).type.toBeCallableWith('text', new Uint8Array());
  expect(store.calls(s => anyCall(s.read))[0]!.args[1]).type.toBe<'utf8' | undefined>();
  store
    .when(s => anyCall(s.read, path => path.endsWith('.txt')))
    .calls((path, encoding) => (encoding ? path : new Uint8Array()));
});

test('anyCall types its predicate, the callbacks and the calls', () => {
  store
    .when(s =>
      anyCall(s.save, (saved, note) => {
        expect([saved, note] as const).type.toBe<readonly [User, string | undefined]>();
        return note;
      }),
    )
    .does(saved => expect(saved).type.toBe<User>())
    .calls(function (saved) {
      expect(this).type.toBe<Store>();
      return saved.id > 0;
    });
  expect(store.when(s => anyCall(s.save)).returns).type.not.toBeCallableWith('yes');
  expect(store.when(s => anyCall(s.save)).does).type.not.toBeCallableWith((saved: string) => saved);
  expect(store.calls(s => anyCall(s.find))[0]!.args).type.toBe<[id: number]>();
  expect(anyCall).type.not.toBeCallableWith(store.instance.title);
});

test('matchers take their type from their place', () => {
  store.when(s =>
    s.save(
      arg.is(saved => {
        expect(saved).type.toBe<User>();
        return saved.tags[0]?.length;
      }),
      arg.any(),
    ),
  );
  store.when(s =>
    s.save(
      arg.like({
        address: { city: arg.matches(/^U/) },
        tags: arg.contains('a'),
        kind: arg.oneOf('admin', 'guest'),
      }),
    ),
  );
  store.when(s => s.save({ ...user, id: arg.not(1), kind: arg.not('admin'), name: arg.contains('d') }));
  store.when(s => s.update(arg.like({ id: 1 })));
  store.when(s => s.update(arg.not(null)));
  store.when(s => s.tag(arg.contains(arg.matches(/a/)), arg.contains(1)));
  store.when(s => s.on('a', arg.any()));
  // @ts-expect-error 'nmae' does not exist
  store.when(s => s.save(arg.like({ nmae: 'Ada' })));
  // @ts-expect-error Type 'string' is not assignable to type 'number
  store.when(s => s.save(arg.like({ address: { zip: '1' } })));
  // @ts-expect-error is not assignable to parameter of type 'number'
  store.when(s => s.find(arg.matches(/1/)));
  // @ts-expect-error is not assignable to parameter of type 'number'
  store.when(s => s.find(arg.instanceOf(Date)));
  // @ts-expect-error is not assignable to parameter of type
  store.when(s => s.tag(arg.contains(1), arg.any()));
  // @ts-expect-error is not assignable to parameter of type 'number'
  store.when(s => s.find(arg.captor<string>().capture()));

  expect(arg.captor<User>().last).type.toBe<User>();
});

test('a mock function keeps overloads and members', () => {
  interface Http {
    (url: string): Promise<string>;
    (config: { url: string; raw: true }): Promise<Uint8Array>;
    defaults: { timeout: number };
  }
  const http = mockFunction<Http>({ props: { defaults: { timeout: 1 } } });
  expect(http.instance).type.toBe<Http>();
  expect(http.when(h => h('/a')).resolves).type.toBeCallableWith('text');
  expect(http.when(h => h({ url: '/a', raw: true })).resolves).type.not.toBeCallableWith('text');
  expect(http.when(h => h.defaults.timeout).returns).type.toBeCallableWith(5);
  // @ts-expect-error does not satisfy the constraint
  mockFunction<Store>();
});
