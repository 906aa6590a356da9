import {
  anyCall,
  mock,
  mockContainer,
  mockFunction,
  mockOf,
  semantic,
  SemanticMock,
  spyOn,
  spyOnModule,
  times,
  type Arrangement,
  type Mock,
} from '@semantic-mocking/abstractions';
import * as os from 'node:os';
import { expect, test } from 'tstyche';

interface User {
  id: number;
}
interface Store {
  title: string;
  find(id: number): Promise<User>;
  parse(text: string): number;
  parse(bytes: number[], radix: number): bigint;
  close?(): void;
  onError: ((error: Error) => void) | null;
  Client: new (url: string) => { send(): void };
  parent?: Store;
  // oxlint-disable-next-line typescript/no-explicit-any
  loose: any;
  'user.created'(): void;
}

const store = mock<Store>();

test('a name is typed as anyCall is', () => {
  expect(store.when('find')).type.toBe(store.when(s => anyCall(s.find)));
  expect(store.when('parse')).type.toBe(store.when(s => anyCall(s.parse)));
  expect(store.when('close')).type.toBe(store.when(s => anyCall(s.close)));
  expect(store.calls('find')).type.toBe(store.calls(s => anyCall(s.find)));
  expect(store.calls('parse')).type.toBe(store.calls(s => anyCall(s.parse)));
  expect(store.when('find')).type.toBe<Arrangement<Store, Promise<User>, [id: number]>>();
  expect(store.calls('onError')[0]!.args).type.toBe<[error: Error]>();
  expect(store.calls('Client')[0]!.args).type.toBe<[url: string]>();
  expect(store.when('find').resolves).type.not.toBeCallableWith('Ada');
});

test('a dotted name goes through properties, however many paths the type has', () => {
  expect(store.when('parent.parent.find')).type.toBe(store.when('find'));
  store.when('loose.any.thing').calls((count: number) => count);
  const page = mock<Document>();
  expect(page.calls('body.parentElement.ownerDocument.body.classList.add')[0]!.args).type.toBe<string[]>();
  mock<Record<string, () => number>>().when('anything').returns(1);
});

test('a method with one signature is typed like one with the same signature twice', () => {
  interface Twice {
    find(id: number, note?: string): Promise<User>;
    find(id: number, note?: string): Promise<User>;
  }
  const once = mock<{ find(id: number, note?: string): Promise<User> }>();
  expect(once.calls('find')).type.toBe(mock<Twice>().calls('find'));
});

test('every method that takes a selector takes a name', () => {
  store.verify('find');
  store.verify('parent.find', times.only, 'it is cached');
  store.verifyNth(-1, 'find');
  store.clearCalls('find');
  store.reset('parent.find');
  for (const name of ['find', 'close'] as const) store.verify(name, 0);
  spyOn(new Map<string, number>()).when('get').returns(1);
  spyOnModule(os).when('hostname').returns('till');
  semantic(store, {}).verify('find');
});

test('a name works in a generic vocabulary', () => {
  class Repository<Entity> extends SemanticMock<{ load(id: number): Promise<Entity> }> {
    has(entity: Entity): void {
      this.when('load').resolves(entity);
      this.verify('load', times.never);
    }
  }
  expect(new Repository<User>().calls('load')[0]!.args).type.toBe<[id: number]>();
});

test('a typo, a property and a name that is not known yet do not compile', () => {
  // @ts-expect-error There is no public member named fnid
  store.when('fnid');
  // @ts-expect-error There is no public member named prent
  store.verify('prent.find', times.never);
  // @ts-expect-error There is no public member named fnid
  store.verifyNth(1, 'parent.fnid');
  // @ts-expect-error title is no method. To select a read, write m => m.title
  store.calls('title');
  // @ts-expect-error parent.title is no method
  store.clearCalls('parent.title');
  // @ts-expect-error parent is no method
  store.reset('parent');
  // @ts-expect-error The name user.created has a dot of its own. Write m => anyCall(m['user.created'])
  store.verify('user.created');
  for (const name of ['find', 'title'] as const) {
    // @ts-expect-error title is no method
    store.verify(name);
  }
  // @ts-expect-error No overload matches this call
  store.verify(String('find'));
  // @ts-expect-error No overload matches this call
  store.verify('');
});

test('a mock of a function or of one method needs no selector', () => {
  const rate = mockFunction<{ (currency: string): number; clear(): void }>();
  expect(rate.when()).type.toBe(rate.when(f => anyCall(f)));
  rate.verify();
  rate.verify(2);
  rate.verify(times.never, 'it is cached');
  rate.verify('clear', times.never);
  mockFunction<new (url: string) => User>()
    .when()
    .calls(url => ({ id: url.length }));

  const find = mockOf(store.instance.find);
  find.when().calls(async id => ({ id }));
  find.verify(times.only);
  // @ts-expect-error is not assignable to parameter of type 'User'
  find.when().resolves('Ada');
  // @ts-expect-error No overload matches this call
  rate.verify(undefined);
});

test('a mock of an object needs one', () => {
  // @ts-expect-error A mock of an object needs a selector
  store.when();
  // @ts-expect-error A mock of an object needs a selector
  store.verify();
  // @ts-expect-error A mock of an object needs a selector
  store.verify(times.never);
});

test('a promise for what gives none says what to write', () => {
  // @ts-expect-error To arrange a method, write when('find') or when(m => m.find(1))
  store.when(s => s.find).resolves({ id: 1 });
  // @ts-expect-error To arrange a method, write when('find') or when(m => m.find(1))
  store.when(s => s.close).rejects(new Error('Busy.'));
  // @ts-expect-error Write returns(value) or throws(error)
  store.when('parse').resolves(1);
});

test("a container's value has the type of its class", () => {
  class Prices {
    vat = 19;
  }
  class Token {
    readonly description = 'token';
  }
  const mocks = mockContainer({ nested: true });
  expect(mocks.useValue(Prices, mocks.create(Prices))).type.toBe<Prices>();
  expect(mocks.useValue).type.not.toBeCallableWith(Prices, { vat: '19' });
  mocks.useValue('DRY_RUN', false);
  mocks.useValue(Symbol('port'), 80);
  mocks.useValue(new Token(), 'text');
  expect<Mock<Prices>>().type.toBe(mocks.get(Prices));
});
