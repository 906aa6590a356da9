import type { AnyFunction } from '../../contracts/functions.ts';
import type { Merged, OverloadsOf, SelectedCalls } from '../../contracts/selected-calls.ts';
import { requireFunction } from '../runtime/boundary.ts';
import { callSelectorOf } from './recorder.ts';

/**
 * Selects every call of a method, or those whose arguments `where` accepts.
 *
 * @example bank.when(m => anyCall(m.transfer, (from, to) => from === to)).throws(new Error('Same account'));
 */
export function anyCall<Method extends AnyFunction | null | undefined>(
  method: Method,
  where?: (...args: Merged<OverloadsOf<Method>[0]>) => unknown,
): SelectedCalls<OverloadsOf<Method>>;
export function anyCall(method: AnyFunction | null | undefined, where?: AnyFunction): unknown {
  const selectCall = callSelectorOf(method, 'anyCall', '');
  if (where !== undefined)
    requireFunction(where, "anyCall's second argument", 'anyCall(m.find, id => id > 0)');
  return selectCall({ args: undefined, where });
}
