import { anyCall, spyOnFunction, times, type Mock } from '@semantic-mocking/adapter-sinon';
import { Badge } from '../src/badge.js';
import { fees, timeout, waysToRate } from '../src/checkout.js';
import { equal, test, throws } from './check.js';

// The global, since SWC hoists no `jest` that is imported.
declare const jest: {
  mock(path: string, factory: () => object): void;
  requireMock(path: string): Record<'mocked', Mock<typeof import('../src/rates.js')>>;
  resetModules(): void;
};

jest.mock('../src/rates.js', () => {
  const mocked = require('@semantic-mocking/adapter-sinon').mock();
  Object.assign(globalThis, { mocked });
  return mocked.instance;
});
const { mocked: rates } = globalThis as unknown as ReturnType<typeof jest.requireMock>;

for (const way of ['named', 'namespace', 'import()']) {
  test(`gives an export that is not arranged: ${way}`, async () => {
    rates.reset();
    equal(await waysToRate[way]!(), undefined);
    rates.when(m => m.rate('usd')).returns(50);
    equal(await waysToRate[way]!(), 50);
    rates.verify(m => m.rate('usd'), 2);
  });
}
