import { mockFunction } from '@semantic-mocking/abstractions';
import { fails } from './check.ts';

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
export const rows = (length: number): { id: number; name: string }[] =>
  range(length).map(id => ({ id, name: `row ${id}` }));

export function printed(...values: unknown[]): string {
  const spy = mockFunction({ name: 'f' });
  spy.instance(...values);
  return fails(() => spy.verifyNoOtherCalls()).actual.slice('  1. f('.length, -1);
}

export function nested(
  depth: number,
  leaf: unknown,
  wrap: (inner: unknown) => unknown = inner => ({ inner }),
): unknown {
  let value = leaf;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}
