import { testScenarios } from './support/scenarios.ts';

const TEST_MODULE = {
  'testing.ts': `type Token<T> = new () => T;
type Provider = Token<object> | { provide: unknown; useValue?: unknown; useFactory?: () => unknown };
export class Mailer { deliver(_to: string): string { return 'real'; } }
export function createModule({ providers: [provider] }: { providers: Provider[] }) {
  const made = typeof provider === 'function' ? new provider() : (provider?.useValue ?? provider?.useFactory?.());
  return { get: <T>(_token: Token<T>) => made as T };
}
export const lookUp = (value: unknown) => [value][0] as Mailer;
`,
};
const NEST = "import { createModule, Mailer } from './testing.ts';\n";
const SINON = "import sinon from 'sinon';\n";
const DEEP = `interface Db { name: string; close(): void; user: { table: string; find(id: number): string; admin: { drop(): Promise<void> } } }
`;

testScenarios(
  {
    '@jest/globals': 'jest expect',
    'jest-mock-extended': 'mock mockDeep mockClear mockReset DeepMockProxy',
    '@golevelup/ts-jest': 'createMock',
  },
  {
    "a spy on a provider's mock function is that function, with its calls and answers": {
      files: TEST_MODULE,
      code: `${NEST}let mailer: Mailer;
beforeEach(() => {
  mailer = createModule({ providers: [{ provide: Mailer, useValue: { deliver: jest.fn(() => 'fake') } }] }).get(Mailer);
});
it('fails for an earlier call', () => { mailer.deliver('a'); expect(jest.spyOn(mailer, 'deliver')).not.toHaveBeenCalled(); });
it('passes', () => {
  mailer.deliver('a');
  const deliver = jest.spyOn(mailer, 'deliver').mockReturnValueOnce('once');
  expect([mailer.deliver('b'), mailer.deliver('c')]).toEqual(['once', 'fake']);
  expect(deliver).toHaveBeenCalledTimes(3);
});`,
    },
    'a shared one is cleared for the spy too, and a listed class is real': {
      files: TEST_MODULE,
      code: `${NEST}describe('faked', () => {
  const deliver = jest.fn();
  const mailer = createModule({ providers: [{ provide: Mailer, useFactory: () => ({ deliver }) }] }).get(Mailer);
  beforeEach(() => { jest.clearAllMocks(); });
  it('passes', () => { mailer.deliver('a'); expect(jest.spyOn(mailer, 'deliver')).toHaveBeenCalled(); });
  it('fails', () => expect(jest.spyOn(mailer, 'deliver')).toHaveBeenCalled());
});
it('passes for a real one', () => { const mailer = createModule({ providers: [Mailer] }).get(Mailer); mailer.deliver('a'); expect(jest.spyOn(mailer, 'deliver')).not.toHaveBeenCalled(); });
it('fails in a literal', () => { const api = { get: jest.fn() }; api.get(); expect(jest.spyOn(api, 'get')).not.toHaveBeenCalled(); });`,
    },
    'a spy on what may be a mock function is left': {
      files: TEST_MODULE,
      code: `import { lookUp } from './testing.ts';
it('fails', () => { const mailer = lookUp({ deliver: jest.fn() }); mailer.deliver('a'); expect(jest.spyOn(mailer, 'deliver')).not.toHaveBeenCalled(); });`,
      leaves: ['may be a mock function already', 'may be a mock function already'],
    },
    "a spy on another package's mock is left": {
      files: TEST_MODULE,
      code: `${NEST}it('passes', () => { const mailer: Mailer = createMock<Mailer>(); jest.spyOn(mailer, 'deliver').mockReturnValue('a'); expect(mailer.deliver('b')).toBe('a'); });
it('fails by way of a module', () => {
  const mailer = createModule({ providers: [{ provide: Mailer, useValue: createMock<Mailer>() }] }).get(Mailer);
  mailer.deliver('a');
  expect(jest.spyOn(mailer, 'deliver')).not.toHaveBeenCalled();
});`,
      leaves: ['may be a mock function already', 'may be a mock function already'],
    },
    'a member that the type lacks is not parted from its mock': {
      isComplete: true,
      code: `import { expect, vi } from 'vitest';
import { mock } from 'vitest-mock-extended';
interface Views { list(): string[] }
const make = () => { const views: Views = mock<Views>(); return { views: () => views }; };
it('passes', () => {
  const api = make();
  // @ts-expect-error
  expect(vi.mocked(api.views().gone)).not.toHaveBeenCalled();
});
it('fails', () => {
  const api = make();
  // @ts-expect-error
  expect(vi.mocked(api.views().gone)).toHaveBeenCalled();
});`,
      leaves: ['gone'],
    },
    'a constructor keeps its this': {
      isComplete: true,
      isJavaScript: true,
      code: `import { expect, vi } from 'vitest';
const make = () => { const observe = vi.fn(); return { observe, Observer: vi.fn(function (name) { this.name = name; this.observe = observe; }) }; };
it('passes', () => { const { Observer, observe } = make(); const made = new Observer('a'); made.observe(1); expect([made.name, made.other]).toEqual(['a', undefined]); expect(observe).toHaveBeenCalledWith(1); });
it('fails', () => { const { Observer, observe } = make(); new Observer().observe?.(); expect(observe).not.toHaveBeenCalled(); });
it('passes for no answer', () => { const Empty = vi.fn(); expect(new Empty().size).toBeUndefined(); });`,
    },
    'a constructor whose prototype matters is left': {
      isComplete: true,
      isJavaScript: true,
      code: `import { expect, vi } from 'vitest';
it('fails for its instances', () => { const classes = { Late: vi.fn(function () { this.by = 1; }) }; expect(new classes.Late() instanceof classes.Late).toBe(false); });
it('passes for a class', () => { const Point = vi.fn(class { x = 1; twice() { return 2; } }); expect(new Point().x).toBe(1); expect(Point).toHaveBeenCalledTimes(1); });
it('passes for a prototype', () => { const Shape = vi.fn(); Shape.prototype.area = () => 4; expect(new Shape().area()).toBe(4); });`,
      leaves: Array<string>(3).fill('its prototype'),
    },
    "ts-mockito's mocks in the parameter properties of a helper": {
      isComplete: true,
      code: `import { instance, mock, verify, when } from 'ts-mockito';
import { strictEqual } from 'node:assert';
import { Till, type Store } from '../shop.ts';
class Fixture {
  constructor(readonly store: Store, private readonly till = mock(Till)) { when(store.find(1)).thenReturn('a'); }
  sell() { instance(this.till).price(1); verify(this.till.price(1)).once(); return instance(this.store).find(1); }
}
class Closed extends Fixture { constructor(store: Store) { super(store); instance(store).close(); } }
it('passes', () => { const fixture = new Fixture(mock<Store>()); strictEqual(fixture.sell(), 'a'); verify(fixture.store.find(1)).once(); });
it('fails', () => { const store = mock<Store>(); const { store: same } = new Closed(store); verify(same.close()).never(); });`,
    },
    "Jest's and sinon's mocks in parameter properties": {
      code: `${SINON}class Holder { constructor(readonly callback: () => void) {} }
class Checks { constructor(private readonly till: sinon.SinonStubbedInstance<Till>) {} priced() { sinon.assert.calledOnce(this.till.price); } }
it('passes by way of a field', () => { const holder = new Holder(jest.fn()); holder.callback(); expect(holder.callback).toHaveBeenCalled(); });
it('fails by way of another type', () => { const holder: { callback(): void } = new Holder(jest.fn()); holder.callback(); expect(holder.callback).not.toHaveBeenCalled(); });
it('passes', () => { const till = sinon.createStubInstance(Till); till.price(1); new Checks(till).priced(); });
it('fails', () => new Checks(sinon.createStubInstance(Till)).priced());`,
    },
    "a sandbox's clock is no stub": {
      code: `${SINON}const sandbox = sinon.createSandbox();
let clock: sinon.SinonFakeTimers;
beforeEach(() => { clock = sandbox.useFakeTimers(); });
afterEach(() => { clock.restore(); sandbox.restore(); });
it('passes', () => { const ping = sandbox.stub(); setTimeout(ping, 5); clock.tick(5); clock.reset(); sinon.assert.calledOnce(ping); });
it('fails', () => { const ping = sandbox.stub(); setTimeout(ping, 5); sandbox.clock.restore(); sinon.assert.calledOnce(ping); });`,
      stays: 1,
    },
    'onCall after code that cannot call the stub': {
      code: `${SINON}class Task { resolve = () => {}; promise = new Promise<void>(resolve => { this.resolve = resolve; }); }
class Shop { constructor(readonly next: () => number) {} sell() { return this.next(); } }
let next: sinon.SinonStub<[], number>;
let shop: Shop;
beforeEach(() => { next = sinon.stub(); shop = new Shop(next); });
afterEach(() => { sinon.resetHistory(); });
it('passes', () => { next.onFirstCall().returns(1); next.onSecondCall().returns(2); deepStrictEqual([shop.sell(), shop.sell(), shop.sell()], [1, 2, undefined]); });
it('fails', () => { next.onFirstCall().returns(1).onSecondCall().returns(2); strictEqual(shop.sell(), 2); });
it('passes for a patch', () => {
  const till = new Till();
  const price = sinon.stub(till, 'price');
  const [task, error] = [new Task(), new Error('a')];
  price.onFirstCall().returns(1).onSecondCall().throws(error);
  task.resolve();
  strictEqual(till.price(0), 1);
  throws(() => till.price(0));
});`,
    },
    'onCall in a helper, before the stub is handed on': {
      code: `${SINON}let next: sinon.SinonStub<[], number>;
beforeEach(() => { next = sinon.stub(); });
function stock() { next.returns(0).onCall(0).returns(1).onCall(1).returns(2); }
const take = () => Array.from({ length: 3 }, next);
it('passes', () => { stock(); deepStrictEqual(take(), [1, 2, 0]); });
it('fails', () => { stock(); deepStrictEqual(take(), [0, 0, 0]); });`,
    },
    'onCall after a constructor that calls the stub is left': {
      code: `${SINON}class Eager { constructor(readonly next: () => number) { next(); } }
it('fails', () => { const next = sinon.stub(); const eager = new Eager(next); next.onFirstCall().returns(1); strictEqual(eager.next(), 1); });`,
      leaves: ['may have had some'],
    },
    'a deep mock is nested': {
      code: `${DEEP}let db: DeepMockProxy<Db>;
beforeEach(() => { db = mockDeep<Db>({ name: 'main' }); });
it('passes', async () => {
  db.user.find.mockReturnValueOnce('a');
  db.user.admin.drop.mockRejectedValue(new Error('no'));
  expect([db.user.find(1), db.user.find(2), db.close(), db.name, typeof db.user.table]).toEqual(['a', undefined, undefined, 'main', 'function']);
  await rejects(db.user.admin.drop(), /no/);
  expect(db.user.find).toHaveBeenLastCalledWith(2);
  expect(db.close).toHaveBeenCalledTimes(1);
  db.user.find.mockClear();
  expect([db.user.find.mock.calls.length, db.user.admin.drop.mock.calls.length]).toEqual([0, 1]);
  mockReset(db);
  expect(db.user.admin.drop()).toBeUndefined();
});
it('passes for a written value', () => { db.user.table = 'users'; expect(db.user.table).toBe('users'); });
it('passes for calledWith', () => { db.user.find.calledWith(1).mockReturnValue('a'); expect([db.user.find(1), db.user.find(2)]).toEqual(['a', undefined]); });
it('fails for a call that was kept', () => { const { user } = db; user.find(1); expect(db.user.find).not.toHaveBeenCalled(); });
it('fails after a clear', () => { db.user.find(1); mockClear(db); expect(db.user.find).toHaveBeenCalled(); });
it('fails for a call on what a call gave', () => { db.user.find(1).trim(); });`,
      gives: ['nested: true'],
    },
    'a deep mock in a context, and one with a fallback': {
      code: `${DEEP}const context = () => ({ db: mockDeep<Db>() });
it('passes', () => { const made = context(); made.db.user.find.mockReturnValue('a'); expect(made.db.user.find(1)).toBe('a'); });
it('fails', () => { const made = context(); expect(made.db.user.find).toHaveBeenCalled(); });
it('fails for the fallback', () => { mockDeep<Db>({ fallbackMockImplementation: () => { throw new Error('no'); } }).user.find(1); });`,
    },
    'a deep mock that is taken apart, constructed from or measured is left': {
      code: `${DEEP}it('passes', () => { const db = mockDeep<Db>(); const users = db.user; users.find.mockReturnValue('a'); expect(db.user.find(1)).toBe('a'); });
it('fails', () => { const sdk = mockDeep<{ Client: new () => Store }>(); new sdk.Client().close(); });
it('fails for a length', () => { const cart = mockDeep<{ order: { lines: string[] } }>(); expect(cart.order.lines.length).toBeTruthy(); });`,
      leaves: ['inside a deep mock', 'new on its member Client', 'length of its member lines'],
    },
  },
);
