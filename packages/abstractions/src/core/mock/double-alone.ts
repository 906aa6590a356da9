import type { AnyFunction, UntypedFunction } from '../../contracts/functions.ts';
import type { Props } from '../../contracts/props.ts';
import { misuse } from '../runtime/errors.ts';
import { isClass } from '../source/text.ts';
import { format } from '../values/format.ts';
import { isRecord } from '../values/value-type.ts';
import { mock, mockFunction } from './create.ts';

/** In a place of type `any`, older compilers take that for `F`, and would leave the parameters without a type. */
type Implementation<F> = 0 extends 1 & F ? UntypedFunction : F;

/** Keeps a function of the wrong type from passing for starting values. */
interface NoFunction {
  readonly [Symbol.hasInstance]?: never;
}

/**
 * The double of a new mock function, to hand over at once. It runs `implementation` where nothing else is arranged,
 * has no members, and `mockOf` leads to its mock.
 *
 * @example const clock = { now: double(() => 0), stop: double() };
 */
export function double<F extends AnyFunction = UntypedFunction>(implementation?: Implementation<F>): F;
/**
 * The double of a new mock with these starting values: short for `mock<T>({ props }).instance`.
 *
 * @example render(double<View>({ title: 'Inbox' }));
 */
export function double<T extends object>(props: Props<NoInfer<T>> & NoFunction): T;
export function double(given?: unknown): unknown {
  if (isRecord(given)) return mock({ props: given }).instance;
  if (given !== undefined && (typeof given !== 'function' || isClass(given))) {
    throw misuse(
      `double needs a function to run, or an object literal of starting values, but got ${format(given, 80)}.`,
      'For a class use mock(Class).instance, and for a real object spyOn(object).',
    );
  }
  const made = mockFunction({ unknownMembers: 'absent' });
  if (given) made.byDefault(() => made.when().calls(given as AnyFunction));
  return made.instance;
}
