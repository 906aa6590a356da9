import { shared } from './shared.ts';

/** Told whenever a call, read or write on any mock has ended. */
export const activityWatchers: Set<() => void> = shared('activityWatchers', () => new Set());
