import { testScenarios } from '../sources/support/scenarios.ts';

testScenarios(
  { sinon: '=sinon', '@jest/globals': 'jest expect', 'jest-mock-extended': 'mock MockProxy' },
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
      code: `it('passes', () => { const query = { exec: jest.fn(() => 1) }; strictEqual(query.exec(), 1); });
it('passes again', () => {
  const [first, second] = [{ exec: jest.fn(() => 2) }, { outer: { exec: jest.fn(() => 3) } }];
  deepStrictEqual([first.exec(), second.outer.exec()], [2, 3]);
});`,
      gives: ['const outerExecMock'],
      lacks: ['Mock2'],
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
