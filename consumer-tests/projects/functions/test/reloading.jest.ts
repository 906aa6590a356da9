import { anyCall, spyOnFunction, times } from '@semantic-mocking/adapter-sinon';
import { tax } from '../src/rates.js';
import { equal, test, throws } from './check.js';

declare const jest: { resetModules(): void };

test('refuses to count a function whose module was loaded anew', () => {
  const spy = spyOnFunction(tax, { unarranged: 'ignore' });
  jest.resetModules();
  equal(require('../src/rates.js').total(10, 'usd'), 22);
  throws(
    () => spy.verify(f => anyCall(f), times.never),
    'MockUsageError: The real tax also ran past its spy',
  );
});
