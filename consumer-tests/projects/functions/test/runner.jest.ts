import { anyCall, spyOnFunction, times } from '@semantic-mocking/adapter-sinon';
import ms from 'ms';
import { equal, test, throws } from './check.js';
import { readsOfArrangedFlag } from './flags.js';

declare const jest: { mocked<T>(value: T): T };

const typed = jest.mocked(ms);

test('takes jest.mocked for no copy', () => {
  const spy = spyOnFunction(typed);
  spy.verify(f => anyCall(f), times.never);
  spy.restore();
});

test('patches an exported value for other files, unless the compiler has made it read-only', () => {
  const compiler = process.env['TRANSFORMER'];
  if (compiler === '@swc/jest') throws(readsOfArrangedFlag, 'MockUsageError: object.FLAG cannot be patched');
  else equal(readsOfArrangedFlag(), [true, compiler === 'ts-jest', false]);
});
