import type { Untyped } from '../../contracts/functions.ts';
import { misuse } from '../runtime/errors.ts';
import { format } from '../values/format.ts';
import { anyCall } from './any-call.ts';

// Each short form stands for a selector function, so nothing behind this file can treat the two differently.

export type Selector = (mock: Untyped) => Untyped;

/** What a selector that was left out stands for. */
export const ANY_CALL_OF_ITSELF: Selector = fn => anyCall(fn);

/**
 * The arguments of `when` or `verify`, with a selector first. `undefined` is not taken for a selector that was left
 * out, because `f.verify(f.instance(1))` would then make the very call that it finds.
 */
export function withSelector(args: readonly unknown[]): readonly unknown[] {
  const [first] = args;
  const isCount =
    typeof first === 'number' || (typeof first === 'object' && first !== null && 'min' in first);
  return args.length === 0 || isCount ? [ANY_CALL_OF_ITSELF, ...args] : args;
}

/** The selector itself, or the one that a name stands for: `'user.find'` is `m => anyCall(m.user.find)`. */
export function toSelector(given: unknown, apiName: string): Selector {
  if (typeof given === 'function') return given as Selector;
  const keys = typeof given === 'string' ? given.split('.') : [];
  if (keys.length > 0 && !keys.includes('')) {
    const member = keys.reduce<Selector>(
      (owner, key) => mock => owner(mock)[key],
      mock => mock,
    );
    return mock => anyCall(member(mock));
  }
  throw misuse(
    `${apiName} needs a function or the name of a method, but got ${format(given, 80)}.`,
    "Pass a name such as 'find' or 'user.update', or a selector such as m => m.find(1).",
  );
}
