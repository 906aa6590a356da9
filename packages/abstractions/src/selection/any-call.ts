import type { AnyFunction, Signatures } from '../contracts/functions.ts';
import type { AnyCall } from '../contracts/mock.ts';
import { inLibrary, requireFunction } from '../runtime/boundary.ts';
import { misuse } from '../runtime/errors.ts';
import { ANY_CALL } from './recorder.ts';

/** The parameters of any overload of `Method`. */
export type ArgumentsOf<Method> = Merged<Signatures<NonNullable<Method>>[0]>;

/** The compiler rejects most callbacks for a union of parameter lists, so overloads are merged place by place. */
type Merged<Lists extends unknown[], All = Lists> = [
  Lists extends unknown ? ([All] extends [Lists] ? never : Lists) : never,
] extends [never]
  ? Lists
  : [At<Lists, 0>, At<Lists, 1>, At<Lists, 2>, At<Lists, 3>, At<Lists, 4>, At<Lists, 5>, ...Lists[number][]];

type At<List, Index extends number> = List extends unknown[] ? List[Index] : never;

/** The result of any overload of `Method`. */
export type ResultOf<Method> = Signatures<NonNullable<Method>>[1];

/**
 * Selects every call of a method, or those whose arguments `where` accepts.
 *
 * @example bank.when(m => anyCall(m.transfer, (from, to) => from === to)).throws(new Error('Same account'));
 */
export function anyCall<Method extends AnyFunction | null | undefined>(
  method: Method,
  where?: (...args: ArgumentsOf<Method>) => unknown,
): AnyCall<ArgumentsOf<Method>, ResultOf<Method>>;
export function anyCall(method: AnyFunction | null | undefined, where?: AnyFunction): unknown {
  return inLibrary(anyCall, () => {
    const select: unknown = typeof method === 'function' && Reflect.get(method, ANY_CALL);
    if (typeof select !== 'function') {
      throw misuse(
        "anyCall needs a method of the selector's parameter.",
        'Write mock.when(m => anyCall(m.find)), not anyCall(mock.instance.find).',
      );
    }
    if (where !== undefined)
      requireFunction(where, "anyCall's second argument", 'anyCall(m.find, id => id > 0)');
    return select(where) as unknown;
  });
}
