import { misuse } from '../runtime/errors.ts';
import { SELF, type Pattern } from '../selection/pattern.ts';
import { select } from '../selection/select.ts';
import type { Double } from './double.ts';

/** What a selector selects on this double, which may have one member under several names. */
export function selectOn(double: Double, selector: unknown, apiName: string): Pattern {
  const pattern = select(selector, apiName);
  const first = pattern[0]!;
  if (first.key === SELF && !double.isCallable) {
    throw misuse(
      `The selector calls ${double.label} itself, but its double is an object.`,
      'Make the mock with mockFunction<F>(), whose double can be called and can have members too.',
    );
  }
  const key = double.real?.patches?.memberKeyOf?.(first.key);
  return key === undefined ? pattern : pattern.with(0, { ...first, key });
}
