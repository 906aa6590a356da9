import { testScenarios } from './support/scenarios.ts';

const EACH = `let store: MockProxy<Store>;
beforeEach(() => {
  store = mock<Store>();
});
`;

testScenarios(
  {
    '@jest/globals': 'jest expect',
    'jest-mock-extended': 'mock mockDeep mockFn mockClear mockReset captor any anyString MockProxy',
  },
  {
    'answers and assertions': {
      code: `${EACH}
it('passes', async () => {
  store.find.mockReturnValue('a');
  store.load.mockResolvedValueOnce('x').mockRejectedValue(new Error('y'));
  store.save.mockImplementation(item => item.id > 0);
  store.title = 'Shop';
  expect([store.find(1), store.find(2, 'b'), await store.load(1), store.save({ id: 1 }), store.title]).toEqual(['a', 'a', 'x', true, 'Shop']);
  await rejects(store.load(1), /y/);
  expect(store.find).toHaveBeenCalledTimes(2);
  expect(store.find).not.toHaveBeenCalledTimes(1);
  expect(store.find).toHaveBeenNthCalledWith(1, 1);
  expect(store.find).toHaveBeenLastCalledWith(expect.any(Number), anyString());
  expect(store.find).toHaveReturnedWith('a');
  expect(store.close).not.toHaveBeenCalled();
  expect([store.find.mock.calls, store.find.mock.calls[1]?.[1], store.find.mock.calls.length, store.find.mock.lastCall]).toEqual([[[1], [2, 'b']], 'b', 2, [2, 'b']]);
});
it('fails for the place', () => { store.find(1); store.find(2); expect(store.find).toHaveBeenLastCalledWith(1); });
it('fails for any call', () => { store.log(1, 2); expect(store.log).not.toHaveBeenCalled(); });
it('fails for a passed undefined', () => { store.find(1, undefined); expect(store.find).toHaveBeenCalledWith(1); });`,
      gives: [
        'let store: Mock<Store>;',
        ".resolves('x').rejects(new Error('y'));",
        "store.instance.title = 'Shop';",
        "store.verify('find', 2);",
      ],
      lacks: ['mock-extended'],
    },
    'equality ignores the class, and sees arguments as they are now': {
      code: `${EACH}
it('passes for an instance', () => { store.save(new Entity()); expect(store.save).toHaveBeenCalledWith({ id: 1, note: undefined }); });
it('fails to deny it', () => { store.save(new Entity()); expect(store.save).not.toHaveBeenCalledWith({ id: 1 }); });
it('fails after a change', () => { const item = { id: 1 }; store.save(item); item.id = 2; expect(store.save).toHaveBeenCalledWith({ id: 1 }); });`,
    },
    'Once answers queue, and outrank later answers': {
      code: `${EACH}
it('passes', () => {
  store.find.mockReturnValueOnce('a');
  for (const text of ['b', 'c']) store.find.mockReturnValueOnce(text);
  store.find.mockReturnValue('rest');
  expect([1, 1, 1, 1].map(id => store.find(id))).toEqual(['a', 'b', 'c', 'rest']);
});
it('passes for one alone', () => {
  store.save.mockReturnValueOnce(true);
  expect([store.save({ id: 1 }), store.save({ id: 1 })]).toEqual([true, undefined]);
});`,
      gives: [".returns('a').queued();", '.returns(true).once();'],
    },
    'calledWith matches by prefix': {
      code: `${EACH}
it('passes', () => {
  store.find.calledWith(any()).mockReturnValue('any');
  store.find.calledWith(1).mockReturnValueOnce('one');
  expect([store.find(1, 'more'), store.find(1), store.find(2)]).toEqual(['one', undefined, 'any']);
});`,
    },
    'a calledWith that a general answer hides is left': {
      code: `${EACH}it('passes', () => { store.find.mockReturnValue('a'); store.find.calledWith(1).mockReturnValue('b'); expect(store.find(1)).toBe('a'); });`,
      leaves: ['ignores a calledWith'],
    },
    'starting values, nested mocks and their reset': {
      code: `const store = mock<Store>({ title: 'Shop', load: jest.fn<Store['load']>().mockResolvedValue('x') });
const app = mock<App>({ store });
it('passes', async () => {
  app.name = 'written';
  expect([await app.store.load(1), app.store.title]).toEqual(['x', 'Shop']);
  expect(app.store.load).toHaveBeenCalledTimes(1);
  mockClear(app);
  expect(store.load).not.toHaveBeenCalled();
  mockReset(app);
  expect([app.name, store.load(1)]).toEqual(['written', undefined]);
});
it('passes for a partial object with a missing method', () => { expect(mock<App>({ store: { title: 'a' } }).store.find(1)).toBeUndefined(); });`,
      gives: ["mock<Store>({ props: { title: 'Shop' } });\nstore.when('load').resolves('x');"],
    },
    'a mock inside one that is left is left too': {
      code: `it('fails', () => {
  const store = mock<Store>();
  const app = mock<App & { ping(): void }>({ store });
  app.ping.mock.results.length;
  app.store.close();
  expect(store.close).not.toHaveBeenCalled();
});`,
      leaves: ['starting value of a mock that is left', 'mock.results'],
    },
    'doubles that come by way of objects, arrays and the tested code': {
      files: {
        'setup.ts': `import { jest } from '@jest/globals';
import { mock } from 'jest-mock-extended';
import type { Store } from '../shop.ts';
export class Shop { constructor(readonly store: Store, readonly onClose: () => number) {} close() { this.store.close(); this.onClose(); } }
export function setUp() { const store = mock<Store>(); const onClose = jest.fn(() => 1); return { shop: new Shop(store, onClose), store, onClose }; }
`,
      },
      code: `import { setUp } from './setup.ts';
it('passes', () => { const { shop, store, onClose } = setUp(); shop.close(); expect(store.close).toHaveBeenCalled(); expect(onClose).toHaveBeenCalled(); expect(shop.store.find).not.toHaveBeenCalled(); });
it('fails', () => { const all: MockProxy<Store>[] = [setUp().store]; for (const each of all) expect(each.close).toHaveBeenCalled(); });`,
      gives: ["mockOf(store).verify('close');", 'const all: Store[]'],
      lacks: ['jest.fn', 'mock-extended'],
    },
    'a runner still tells two doubles apart': {
      code: `it('passes', () => {
  const [a, b] = [1, 2].map(() => mock<Store>());
  const store = mock<Store>();
  expect({ all: [store], a, b }).toMatchObject({ all: [store] });
});
it('fails one step away', () => { const all = [1, 2].map(() => mock<Store>()); expect(all).toEqual([...all].reverse()); });
it('fails in part', () => { const store = mock<Store>(); expect({ store: mock<Store>() }).toMatchObject({ store }); });
it('fails directly', () => { const store = mock<Store>(); expect(mock<Store>()).toEqual(store); });
it('fails in a literal', () => { const store = mock<Store>(); expect({ store: mock<Store>() }).toEqual({ store }); });
it('fails in a variable', () => { const expected = [mock<Store>()]; expect([mock<Store>()]).toEqual(expected); });
it('fails in a matcher', () => { const store = mock<Store>(); store.log({ store: mock<Store>() }); expect(store.log).toHaveBeenCalledWith(expect.objectContaining({ store })); });`,
      gives: ['mock<Store>({ distinct: true })'],
    },
    spies: {
      code: `const till = new Till();
let price: jest.SpiedFunction<Till['price']>;
beforeEach(() => { price = jest.spyOn(till, 'price'); });
afterEach(() => jest.restoreAllMocks());
it('passes', () => {
  jest.spyOn(till, 'total', 'get').mockReturnValue(1);
  price.mockReturnValueOnce(5);
  expect([till.price(1), till.price(1), till.total]).toEqual([5, 2, 1]);
  expect(till.price).toHaveBeenCalledTimes(2);
  price.mockReset();
  expect(till.price(1)).toBeUndefined();
});
it('passes after the restore', () => { expect([till.price(1), till.total]).toEqual([2, 7]); });
it('fails', () => { expect(price).toHaveBeenCalled(); });`,
      gives: ["let price: MethodSpy<Till['price']>;", 'restoreAll();'],
    },
    'mock functions in untyped literals': {
      code: `class Shop { constructor(private deps: { find(id: number): string; log: { warn(t: string): void } }) {} run() { this.deps.log.warn(this.deps.find(1)); } }
const make = (text = 'a') => ({ find: jest.fn((_id: number) => text), log: { warn: jest.fn() } });
it('passes', () => { const deps = make(); new Shop(deps).run(); expect(deps.log.warn).toHaveBeenCalledWith('a'); const { find } = deps; expect(find).toHaveBeenCalledTimes(1); });
it('fails', () => { const deps = { ...make(), extra: 1 }; expect(deps.log.warn).toHaveBeenCalled(); });`,
      lacks: ['mockOf<'],
    },
    'a literal that is typed as mocked, and spies in a list': {
      code: `let store: jest.Mocked<Pick<Store, 'find' | 'close'>>;
const spies: jest.SpiedFunction<() => number>[] = [];
beforeEach(() => { store = { find: jest.fn(), close: jest.fn() }; spies.push(jest.spyOn(Date, 'now').mockReturnValue(1)); });
afterEach(() => { spies.splice(0).forEach(spy => spy.mockRestore()); });
it('passes', () => { store.find.mockReturnValue('a'); expect([store.find(1), Date.now()]).toEqual(['a', 1]); });
it('fails', () => { expect(store.close).toHaveBeenCalled(); });`,
      gives: ["store = mock<Pick<Store, 'find' | 'close'>>();"],
    },
    'a literal whose members are listed is left': {
      code: `it('passes', () => { const store = { find: jest.fn(), save: jest.fn(), close: jest.fn() } as unknown as jest.Mocked<Store>; expect(Object.keys(store)).toEqual(['find', 'save', 'close']); });`,
      leaves: ['listed or copied'],
    },
    'helpers that take mocks, and captors': {
      code: `function expectClosed(fn: jest.Mock | (() => void)) { expect(fn).toHaveBeenCalled(); }
function stock(store: MockProxy<Store>, text: string) { store.find.mockReturnValue(text); return store; }
it('passes', () => { const store = stock(mock<Store>(), 'a'); store.close(); expectClosed(store.close); const c = captor<number>(); store.load(4); expect(store.load).toHaveBeenCalledWith(c); expect(c.value).toBe(4); if (store) store.find.mockClear(); });
it('fails', () => { const ping = jest.fn(); expectClosed(ping); });`,
    },
    'optional spies, and methods that are replaced, detached or computed': {
      code: `let spy: jest.SpiedFunction<typeof console.warn> | undefined;
afterEach(() => spy?.mockRestore());
it('passes', () => { spy = jest.spyOn(console, 'warn').mockImplementation(() => {}); console.warn('a', 1); expect(spy).toHaveBeenCalledWith('a', 1); expect(console.warn).toHaveBeenCalledTimes(1); });
it('passes write', () => { const store = mock<Store>(); const find = jest.fn(() => 'x'); Object.assign(store, { find }); store.find(1); expect(store.find).toHaveBeenCalledTimes(1); expect(find).toHaveBeenCalledTimes(1); const m = store.close; m(); expect(m).toHaveBeenCalled(); });
it('fails each', () => { const s = mock<Store>(); s.close(); for (const k of ['find', 'close'] as const) expect(s[k]).not.toHaveBeenCalled(); });`,
      gives: ['afterEach(() => spy?.restore());'],
    },
    'JavaScript with written members, globals and constructors': {
      isComplete: true,
      isJavaScript: true,
      checksNothing: 1,
      code: `const { expect, jest } = require('@jest/globals');
class Emitter { on(f) { this.f = f; } }
describe('x', function () {
  let res;
  const Ctor = jest.fn().mockImplementation(() => ({ a: 1 }));
  beforeEach(() => { res = {}; res.status = jest.fn().mockReturnValue(res); res.json = jest.fn().mockReturnThis(); globalThis.ping = jest.fn(); });
  it('passes', () => { res.status(200).json({ a: 1 }); ping(); expect(res.status).toHaveBeenCalledWith(200); expect(ping).toBeCalled; expect(ping).toHaveBeenCalled(); expect(new Ctor().a).toBe(1); const e = new Emitter(); e.on(jest.fn()); e.f(); expect(e.f).toHaveBeenCalled(); });
  it('fails', () => { expect(res.json).toHaveBeenCalled(); });
});`,
    },
    'a spy that a later spyOn would give again is left': {
      code: `const till = new Till();
it('passes', () => { jest.spyOn(till, 'price'); till.price(1); });
it('fails for the call of the test before', () => { const price = jest.spyOn(till, 'price'); expect(price).not.toHaveBeenCalled(); });
it('passes in one test', () => { const own = new Till(); jest.spyOn(own, 'price'); own.price(1); expect(jest.spyOn(own, 'price')).toHaveBeenCalled(); });`,
      leaves: Array<string>(3).fill('may still have a spy'),
    },
    'so is a spy on what may be the same object under another name': {
      code: `class Shop { till: Till; constructor(till: Till) { this.till = till; } }
const open = (till: Till) => Reflect.construct(Shop, [till]) as Shop;
it('fails', () => { const till = new Till(); const price = jest.spyOn(till, 'price'); jest.spyOn(open(till).till, 'price').mockReturnValue(2); till.price(1); expect(price).not.toHaveBeenCalled(); });`,
      leaves: ['may still have a spy', 'may still have a spy'],
    },
    'but not spies on two objects that are made apart, or are of unrelated types': {
      code: `const list = Object.create({ price: (name: string) => name }) as { price(name: string): string };
it('passes', () => { const a = new Till(); const b = new Till(); const price = jest.spyOn(a, 'price'); jest.spyOn(b, 'price'); jest.spyOn(list, 'price'); b.price(1); list.price('a'); expect(price).not.toHaveBeenCalled(); });`,
    },
    "a spy that only an earlier one's restore ends is left": {
      code: `const till = new Till();
let price: ReturnType<typeof jest.spyOn>;
beforeEach(() => { price = jest.spyOn(till, 'price'); });
afterEach(() => { price.mockRestore(); });
it('passes', () => { jest.spyOn(till, 'price').mockReturnValue(5); expect(till.price(1)).toBe(5); });
it('passes after it', () => expect(till.price(1)).toBe(2));`,
      leaves: ['may still have a spy'],
    },
    'an assertion on a declared function is no reason to leave another mock': {
      code: `function real() {}
it('passes', () => { const ping = jest.fn(); expect(ping).not.toHaveBeenCalled(); });
it('fails', () => { expect(real).toHaveBeenCalled(); });`,
    },
    "a spy that an earlier one's restore ends in the course of the test is left": {
      code: `afterEach(() => jest.restoreAllMocks());
it('passes', () => { const till = new Till(); const price = jest.spyOn(till, 'price'); jest.spyOn(till, 'price').mockReturnValue(5); price.mockRestore(); expect(till.price(1)).toBe(2); });`,
      leaves: ['may still have a spy'],
    },
    'a restore that allows for a member without a spy leaves the spy': {
      code: `const till = new Till();
afterEach(() => { jest.mocked(till.price).mockRestore?.(); });
it('passes', () => { jest.spyOn(till, 'price').mockReturnValue(5); expect(till.price(1)).toBe(5); });
it('passes without one', () => expect(till.price(1)).toBe(2));`,
      leaves: ['also runs where there is none'],
    },
    'what only the runner can check stays with its expect': {
      code: `${EACH}
it('passes with counted assertions', () => { expect.assertions(1); expect(store.close).not.toHaveBeenCalled(); });
it('passes with the first call in a captor', () => { const id = captor<number>(); store.load(1); store.load(2); expect(store.load).toHaveBeenCalledWith(id); expect(id.value).toBe(1); });
it('fails for a computed place', () => { store.load(1); expect(store.load).toHaveBeenNthCalledWith([0].indexOf(1), 1); });
it('fails to deny the last call', () => { store.load(1); expect(store.load).not.toHaveBeenLastCalledWith(1); });`,
      gives: ["expect(store.calls('close')).toHaveLength(0);"],
    },
    'partial matchers see an argument as it is now, errors go by message, and a silenced method gives no promise':
      {
        code: `${EACH}
it('fails after a change', () => { const item = { id: 1 }; store.save(item); item.id = 2; expect(store.save).toHaveBeenCalledWith(expect.objectContaining({ id: 1 })); });
it('passes for another kind of error', () => { store.log(new TypeError('a')); expect(store.log).toHaveBeenCalledWith(new Error('a')); });
it('passes without a promise', () => { const till = new Till(); jest.spyOn(till, 'open').mockName('open'); const own = new Till(); const open = jest.spyOn(own, 'open'); open.mockReset(); expect(own.open()).toBeUndefined(); });`,
      },
    'a mock under a line that cannot be followed is left': {
      code: `it('passes with a kept expectation', () => { const ping = jest.fn(); const expectation = expect(ping); expectation.not.toHaveBeenCalled(); });`,
      leaves: ['cannot be followed'],
    },
    'a mock function that comes back out of a list': {
      code: `it('fails', () => { const ping = jest.fn(); const all = [ping]; ping(); expect(all[0]).not.toHaveBeenCalled(); });`,
      gives: ['mockOf(all[0]).verify('],
    },
    'a spy that a helper or a loop makes again is left': {
      code: `const till = new Till();
const given = (price: number) => { jest.spyOn(till, 'price').mockReturnValueOnce(price); };
afterEach(() => jest.restoreAllMocks());
it('passes with a helper', () => { given(1); given(2); expect(till.price(9)).toBe(1); });
it('passes with a loop', () => { for (const open of [false, true]) jest.spyOn(till, 'open').mockResolvedValueOnce(open); return expect(till.open()).resolves.toBe(false); });`,
      leaves: ['may still have a spy', 'may still have a spy'],
    },
    "a deep mock's uses are not taken for those of another mock": {
      code: `it('passes for the deep one', () => { const app = mockDeep<App>(); app.store.find.mockReturnValue('a'); expect(app.store.find(1)).toBe('a'); });
it('passes for the other', () => { const store = mock<Store>(); expect(store.find).not.toHaveBeenCalled(); });`,
    },
    'a spy on an instance after one on its prototype is left': {
      code: `afterEach(() => jest.restoreAllMocks());
it('passes', () => { jest.spyOn(Till.prototype, 'price'); jest.spyOn(new Till(), 'price').mockReturnValue(2); expect(new Till().price(9)).toBe(2); });`,
      leaves: ['may still have a spy', 'may still have a spy'],
    },
    'a sweep that is passed on leaves what it reaches': {
      code: `const till = new Till();
afterEach(jest.restoreAllMocks);
it('passes', () => { jest.spyOn(till, 'price').mockReturnValue(5); expect(till.price(1)).toBe(5); });
it('passes after it', () => expect(till.price(1)).toBe(2));`,
      leaves: ['restoreAllMocks in this form'],
    },
    'a spy on a double is its method': {
      code: `${EACH}it('passes', () => { const find = jest.spyOn(store, 'find').mockReturnValue('a'); expect(store.find(1)).toBe('a'); expect(find).toHaveBeenCalled(); find.mockRestore(); expect(store.find(1)).toBeUndefined(); });`,
    },
    'clearAllMocks reaches a shared mock on any engine': {
      code: `const ping = jest.fn();
beforeEach(() => { jest.clearAllMocks(); });
it('passes', () => { ping(); expect(ping).toHaveBeenCalledTimes(1); });
it('fails in the next test', () => { expect(ping).toHaveBeenCalled(); });`,
      gives: ['ping.clearCalls();'],
    },
    'a variable that is read before it is set holds the double': {
      code: `let store: MockProxy<Store>;
let seen: unknown = 0;
beforeAll(() => { seen = store; });
beforeEach(() => { store = mock<Store>(); });
it('passes', () => { expect(seen).toBeUndefined(); expect(store.close).not.toHaveBeenCalled(); });`,
      gives: ['let store: Store;'],
    },
    'module mocks and fake timers stay': {
      code: `const mockRead = jest.fn();
jest.mock('node:fs', () => ({ read: mockRead }));
jest.useFakeTimers();
it('passes', () => { const ping = mockFn<() => void>(); ping(); expect(ping).toHaveBeenCalled; expect(mockRead).not.toHaveBeenCalled(); });`,
      leaves: ['part of a mocked module'],
      stays: 2,
      checksNothing: 1,
    },
    'what has no counterpart is left': {
      code: `it('passes for a changed list', () => { const ping = jest.fn(); ping(); ping.mock.calls.pop(); expect(ping).not.toHaveBeenCalled(); });
it('passes for a list that grows', () => { const ping = jest.fn(); const { length } = [1]; const calls = ping.mock.calls; ping(); expect(calls).toHaveLength(length); });
it('passes after a restore', () => { const till = new Till(); const spy = jest.spyOn(till, 'price'); till.price(1); spy.mockRestore(); expect(spy).not.toHaveBeenCalled(); });`,
      leaves: ['Changing the recorded calls', 'kept while it grows', 'after it was restored'],
    },
    'Vitest, whose reset goes back to the implementation and whose calledWith goes by identity': {
      isComplete: true,
      code: `import { expect, vi, type Mock } from 'vitest';
import { mock } from 'vitest-mock-extended';
import type { Store } from '../shop.ts';
it('passes', () => {
  const double: Mock<(n: number) => number> = vi.fn((n: number) => n * 2);
  double.mockReturnValue(0);
  double.mockReset();
  expect(double(2)).toBe(4);
  expect(double).toHaveBeenCalledExactlyOnceWith(2);
  const [store, item] = [mock<Store>(), { id: 1 }];
  store.save.calledWith(item).mockReturnValue(true);
  expect([store.save(item), store.save({ id: 1 })]).toEqual([true, undefined]);
});
it('fails for a second call', () => { const ping = vi.fn(); ping(1); ping(2); expect(ping).toHaveBeenCalledExactlyOnceWith(1); });
`,
      gives: [
        "import { expect } from 'vitest';",
        'double.byDefault(() =>',
        'const double: Mock<(n: number) => number>',
      ],
    },
  },
);
