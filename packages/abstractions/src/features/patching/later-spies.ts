import type { Channel, Member } from '../../core/model/double.ts';
import type { Patch } from './patch-stacks.ts';

/** Whether a patch that was laid over this one, and not by a test that is over, has had calls that this one has not. */
export function hasLostCalls({ member, later = [] }: Patch): boolean {
  return later.some(({ member: other, scope, removedAt = Infinity }) => {
    if (!member || !other || scope?.live === false) return false;
    const since = Math.max(member.call?.clearedAt ?? 0, other.double.mock.madeAt);
    const count = ({ call }: Member): number => countBetween(call, since, removedAt);
    return count(other) > count(member);
  });
}

function countBetween(channel: Channel | undefined, since: number, until: number): number {
  return channel?.calls().filter(({ order }) => order > since && order < until).length ?? 0;
}
