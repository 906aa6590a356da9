import { matchArguments } from '../matching/arguments.ts';
import type { Capture } from '../matching/comparison.ts';
import { isLink, stepOf, type ArrangedStep } from '../model/arrangement.ts';
import { childOfRead } from '../model/children.ts';
import type { Channel, Member } from '../model/double.ts';
import { compareRanks, higherOf, outranks } from '../model/precedence.ts';
import type { Stored } from '../model/stored.ts';

export interface Winner {
  readonly arranged: ArrangedStep;
  readonly captures: readonly Capture[];
}

/** The highest arrangement that matches and is not used up. A used-up chain keeps its links, which then fall back. */
export function findWinner(
  channel: Channel,
  args: readonly unknown[],
  skipsLinks = false,
): Winner | undefined {
  const { mock, underneath } = channel.member.double;
  const steps = channel.applicableSteps(args);
  for (const arranged of mock.hasQueued ? [...steps].sort(queuedFirst) : steps) {
    const { arrangement } = arranged;
    if (arrangement.withdrawn || (isLink(arranged) ? skipsLinks : arrangement.isSpent)) continue;
    const fit = !outranks(underneath?.provider, arrangement) && matchArguments(stepOf(arranged), args);
    if (fit) return { arranged, captures: fit.captures };
  }
  return undefined;
}

/** Within each rank, the queued answers come before the others, with the earliest of them first. */
function queuedFirst(a: ArrangedStep, b: ArrangedStep): number {
  const turnOf = (step: ArrangedStep): number =>
    step.arrangement.isQueued && !isLink(step) ? step.arrangement.order : Number.MAX_VALUE;
  return compareRanks(b.arrangement, a.arrangement) || turnOf(a) - turnOf(b);
}

/** A written value holds until a later arrangement takes over. */
export function storedAfter(
  member: Member,
  receiver: unknown,
  winner: Winner | undefined,
): Stored | undefined {
  const stored = member.values?.for(receiver);
  return outranks(stored, higherOf(winner?.arranged.arrangement, member.call?.leading)) ? stored : undefined;
}

/** The function that stands for a member. In a deep or nested mock an undeclared one is a child too, as it may be read from. */
export function functionFor(member: Member): unknown {
  const { readsGiveChildren, underneath, proxies } = member.double;
  if (readsGiveChildren && !member.declaredAs && !underneath?.peek()) return childOfRead(member).instance;
  return (member.mockedMethod ??= proxies.ofMethod(member));
}
