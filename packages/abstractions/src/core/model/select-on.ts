import type { Pattern } from '../selection/pattern.ts';
import { select } from '../selection/select.ts';
import type { Double } from './double.ts';

/** What a selector selects on this double, which may have one member under several names. */
export function selectOn({ real }: Double, selector: unknown, user: string): Pattern {
  const pattern = select(selector, user);
  const key = real?.patches?.memberKeyOf?.(pattern[0]!.key);
  return key === undefined ? pattern : pattern.with(0, { ...pattern[0]!, key });
}
