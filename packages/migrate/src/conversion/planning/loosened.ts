import { remembered } from '../collections.ts';
import type { Creation, Use } from '../model.ts';

/**
 * What the compiler does not check, as it did not in the old code:
 *
 * - `arguments`: the expected ones go through `arg.passed`, apart from texts and numbers that are written out.
 * - `literals`: so do those.
 * - `arity`: no `arg.omitted()` follows them, since the method takes no more.
 * - `answers`: `when<unknown>` takes any.
 * - `selector`: it is a function, since a name does not compile on a mock of a type parameter.
 * - `signature`: a mock function, a spy's variable, or the method in one use, is an `UntypedFunction`.
 */
export type Looseness = 'arguments' | 'literals' | 'arity' | 'answers' | 'selector' | 'signature';

/** The uses and mocks whose first spelling did not compile. */
export class Loosened {
  readonly #sets = new Map<Use | Creation, Set<Looseness>>();

  of(item: Use | Creation): Set<Looseness> {
    return remembered(this.#sets, item, () => new Set());
  }
}
