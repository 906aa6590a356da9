import { matchArguments } from '../matching/arguments.ts';
import type { Capture } from '../matching/comparison.ts';
import { childOfRead } from '../model/children.ts';
import type { Channel, Member, Stored } from '../model/double.ts';
import { isLink, stepOf, type ArrangedStep } from '../model/arrangement.ts';

export interface Winner {
  readonly arranged: ArrangedStep;
  readonly captures: readonly Capture[];
}

/** The latest arrangement that matches and is not used up. */
export function findWinner({ arrangedSteps }: Channel, args: readonly unknown[]): Winner | undefined {
  for (let index = arrangedSteps.length - 1; index >= 0; index--) {
    const arranged = arrangedSteps[index]!;
    const { arrangement } = arranged;
    if (arrangement.withdrawn || (arrangement.uses >= arrangement.limit && !isLink(arranged))) continue;
    const captures = matchArguments(stepOf(arranged), args);
    if (captures) return { arranged, captures };
  }
  return undefined;
}

/** A written value holds until a later arrangement takes over. */
export function storedAfter(
  member: Member,
  receiver: unknown,
  winner: Winner | undefined,
): Stored | undefined {
  const stored = member.storedFor(receiver);
  const arrangedAt = Math.max(winner?.arranged.arrangement.order ?? 0, member.call?.arrangedAt ?? 0);
  return stored && stored.order > arrangedAt ? stored : undefined;
}

/** Whether reading the member is an access of its own, and not the first half of a call. The latest word decides. */
export function isProperty(member: Member, receiver: unknown): boolean {
  const { call, read, write } = member;
  const stored = member.storedFor(receiver);
  if (!read && !write && !stored && member.declaredAs !== 'property') return false;
  if (read?.arrangedSteps.some(arranged => isLink(arranged) && !arranged.arrangement.withdrawn)) return true;
  const asProperty = Math.max(read?.arrangedAt ?? -1, write?.arrangedAt ?? -1, stored?.order ?? -1);
  const asMethod = Math.max(call?.arrangedAt ?? -1, call?.isSubscription ? 0 : -1);
  return asProperty === asMethod ? member.declaredAs === 'property' : asProperty > asMethod;
}

/** The function that stands for a member. In a deep mock an undeclared one is a child too, as it may be read from. */
export function functionFor(member: Member): unknown {
  if (member.double.mode === 'deep' && !member.declaredAs) return childOfRead(member).instance;
  return (member.mockedMethod ??= member.double.mock.proxies.ofMethod(member));
}
