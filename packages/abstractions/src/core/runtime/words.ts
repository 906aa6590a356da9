import { shared } from './shared.ts';

/** One run of a vocabulary's word. */
export interface RunningWord {
  /** The word as the test wrote it, such as `StorageMock.assert.userWasDeleted(7)`. */
  label(): string;
  /** Whether its vocabulary is a mock's `assert`, or lies within that. */
  isAssertion(): boolean;
}

/** Outermost first. The words of a mock's own `arrange` are not listed. */
export const runningWords: RunningWord[] = shared('runningWords', () => []);
