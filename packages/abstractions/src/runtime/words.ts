import { shared } from './shared.ts';

/** The vocabulary word that is running, if any is. */
export const speaking: { assertion: (() => string) | undefined } = shared('speaking', () => ({
  assertion: undefined,
}));
