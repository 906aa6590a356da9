import type { Check } from './running-checks.ts';
import { shared } from './shared.ts';

/** One run of a vocabulary's word. Its label is as the test wrote it: `StorageMock.assert.userWasDeleted(7)`. */
export interface RunningWord extends Check {
  /** The order at which it started. */
  readonly since: number;
  /** Whether its vocabulary is a mock's `assert`, or lies within that. */
  isAssertion(): boolean;
}

/** Outermost first. The words of a mock's own `arrange` are not listed. */
export const runningWords: RunningWord[] = shared('runningWords', () => []);
