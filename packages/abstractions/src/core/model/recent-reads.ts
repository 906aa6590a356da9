import { nextOrder } from '../runtime/order.ts';
import { shared } from '../runtime/shared.ts';
import type { Key } from '../selection/pattern.ts';

/** The first read of a member that nothing is known of. It holds only names, and so keeps no mock alive. */
export interface RecentRead {
  readonly mockName: string;
  readonly key: Key;
  readonly order: number;
  /** It has been called or cleared since. */
  isSettled: boolean;
}

const MAX_KEPT = 100;

/** Across all mocks, because a truthy `request.user` shows as a failure of `response`. Oldest first. */
export const recentReads: RecentRead[] = shared('recentReads', () => []);

export function noteRead(mockName: string, key: Key): RecentRead {
  // Most are the first half of a call.
  if (recentReads.at(-1)?.isSettled) recentReads.pop();
  if (recentReads.length === MAX_KEPT) recentReads.shift();
  const read = { mockName, key, order: nextOrder(), isSettled: false };
  recentReads.push(read);
  return read;
}
