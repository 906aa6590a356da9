import type { Adapter, Spy } from '@semantic-mocking/abstractions';

export const ODD_VALUES: unknown[] = [
  undefined,
  null,
  false,
  0,
  -0,
  NaN,
  '',
  0n,
  Symbol('odd'),
  () => 1,
  new Error('odd'),
  [[]],
];

export function echo(adapter: Adapter, name = 'echo'): Spy {
  return adapter.createSpy(name, (...args) => args);
}
