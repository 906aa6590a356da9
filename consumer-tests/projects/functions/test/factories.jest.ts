import { anyCall, times, type Mock } from '@semantic-mocking/adapter-sinon';
import { timeout, waysToRate } from '../src/checkout.js';
import { equal, test, throws } from './check.js';

// The global, since SWC hoists no `jest` that is imported.
declare const jest: { mock(path: string, factory: () => object): void };

function mockModule(name: string, options?: object): object {
  const mocked = require('@semantic-mocking/adapter-sinon').mock(options);
  Object.assign(globalThis, { [name]: mocked });
  return mocked.instance;
}
jest.mock('../src/rates.js', () => mockModule('rates'));
jest.mock('ms', () => mockModule('ms', { props: { __esModule: true } }));

const { rates, ms } = globalThis as unknown as {
  rates: Mock<typeof import('../src/rates.js')>;
  ms: Mock<{ default(text: string): number }>;
};

for (const way of ['named', 'namespace', 'import()']) {
  test(`gives an export that is not arranged: ${way}`, async () => {
    rates.reset();
    equal(await waysToRate[way]!(), undefined);
    rates.when(m => m.rate('usd')).returns(50);
    equal(await waysToRate[way]!(), 50);
    rates.verify(m => m.rate('usd'), 2);
  });
}

test('gives a default export if it says that it is an ES module', () => {
  equal(timeout(), undefined);
  throws(() => ms.verify(m => anyCall(m.default), times.never), 'VerificationError');
});

test('is still no ES module to the tested code', () => {
  equal(Reflect.get(rates.instance, '__esModule'), undefined);
});
