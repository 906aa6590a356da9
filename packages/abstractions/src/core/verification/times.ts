import type { Times } from '../../contracts/verification.ts';
import { entryPoints } from '../runtime/boundary.ts';
import { isObject } from '../runtime/builtins.ts';
import { requireCount } from '../runtime/count.ts';
import { misuse } from '../runtime/errors.ts';
import { format } from '../values/format.ts';

/** The counts that `verify` takes. */
export interface Counts {
  /** Not at all. */
  readonly never: Times;
  /** Exactly once. */
  readonly once: Times;
  /** Exactly once, and the member had no other call. */
  readonly only: Times;
  exactly(this: void, count: number): Times;
  atLeast(this: void, count: number): Times;
  atMost(this: void, count: number): Times;
  /** From `min` to `max`, both included. */
  between(this: void, min: number, max: number): Times;
}

const AT_LEAST_ONCE: Times = { min: 1, max: Infinity };

function range(name: 'exactly' | 'atLeast' | 'atMost' | 'between', min: number, max: number): Times {
  const apiName = `times.${name}`;
  requireCount(min, apiName);
  if (name !== 'atLeast') requireCount(max, apiName);
  if (min > max) throw misuse(`${apiName}(${min}, ${max}) can never hold.`, 'Give the smaller count first.');
  return Object.freeze({ min, max });
}

/**
 * How often a verification expects something.
 *
 * @example storage.verify(s => s.delete(arg.any()), times.never);
 */
export const times: Counts = entryPoints<Counts>({
  never: Object.freeze({ min: 0, max: 0 }),
  once: Object.freeze({ min: 1, max: 1 }),
  only: Object.freeze({ min: 1, max: 1, isOnly: true }),
  exactly: count => range('exactly', count, count),
  atLeast: count => range('atLeast', count, Infinity),
  atMost: count => range('atMost', 0, count),
  between: (min, max) => range('between', min, max),
});

export function toTimes(value: unknown): Times {
  if (value === undefined) return AT_LEAST_ONCE;
  if (typeof value === 'number') {
    requireCount(value, 'verify');
    return { min: value, max: value };
  }
  const { min, max }: Partial<Times> = isObject(value) ? value : {};
  if (typeof min === 'number' && typeof max === 'number' && min <= max) return value as Times;
  throw misuse(
    `verify needs a count as its second argument, but got ${format(value, 80)}.`,
    'Pass a number, times.never, times.once, or a call such as times.atLeast(2). The reason comes third.',
  );
}

export function formatCount(count: number): string {
  return count === 1 ? 'once' : `${count} times`;
}

export function formatTimes({ min, max }: Times, amount: (count: number) => string = formatCount): string {
  if (max === 0) return 'never';
  if (min === max) return amount(min);
  if (max === Infinity) return `at least ${amount(min)}`;
  return min === 0 ? `at most ${amount(max)}` : `between ${min} and ${amount(max)}`;
}
