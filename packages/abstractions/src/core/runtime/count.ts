import { misuse } from './errors.ts';

export function requireCount(value: unknown, apiName: string): asserts value is number {
  if (Number.isInteger(value) && (value as number) >= 0) return;
  throw misuse(
    `${apiName} needs a count, but got ${typeof value === 'number' ? value : typeof value}.`,
    'A count is a whole number, 0 or more.',
  );
}
