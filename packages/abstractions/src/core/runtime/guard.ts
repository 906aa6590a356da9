import type { MockOptions } from '../../contracts/mock.ts';
import { shared } from './shared.ts';

/** What `guardTests` was asked for. */
export interface Guard {
  readonly verifyAll?: boolean;
  readonly unarranged?: MockOptions<unknown>['unarranged'];
  /** The runner's, which is told of each verification. */
  readonly expect?: Function;
}

/** The guard of code that none of its hooks surround, such as a `beforeAll`, and whether a test has used it. */
export const standing: { guard?: Guard | undefined; isUsed?: boolean | undefined } = shared(
  'standingGuard',
  () => ({}),
);
