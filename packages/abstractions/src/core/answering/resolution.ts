import { matchArguments } from '../matching/arguments.ts';
import type { Capture } from '../matching/comparison.ts';
import { isLink, stepOf, type ArrangedStep } from '../model/arrangement.ts';
import { childOfRead } from '../model/children.ts';
import type { Channel, Member } from '../model/double.ts';
import type { Stored } from '../model/stored.ts';

export interface Winner {
  readonly arranged: ArrangedStep;
  readonly captures: readonly Capture[];
}

/** The latest arrangement that matches and is not used up. A used-up chain keeps its links, which then fall back. */
export function findWinner(
  channel: Channel,
  args: readonly unknown[],
  skipsLinks = false,
): Winner | undefined {
  const { arrangedSteps } = channel;
  const replacedAt = channel.member.double.underneath?.order ?? 0;
  const queued = channel.member.double.mock.hasQueued ? firstQueued(channel, args, replacedAt) : undefined;
  if (queued) return queued;
  for (let index = arrangedSteps.length - 1; index >= 0; index--) {
    const arranged = arrangedSteps[index]!;
    const { withdrawn, isSpent, order } = arranged.arrangement;
    if (withdrawn || order < replacedAt || (isLink(arranged) ? skipsLinks : isSpent)) continue;
    const fit = matchArguments(stepOf(arranged), args);
    if (fit) return { arranged, captures: fit.captures };
  }
  return undefined;
}

function firstQueued(channel: Channel, args: readonly unknown[], replacedAt: number): Winner | undefined {
  for (const arranged of channel.arrangedSteps) {
    const { isQueued, withdrawn, isSpent, order, outlastsReset } = arranged.arrangement;
    if (!isQueued || withdrawn || isSpent || outlastsReset || order < replacedAt || isLink(arranged))
      continue;
    const fit = matchArguments(stepOf(arranged), args);
    if (fit) return { arranged, captures: fit.captures };
  }
  return undefined;
}

/** A written value holds until a later arrangement takes over. */
export function storedAfter(
  member: Member,
  receiver: unknown,
  winner: Winner | undefined,
): Stored | undefined {
  const stored = member.values?.for(receiver);
  const arrangedAt = Math.max(winner?.arranged.arrangement.order ?? 0, member.call?.arrangedAt ?? 0);
  return stored && stored.order > arrangedAt ? stored : undefined;
}

/** The function that stands for a member. In a deep mock an undeclared one is a child too, as it may be read from. */
export function functionFor(member: Member): unknown {
  const { mode, underneath, proxies } = member.double;
  if (mode === 'deep' && !member.declaredAs && !underneath?.peek()) return childOfRead(member).instance;
  return (member.mockedMethod ??= proxies.ofMethod(member));
}
