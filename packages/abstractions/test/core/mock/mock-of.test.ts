import { describe, expect, test } from 'vitest';
import { fails } from '../../../../../conformance-tests/src/support/check.ts';
import { mock, mockOf } from '../../support/library.ts';

class Prices {
  of(item: number): number {
    return item;
  }
}

describe('the mock of one method', () => {
  test('arranges defaults, which outlast a reset', () => {
    const of = mockOf(mock(Prices).instance.of);
    of.byDefault(() => of.when(f => f(1)).returns(5));
    of.reset();

    expect(of.instance(1)).toBe(5);
  });

  test('verifies a call by its place', () => {
    const of = mockOf(mock(Prices).instance.of);
    of.instance(1);
    of.instance(2);

    of.verifyNth(2, f => f(2));
    fails(
      () => of.verifyNth(1, f => f(2), 'it is cheaper'),
      'Expected call 1 of of',
      'Because: it is cheaper',
    );
  });
});
