import type { Adapter } from '../../contracts/adapter.ts';
import type { MockOptions } from '../../contracts/mock.ts';
import type { Obligation, Scope } from '../runtime/scope.ts';
import type { Arrangement } from './arrangement.ts';

/** What a double does where nothing is arranged. A `stub`'s methods give a bare `undefined`, and its accessors are real. */
export type Mode = NonNullable<MockOptions<unknown>['unarranged']> | 'stub';

/** What the double of a mock shares with its children. */
export interface MockState {
  name: string;
  readonly adapter: Adapter;
  readonly unknownMembers: NonNullable<MockOptions<unknown>['unknownMembers']>;
  readonly isNested: boolean;
  readonly scope: Scope | undefined;
  readonly madeAt: number;
  /** The order at which it was made, or last cleared. */
  since: number;
  arrangements: Arrangement[];
  unexpectedCalls: Obligation[];
  /** Names that are properties, though no class says so. */
  readonly properties: readonly PropertyKey[] | undefined;
  /** What the mock's handles share. */
  readonly core: object;
  /** Spares every other mock the search for a queued arrangement. */
  hasQueued: boolean;
  /** For `nextInstance`: that a `new` takes the double. */
  arrival?: Obligation;
}
