import { testScenarios } from '../sources/support/scenarios.ts';

testScenarios(
  { sinon: '=sinon', '@jest/globals': 'jest expect', 'jest-mock-extended': 'mock mockReset MockProxy' },
  {
    'one call and its arguments are one verification': {
      code: `const check = (store: MockProxy<Store>) => {
  expect(store.find).toHaveBeenCalledTimes(1);
  expect(store.find).toHaveBeenCalledWith(1, 'a');
};
it('passes', () => { const store = mock<Store>(); store.find(1, 'a'); check(store); });
it('fails for another call', () => { const store = mock<Store>(); store.find(1, 'a'); store.find(2); check(store); });
it('fails for other arguments', () => { const store = mock<Store>(); store.find(2); check(store); });`,
      gives: ["{\n  store.verify(s => s.find(1, 'a'), times.only);\n}"],
    },
    'but not across a call, a comment or two members': {
      code: `it('passes', () => {
  const store = mock<Store>();
  store.find(1, 'a');
  store.load(2);
  expect(store.find).toHaveBeenCalledTimes(1);
  store.find(2, 'a');
  expect(store.find).toHaveBeenCalledWith(2, 'a');
  expect(store.load).toHaveBeenCalledTimes(1); // cached
  expect(store.load).toHaveBeenCalledWith(2);
});`,
      lacks: ['times.only'],
    },
    'a count that is only asserted is a verification': {
      code: `import assert from 'node:assert';
const check = (send: sinon.SinonStub) => { assert.strictEqual(send.callCount, 2); assert.equal(send.withArgs(1).callCount, 0); };
it('passes', () => { const send = sinon.stub(); send(2); send(3); check(send); });
it('fails for the count', () => { const send = sinon.stub(); send(2); check(send); });
it('fails for the arguments', () => { const send = sinon.stub(); send(1, 0); send(3); check(send); });`,
      gives: ['send.verify(times.exactly(2))', 'times.never'],
    },
    'a text that fits is still checked beside an argument that does not': {
      code: `it('passes', () => {
  const till = { note(_id: number, _text: string) {} };
  const note = sinon.spy(till, 'note');
  till.note(1, 'a');
  sinon.assert.calledWithExactly(note as sinon.SinonSpy, [1].pop(), 'a');
});`,
      gives: ["arg.passed([1].pop()), 'a')"],
    },
    'a cast that the new types make needless goes': {
      code: `const till = new Till();
let price: sinon.SinonSpy;
afterEach(() => { sinon.restore(); });
it('passes', () => {
  price = sinon.spy(till, 'price');
  till.price(1);
  deepStrictEqual([price.args[0]![0] as number, price.args[0]![0] as 1], [1, 1]);
});`,
      gives: ['[0]!.args[0], ', 'args[0] as 1]'],
    },
    'a mock of a class that needs a variable is named after the class': {
      code: `const open = (till: Till) => [till.total, till.price(1)];
it('passes', () => deepStrictEqual(open(sinon.createStubInstance(Till, { price: 5, open: Promise.resolve(true) })), [7, 5]));`,
      gives: ['const tillMock = stubInstance(Till);'],
      lacks: ['callsOriginal'],
    },
    'a key with a dot is no name': {
      code: `it('passes', () => {
  const bus = mock<{ 'user.saved'(): void }>();
  bus['user.saved']();
  expect(bus['user.saved']).toHaveBeenCalled();
});`,
      gives: ["anyCall(b['user.saved'])"],
    },
    'a variable gets the one mockOf': {
      code: `it('passes', () => {
  const app = { notify: jest.fn() as (text: string) => void };
  const notify = app.notify as jest.Mock;
  app.notify('a');
  expect(notify).toHaveBeenCalled();
  notify.mockClear();
  expect(notify).not.toHaveBeenCalled();
});
it('fails', () => {
  const app = { warn: jest.fn() as (text: string) => void };
  const warn = jest.mocked(app.warn);
  expect(warn).toHaveBeenCalled();
});`,
      gives: [
        'const notify = mockOf(app.notify);',
        'notify.verify(times.never);',
        'const warn = mockOf(app.warn);',
      ],
    },
    'a new variable is named after its field, in each test alike': {
      code: `it('passes', () => { const query = { exec: jest.fn(() => 0).mockReturnValueOnce(1) }; strictEqual(query.exec(), 1); });
it('passes again', () => {
  const [first, second] = [{ exec: jest.fn(() => 0).mockReturnValueOnce(2) }, { outer: { exec: jest.fn(() => 0).mockReturnValueOnce(3) } }];
  deepStrictEqual([first.exec(), second.outer.exec()], [2, 3]);
});`,
      gives: ['const outerExecMock'],
      lacks: ['Mock2'],
    },
    'a mock that is only handed over stays where it is': {
      code: `const make = () => ({ stop: jest.fn(), twice: jest.fn((n: number) => n * 2), next: jest.fn().mockReturnValueOnce(1) });
it('passes', () => {
  const { stop, twice, next } = make();
  deepStrictEqual([stop(), twice(2), next(), next()], [undefined, 4, 1, undefined]);
  expect(twice).toHaveBeenCalledWith(2);
});
it('passes for an object', () => { const store = mock<Store>({ title: 'Shop' }); deepStrictEqual([store.title, store.find(1)], ['Shop', undefined]); });
it('fails', () => { const { stop } = make(); expect(stop).toHaveBeenCalled(); });`,
      gives: [
        'stop: double(), twice: double((n: number) => n * 2), next: mockFunction().when().returns(1).once().instance',
        "double<Store>({ title: 'Shop' })",
      ],
    },
    'an answer that cannot change is a function that gives it': {
      code: `const item = { id: 1 };
let count = 1;
it('passes', async () => {
  const api = { isOpen: jest.fn().mockReturnValue(true), load: jest.fn<() => Promise<Item>>().mockResolvedValue(item), count: jest.fn().mockReturnValue(count) };
  count++;
  deepStrictEqual([api.isOpen(), (await api.load()) === item, api.count()], [true, true, 1]);
  strictEqual(mock<Store>().find(1), undefined);
});`,
      gives: [
        'double(() => true)',
        '(() => Promise.resolve(item))',
        '.returns(count).instance',
        'double<Store>({})',
      ],
    },
    'but a function that a reset drops is an arrangement': {
      code: `it('passes', () => {
  const till = { twice: jest.fn((n: number) => n * 2) };
  till.twice.mockReset();
  strictEqual(till.twice(2), undefined);
});
it('passes through the mock around it', () => {
  const find = jest.fn(() => 'a');
  const store = mock<Store>({ find });
  mockReset(store);
  strictEqual(store.find(1), undefined);
});
it('passes for a capital letter', () => { const text = { of: jest.fn(String) }; strictEqual(text.of(1), '1'); });`,
      lacks: ['double(('],
    },
    'a variable that is mostly handed on keeps its double': {
      code: `const use = (store: Store) => store.find(1);
it('passes', () => {
  const store = mock<Store>();
  store.find.mockReturnValue('a');
  strictEqual([${Array(10).fill('use(store)').join(', ')}].join(''), 'aaaaaaaaaa');
});`,
      gives: ["mockOf(store).when('find')", '[use(store), '],
    },
    'a stub of one method needs no option, and not its name again': {
      code: `afterEach(() => { sinon.restore(); });
it('passes', () => { const till = new Till(); const price = sinon.stub(till, 'price'); price.returns(5); strictEqual(till.price(1), 5); });
it('passes with a call between', () => {
  const other = new Till();
  const cart = { get total() { return other.price(1); } };
  const price = sinon.stub(other, 'price');
  const { total } = cart;
  price.returns(5);
  strictEqual(total, undefined);
});`,
      gives: ["stubMethod(till, 'price'); price.when().returns(5);"],
      lacks: ['unarranged'],
    },
    'the variable of a spy has the type of its method': {
      code: `import os from 'node:os';
interface Printer { print?(line: string): void }
const printer: Printer = { print() {} };
const till: any = new Till();
let hostname: sinon.SinonStub;
let print: sinon.SinonStub;
let untyped: sinon.SinonSpy;
beforeEach(() => { hostname = sinon.stub(os, 'hostname'); print = sinon.stub(printer, 'print'); untyped = sinon.spy(till, 'price'); });
afterEach(() => { sinon.restore(); });
it('passes', () => {
  hostname.returns('shop');
  printer.print!(os.hostname());
  strictEqual(print.firstCall.args[0].length, 4);
  sinon.assert.notCalled(untyped);
});
it('fails', () => { till.price(1); sinon.assert.notCalled(untyped); });`,
      gives: [
        'MethodSpy<typeof os.hostname>',
        "MethodSpy<NonNullable<Printer['print']>>",
        'MethodSpy<UntypedFunction>',
        'print.calls()[0]',
      ],
    },
    'an untyped spy whose uses do not fit its method stays untyped': {
      code: `const till = new Till();
let open: sinon.SinonStub;
beforeEach(() => { open = sinon.stub(till, 'open'); });
afterEach(() => { sinon.restore(); });
it('passes', () => { open.returns('yes'); strictEqual(till.open(), 'yes'); });
it('fails', () => { till.open(); sinon.assert.calledWithExactly(open, 1); });`,
      gives: ['let open: MethodSpy<UntypedFunction>;', "open.when().returns('yes');"],
      lacks: ['anyCall', 'mockOf'],
    },
    'the first reset by name says why': {
      code: `const store = mock<Store & { limit: number }>();
store.limit = 3;
it('passes', () => {
  store.find.mockReturnValue('a');
  mockReset(store);
  deepStrictEqual([store.find(1), store.limit], [undefined, 3]);
  mockReset(store);
});`,
      gives: ["that tests assign.\n  store.reset('find');", "3]);\n  store.reset('find');"],
    },
    'a literal that lacks most of its type stays a literal': {
      code: `import type { Socket } from 'node:net';
const shut = (socket: Socket) => socket.pause().unref().setTimeout(1).resume().end();
it('passes', () => { const socket = { pause: sinon.stub() } as unknown as sinon.SinonStubbedInstance<Socket>; throws(() => shut(socket), TypeError); sinon.assert.calledOnce(socket.pause); });`,
      gives: ['{ pause: double() }'],
    },
    "a literal of a service's methods is one mock": {
      code: `const make = () => ({ find: jest.fn(() => 'a'), close: jest.fn() }) as unknown as Store;
it('passes', () => { const store = make(); strictEqual(store.find(1), 'a'); expect(store.close).not.toHaveBeenCalled(); });
it('fails', () => { const store = make(); store.close(); expect(store.close).not.toHaveBeenCalled(); });`,
      gives: ['mock<Store>('],
      lacks: ['mockFunction'],
    },
    'what only the old library needed goes': {
      code: `type Price = sinon.SinonStub;
const till = new Till();
let price: Price;

beforeEach(() => {
  price = sinon.stub(till, 'price');
});

afterEach(() => {
  sinon.restore();
});

afterAll(() => {
  sinon.resetHistory();
});

it('passes', () => { till.price(1); sinon.assert.calledOnceWithExactly(price, 1); });`,
      gives: ["afterEach(() => {\n  restoreAll();\n});\n\nit('passes'", 'times.only'],
      lacks: ['sinon', 'afterAll'],
    },
    'sinon.restore() stays for a fake clock': {
      code: `const till = new Till();
afterEach(() => { sinon.restore(); });
it('passes', () => { sinon.stub(till, 'price'); sinon.useFakeTimers({ now: 5, toFake: ['Date'] }); strictEqual(Date.now(), 5); });
it('passes after it', () => deepStrictEqual([till.price(1), Date.now() > 5], [2, true]));`,
      gives: ['sinon.restore();', 'restoreAll();'],
      stays: 1,
    },
  },
);
