import type { Key, Step } from '../selection/pattern.ts';
import type { Arrangement } from './arrangement.ts';

/** The class or the real object behind a mock's own double. */
export interface Real {
  /** The prototype of a class mock. */
  readonly prototype?: object;
  readonly patches?: Patches;
  original(key: Key): PropertyDescriptor | undefined;
}

/** What leads a real object's members, or real functions, to a double. */
export interface Patches {
  readonly target: object;
  /** The target is a prototype, so the receivers are many. */
  readonly isShared: boolean;
  readonly isRestored: boolean;
  /** Whether using this value reaches the mock. */
  covers(real: unknown): boolean;
  /** The key of the member that this name stands for. */
  memberKeyOf?(key: Key): Key;
  /** Patches the member for this kind of access, or refuses. Gives the means to take that back. */
  prepare(step: Step): () => void;
  /** Carries the mock's present answers to where no patch can ask for them. It may refuse the arrangement that `changed`. */
  refresh(changed?: Arrangement): void;
  /** Refuses a verification that could not have seen what it counts. */
  requireWatched(step: Step): void;
  /** A file that is known to have kept a copy of the member, whose calls nothing sees. */
  fileWithCopyOf?(key: Key): string | undefined;
}
