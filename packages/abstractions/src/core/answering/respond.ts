import { isLink } from '../model/arrangement.ts';
import type { Access } from './access.ts';
import { respondAsArranged } from './arranged.ts';
import { respondAsLink } from './links.ts';
import { findWinner, storedAfter } from './resolution.ts';
import { respondUnarranged } from './unarranged.ts';

/** Answers an access that the engine has passed on. */
export function respond(access: Access, receiver: unknown, args: readonly unknown[]): unknown {
  const { channel } = access;
  const winner = findWinner(channel, args);
  const stored = channel.kind === 'read' ? storedAfter(channel.member, receiver, winner) : undefined;
  if (stored) return stored.value;
  if (!winner) return respondUnarranged(access, receiver, args);
  return isLink(winner.arranged)
    ? respondAsLink(access, receiver, args)
    : respondAsArranged(access, winner, receiver, args);
}
