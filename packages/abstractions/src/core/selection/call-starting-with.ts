import type { AnyFunction } from '../../contracts/functions.ts';
import type { InferenceOnly } from '../../contracts/places.ts';
import type {
  Merged,
  OverloadsOf,
  SelectedCalls,
  StartingWith,
  Starts,
} from '../../contracts/selected-calls.ts';
import { callSelectorOf } from './recorder.ts';

/**
 * Selects the calls of a method whose first arguments match `leading`, whatever follows them.
 *
 * @example files.when(m => callStartingWith(m.read, 'menu.txt')).callsBack(null, 'Tea');
 */
export function callStartingWith<
  Method extends AnyFunction | null | undefined,
  const Leading extends unknown[] = never,
  Off = never,
>(
  method: Method,
  ...leading: Starts<Merged<OverloadsOf<Method>[0]>> | InferenceOnly<Off, Leading>
): SelectedCalls<StartingWith<OverloadsOf<Method>, Leading>>;
export function callStartingWith(method: unknown, ...leading: unknown[]): unknown {
  const selectCall = callSelectorOf(method, 'callStartingWith', ', 1');
  const args = leading.length === 0 ? undefined : leading;
  return selectCall({ args, where: undefined, isOpenEnded: true });
}
