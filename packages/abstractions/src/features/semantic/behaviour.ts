import { coreOf } from '../../core/mock/handle.ts';
import { inLibrary } from '../../core/runtime/boundary.ts';
import { misuse } from '../../core/runtime/errors.ts';
import { format } from '../../core/values/format.ts';
import { traceWords } from './tracing.ts';

/**
 * The base of a vocabulary: a class whose methods and getters say, in the words of the domain, what the
 * mock `M` does or should have seen. Return `this` from each to let them chain.
 *
 * @example
 * class Arrangements extends BehaviourFor<StorageMock> {
 *   hasUsers(...users: User[]) {
 *     this.mock.when(s => s.list()).resolves(users);
 *     return this;
 *   }
 * }
 */
export class BehaviourFor<M extends { readonly instance: unknown }> {
  /** The mock that owns this vocabulary. Keep state there to share it between vocabularies. */
  protected readonly mock: M;

  // Without the roles, since checking them would make `arrange = new Arrangements(this)` depend on its own type.
  constructor(mock: Omit<M, 'arrange' | 'assert' | 'raise'>) {
    this.mock = mock as M;
    return inLibrary(new.target, () => {
      if (coreOf(mock)) return traceWords(this, mock);
      throw misuse(
        `A vocabulary needs the mock that owns it, but got ${format(mock, 80)}.`,
        `In the SemanticMock, write: override readonly arrange = new ${new.target.name}(this);`,
      );
    });
  }

  /** The owner's double, to end a chain of words. */
  get instance(): M['instance'] {
    return this.mock.instance;
  }
}

/** A vocabulary without words, for the roles that a `SemanticMock` leaves out. */
export class NoBehaviour<
  M extends { readonly instance: unknown } = { readonly instance: unknown },
> extends BehaviourFor<M> {}
