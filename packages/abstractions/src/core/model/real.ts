import type { Key, Step } from '../selection/pattern.ts';
import type { Arrangement } from './arrangement.ts';
import type { BlindSpot } from './blind-spot.ts';

/** The class or the real object behind a mock's own double. */
export interface Real {
  /** The prototype of a class mock. */
  readonly prototype?: object;
  readonly patches?: Patches;
  /** A getter counts as the method that it gives, as that of a compiled re-export does. */
  readonly hasOnlyMethods?: boolean;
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
  /** Runs a function that the user gave as an answer or an effect of this call. */
  runAnswer?(key: Key, args: readonly unknown[], run: () => unknown): unknown;
  /** Patches the member for this kind of access, or refuses. Gives the means to take that back. */
  prepare(step: Step): () => void;
  /** Carries the mock's present answers to where no patch can ask for them. It may refuse the arrangement that `changed`. */
  refresh(changed?: Arrangement): void;
  /** How uses of the member may have gone past the patch. */
  blindSpots(step: Step): BlindSpot[];
}
