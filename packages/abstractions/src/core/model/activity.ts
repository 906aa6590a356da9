import type { Call } from '../engine/call.ts';
import { shared } from '../runtime/shared.ts';
import type { Channel } from './double.ts';

/** Told whenever a call, read or write on any mock has ended. */
export const activityWatchers: Set<(channel: Channel, call: Call) => void> = shared(
  'activityWatchers',
  () => new Set(),
);
