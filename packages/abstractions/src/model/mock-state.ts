import type { Adapter } from '../contracts/adapter.ts';
import type { Obligation, Scope } from '../runtime/scope.ts';
import type { Arrangement } from './arrangement.ts';

/** What the double of a mock shares with its children. */
export interface MockState {
  name: string;
  readonly adapter: Adapter;
  readonly scope: Scope | undefined;
  arrangements: Arrangement[];
  unexpectedCalls: Obligation[];
  /** For `nextInstance`: that a `new` takes the double. */
  arrival?: Obligation;
}
