import { expect, onTestFinished, test } from 'vitest';
import { addEquality, mock } from '../../support/library.ts';

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

function deepOpen(): (...keys: unknown[]) => object {
  return mock<{ open(...keys: unknown[]): object }>({ unarranged: 'deep' }).instance.open;
}

type Entries = [string, unknown][];

test.each<[string, (inOrder: (entries: Entries) => Entries) => unknown]>([
  ['a Map', inOrder => new Map(inOrder(Object.entries({ a: 1, b: 2 })))],
  ['a Set', inOrder => new Set(inOrder(Object.entries({ a: 1, b: 2 })))],
  [
    'an object with lists that are too long to keep',
    inOrder => Object.fromEntries(inOrder(Object.entries({ a: range(1100), b: range(1100).toReversed() }))),
  ],
  [
    'an object that holds itself',
    inOrder => {
      const node = Object.fromEntries(inOrder(Object.entries({ self: undefined, id: 1 })));
      return Object.assign(node, { self: node });
    },
  ],
  [
    'an object with a list that holds itself',
    inOrder => {
      const list: unknown[] = [];
      list.push(list);
      return Object.fromEntries(inOrder(Object.entries({ list, id: 1 })));
    },
  ],
])('a link gives the same double for %s, in whatever order it was filled', (_, make) => {
  const open = deepOpen();
  const first = open(make(entries => entries));
  expect(open(make(entries => entries.toReversed())) === first).toBe(true);
});

test('a link takes an argument that leads back to itself in many ways', () => {
  const open = deepOpen();
  const hub = (id: number): object => {
    const spokes: object[] = [];
    const node = { id, spokes };
    spokes.push(...range(12).map(() => node));
    return node;
  };
  const first = open(hub(1));
  expect([open(hub(1)) === first, open(hub(2)) === first]).toEqual([true, false]);
});

test('a link does not take a large object that has changed for an empty one', () => {
  const open = deepOpen();
  const index = Object.fromEntries(range(1100).entries());
  const first = open(index);
  index[0] = -1;
  expect(open({}) === first).toBe(false);
});

test.each<[string, (n: number) => unknown]>([
  ['numbers', n => n],
  ['dates', n => new Date(n)],
  ['objects with other values', n => ({ where: { id: n } })],
  ['objects with other names', n => ({ [`field${n}`]: true })],
  ['lists with other items', n => [[n]]],
  ['lists in other orders', n => range(20).map(index => `item ${(index + n) % 20}`)],
  ['Sets', n => new Set([n])],
  ['values that compare by identity', () => new WeakMap()],
])('a deep mock finds its key without searching through the others, for %s', (_, keyOf) => {
  class Tenant {
    id = 1;
  }
  let comparisons = 0;
  onTestFinished(addEquality(Tenant, () => ++comparisons > 0));
  const open = deepOpen();

  const doubles = new Set(range(20).map(n => open(new Tenant(), keyOf(n))));

  expect(doubles.size).toBe(20);
  // A search would take 190.
  expect(comparisons).toBeLessThan(20);
});
