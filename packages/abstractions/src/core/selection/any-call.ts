import type { AnyFunction, Constructor } from '../../contracts/functions.ts';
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
/** The same for `new` on a class. */
export function anyCall<Args extends unknown[], Instance>(
  type: Constructor<Instance, Args>,
  where?: (...args: Args) => unknown,
): SelectedCalls<[Args, Instance]>;
export function anyCall(method: unknown, where?: AnyFunction): unknown {
  const selectCall = callSelectorOf(method, 'anyCall', '');
  if (where !== undefined)
    requireFunction(where, "anyCall's second argument", 'anyCall(m.find, id => id > 0)');
  return selectCall({ args: undefined, where });
}
