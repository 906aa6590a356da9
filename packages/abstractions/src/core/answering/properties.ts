import { beginCall } from '../engine/call.ts';
import { isLink } from '../model/arrangement.ts';
import { childOfRead } from '../model/children.ts';
import type { Member } from '../model/double.ts';
import type { Meaning } from '../model/names.ts';
import { noteRead } from '../model/recent-reads.ts';
import { Underneath } from '../model/underneath.ts';
import { peek, UNREAD } from '../values/getters.ts';
import { invoke } from './invoke.ts';
import { findWinner, functionFor, storedAfter } from './resolution.ts';

const NO_ARGS: readonly unknown[] = [];

export function readMember(member: Member, meaning: Meaning, receiver: unknown): unknown {
  if (meaning === 'property') return invoke(member.channel('read'), receiver, NO_ARGS);
  if (meaning === 'method') return functionFor(member);

  const call = beginCall(receiver, NO_ARGS);
  call.outcome = 'returned';
  const { origin, mode, mock, readsGiveChildren } = member.double;
  // With the real code running, a name that the class does not declare is a field that is not yet set.
  const isUnsetField = mode === 'original' && !mock.isNested && !member.call?.isSubscription;
  call.result = isUnsetField ? undefined : functionFor(member);
  (member.tentativeReads ??= []).push(call);
  // A child is more likely a link.
  if (call.result && !origin && !readsGiveChildren) member.recentRead ??= noteRead(mock.name, member.key);
  return call.result;
}

export function writeMember(member: Member, receiver: unknown, value: unknown): void {
  invoke(member.channel('write'), receiver, [value]);
}

/** What a read would give, as far as that is known without recording it or using an arrangement up. */
export function peekMember(member: Member, meaning: Meaning, receiver: unknown): unknown {
  if (meaning !== 'property') return meaning === 'method' ? functionFor(member) : undefined;
  const winner = member.read && findWinner(member.read, NO_ARGS);
  const stored = storedAfter(member, receiver, winner);
  if (stored) return stored.value;
  if (!winner) return peekUnderneath(member);
  if (isLink(winner.arranged)) return peekChild(member);
  const answer = winner.arranged.arrangement.nextAnswer;
  return answer.kind === 'returns' ? answer.value : undefined;
}

/** What a patched property gives in place of the real one's value, as a comparison needs it. */
export function peekArranged(member: Member, receiver: unknown): { value: unknown } | undefined {
  const winner = member.read && findWinner(member.read, NO_ARGS);
  const stored = storedAfter(member, receiver, winner);
  if (stored || !winner) return stored;
  // Only a read puts the real object under a link's child.
  if (isLink(winner.arranged)) return member.child && { value: member.child.instance };
  const answer = winner.arranged.arrangement.nextAnswer;
  if (answer.kind === 'callsOriginal') return undefined;
  return { value: answer.kind === 'returns' ? answer.value : UNREAD };
}

/** The tested code may not have gone down this link yet. */
function peekChild(member: Member): unknown {
  const child = childOfRead(member);
  const value = peekUnderneath(member);
  const runsMethods = member.double.underneath?.runsMethods === true;
  if (typeof value === 'object' && value !== null) child.underneath ??= Underneath.of(value, { runsMethods });
  return child.instance;
}

function peekUnderneath({ double, key }: Member): unknown {
  const object = double.underneath?.peek();
  const value = object && peek(object, key);
  return value === UNREAD ? undefined : value;
}
