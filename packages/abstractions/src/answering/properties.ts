import { beginCall, RETURNED } from '../engine/call.ts';
import { childOfRead } from '../model/children.ts';
import type { Member } from '../model/double.ts';
import { isLink } from '../model/arrangement.ts';
import { invoke } from './invoke.ts';
import { findWinner, functionFor, isProperty, storedAfter } from './resolution.ts';

const NO_ARGS: readonly unknown[] = [];

export function readMember(member: Member, receiver: unknown): unknown {
  if (isProperty(member, receiver)) return invoke(member.channel('read'), receiver, NO_ARGS);
  if (member.isMethod) return functionFor(member);

  const call = beginCall(receiver, NO_ARGS);
  call.flags = RETURNED;
  // With the real code running, a name that the class does not declare is a field that is not yet set.
  call.result =
    member.double.mode === 'original' && !member.call?.isSubscription ? undefined : functionFor(member);
  (member.tentativeReads ??= []).push(call);
  return call.result;
}

export function writeMember(member: Member, receiver: unknown, value: unknown): void {
  invoke(member.channel('write'), receiver, [value]);
}

/** What a read would give, as far as that is known without recording it or using an arrangement up. */
export function peekMember(member: Member, receiver: unknown): unknown {
  if (!isProperty(member, receiver)) return member.isMethod ? functionFor(member) : undefined;
  const winner = member.read && findWinner(member.read, NO_ARGS);
  const stored = storedAfter(member, receiver, winner);
  if (stored || !winner) return stored?.value;
  if (isLink(winner.arranged)) return childOfRead(member).instance;
  const answer = winner.arranged.arrangement.nextAnswer;
  return answer.kind === 'returns' ? answer.value : undefined;
}
