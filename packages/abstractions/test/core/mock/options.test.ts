import { afterEach, describe, expect, test } from 'vitest';
import { refuses, untyped } from '../../../../../conformance-tests/src/support/check.ts';
import { allInstances, mock, restoreAll, spyOn, times } from '../../support/library.ts';

afterEach(restoreAll);

class Prices {
  of(item: number): number {
    return item;
  }
}

describe('the options of a mock', () => {
  test('properties takes numbers and symbols', () => {
    const tag = Symbol('tag');
    const row = mock<{ 0: string; [tag]: string }>({ properties: [0, tag], unarranged: () => 'given' });

    expect([row.instance[0], row.instance[tag]]).toEqual(['given', 'given']);
  });

  test.each([
    ['a class mock that runs originals', () => mock(Prices, { properties: [], unarranged: 'original' })],
    ['patches that ignore calls', () => allInstances(Prices, { properties: [] })],
  ])('properties is refused for %s', (_what, create) => {
    refuses(create, 'The properties option cannot work where real code runs');
  });

  test("a real object takes unknownMembers: 'absent', which is what it does anyway", () => {
    const prices = new Prices();
    const spy = spyOn(prices, { unknownMembers: 'absent' });

    expect(prices.of(1)).toBe(1);
    spy.verify(p => p.of(1), times.once);
  });

  test('a mistake beside a class names the function that was called', () => {
    refuses(() => mock(Prices, untyped({ strict: true })), "mock has no option 'strict'.");
    refuses(() => mock(untyped('Prices'), {}), "mock needs a class, but got 'Prices'.");
  });
});
