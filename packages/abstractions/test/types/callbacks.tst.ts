import type * as fs from 'node:fs';
import {
  anyCall,
  arg,
  callStartingWith,
  mock,
  type AnyCall,
  type Arrangement,
} from '@semantic-mocking/abstractions';
import { expect, test } from 'tstyche';

interface User {
  id: number;
}

interface Service {
  each(visit: (user: User) => void): void;
  read(path: string, done: (error: Error | null, text: string) => void): void;
  either(succeed: (user: User) => void, fail: (code: number) => void): void;
  perhaps(succeed: (user: User) => void, fail?: (code: number) => void): void;
  later(run: () => void, delay: number, options?: { repeat?: boolean }): void;
  log(...values: unknown[]): void;
  find(id: number, user: User, note?: string): string;
  parse(format: 'json', text: string): object;
  parse(format: 'number', text: string, radix: number): number;
  status(code: number): this;
  next(): Service | undefined;
  load(): Promise<Service>;
  raw(): unknown;
}

declare const user: User;
const service = mock<Service>();

test("after anyCall, callsBack and returnsCallback take the callback's parameters", () => {
  const each = service.when(s => anyCall(s.each));
  expect(each.callsBack).type.toBeCallableWith(user);
  expect(each.callsBack).type.not.toBeCallableWith(42);
  expect(each.callsBack).type.not.toBeCallableWith();
  expect(each.returnsCallback).type.toBeCallableWith(user);
  expect(each.returnsCallback).type.not.toBeCallableWith(42);
  expect(service.when(s => anyCall(s.find)).callsBack).type.not.toBeCallableWith();
  expect(service.when(s => anyCall(s.log)).callsBack).type.toBeCallableWith(1, 'two');
  expect(service.when(s => s.each(arg.any())).callsBack).type.toBeCallableWith(user);
});

test('the callback is the last argument that can be a function', () => {
  expect(service.when(s => anyCall(s.either)).callsBack).type.toBeCallableWith(404);
  expect(service.when(s => anyCall(s.either)).callsBack).type.not.toBeCallableWith(user);
  expect(service.when(s => anyCall(s.perhaps)).callsBack).type.toBeCallableWith(404);
  expect(service.when(s => anyCall(s.perhaps)).callsBack).type.toBeCallableWith(user);
  expect(service.when(s => anyCall(s.perhaps)).callsBack).type.not.toBeCallableWith('404');
  expect(service.when(s => anyCall(s.later)).callsBack).type.toBeCallableWith();
  expect(service.when(s => anyCall(s.later)).callsBack).type.not.toBeCallableWith(1);
});

test('an error needs no result beside it', () => {
  const read = service.when(s => anyCall(s.read));
  expect(read.callsBack).type.toBeCallableWith(null, 'text');
  expect(read.callsBack).type.toBeCallableWith(new Error());
  expect(read.callsBack).type.toBeCallableWith(null);
  expect(read.callsBack).type.not.toBeCallableWith('text');
  expect(read.callsBack).type.not.toBeCallableWith(new Error(), 1);
  const readFile = mock<typeof fs>().when(f => anyCall(f.readFile));
  expect(readFile.callsBack).type.toBeCallableWith(null, 'text');
  expect(readFile.callsBack).type.toBeCallableWith(new Error());
  expect(readFile.callsBack).type.not.toBeCallableWith(null, 1);
});

test('a type parameter may stand in the callback, before it or after it', () => {
  function arrange<Item>(item: Item) {
    const items = mock<{
      get(done: (item: Item) => void): void;
      put(item: Item, done: (count: number) => void): void;
      watch(listener: (count: number) => void, context: Item): void;
    }>();
    items.when(i => anyCall(i.get)).callsBack(item);
    items.when(i => anyCall(i.put)).callsBack(1);
    items.when(i => anyCall(i.watch)).callsBack(1);
    expect(items.when(i => anyCall(i.put)).callsBack).type.not.toBeCallableWith(item);
  }
  arrange(user);
});

test('arrangements and selectors fit the types that a helper declares for them', () => {
  expect(service.when(s => anyCall(s.read))).type.toBeAssignableTo<Arrangement<Service, void>>();
  expect((s: Service) => anyCall(s.status)).type.toBeAssignableTo<
    (s: Service) => AnyCall<[number], Service>
  >();
});

test('returnsThis needs a result that can be an object', () => {
  service
    .when(s => s.status(200))
    .returnsThis()
    .once();
  service.when(s => anyCall(s.next)).returnsThis();
  service.when(s => s.raw()).returnsThis();
  // @ts-expect-error The 'this' context
  service.when(s => anyCall(s.find)).returnsThis();
  // @ts-expect-error The 'this' context
  service.when(s => anyCall(s.each)).returnsThis();
  // @ts-expect-error The 'this' context
  service.when(s => s.load()).returnsThis();
});

test('callStartingWith checks the leading arguments, and types what follows', () => {
  service
    .when(s => callStartingWith(s.find, 1))
    .calls((id, found, note) => {
      expect([id, found, note] as const).type.toBe<readonly [number, User, string | undefined]>();
      return 'found';
    });
  service.verify(s =>
    callStartingWith(
      s.find,
      arg.is(id => id > 0),
      arg.like({ id: arg.is((id: number) => id > 0) }),
    ),
  );
  service.verify(s => callStartingWith(s.find, arg.any(), user, arg.matches(/a/)));
  service.verify(s => callStartingWith(s.log, 1, 'two'));
  expect(service.calls(s => callStartingWith(s.read, 'a'))[0]!.args[0]).type.toBe<string>();
  expect(service.when(s => callStartingWith(s.read, 'a')).callsBack).type.not.toBeCallableWith(42);
  expect(service.when(s => callStartingWith(s.status, 1).find(1, user)).returns).type.toBeCallableWith('a');

  const { find } = service.instance;
  expect(callStartingWith).type.toBeCallableWith(find, 1, user);
  expect(callStartingWith).type.not.toBeCallableWith(find, '1');
  expect(callStartingWith).type.not.toBeCallableWith(find, undefined);
  expect(callStartingWith).type.not.toBeCallableWith(find, 1, { id: '1' });
  expect(callStartingWith).type.not.toBeCallableWith(find, 1, user, 'note', 'more');
  expect(callStartingWith).type.not.toBeCallableWith('find', 1);
  // @ts-expect-error is not assignable
  service.verify(s => callStartingWith(s.find, 1, arg.like({ id: '1' })));
});

test('callStartingWith keeps the overloads that can start so', () => {
  const number = service.when(s => callStartingWith(s.parse, 'number'));
  number.calls((_format, text, radix) => Number.parseInt(text, radix));
  expect(number.returns).type.not.toBeCallableWith({});
  expect(service.when(s => callStartingWith(s.parse, 'json')).returns).type.not.toBeCallableWith(1);
  expect(service.when(s => callStartingWith(s.parse, arg.any(), '1')).returns).type.toBeCallableWith(1, {});
});
