import { register, type Registration } from '../events/registration.ts';
import { keepCaptures } from '../matching/captor.ts';
import { childOfCall, childOfRead } from '../model/children.ts';
import { IGNORES, isLink, type Answer, type Effect } from '../model/arrangement.ts';
import { store } from '../model/stored.ts';
import { callOut } from '../runtime/boundary.ts';
import { isAsyncFunction } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import type { Access } from './access.ts';
import { isDeclaredAsync, runOriginal } from './original.ts';
import { findWinner, functionFor, storedAfter, type Winner } from './resolution.ts';
import { remember, unexpectedCall } from './unexpected.ts';

/** Answers an access that the engine has passed on. */
export function respond(access: Access, receiver: unknown, args: readonly unknown[]): unknown {
  const { channel } = access;
  const { member, kind } = channel;
  const winner = findWinner(channel, args);
  if (kind === 'read') {
    const stored = storedAfter(member, receiver, winner);
    if (stored) return stored.value;
  }
  if (!winner) return respondUnarranged(access, receiver, args);
  if (isLink(winner.arranged))
    return (kind === 'read' ? childOfRead(member) : childOfCall(channel, args)).instance;
  return respondAsArranged(access, winner, receiver, args);
}

function respondAsArranged(
  access: Access,
  winner: Winner,
  receiver: unknown,
  args: readonly unknown[],
): unknown {
  const { arranged, captures } = winner;
  const { arrangement } = arranged;
  const { channel } = access;
  if (arranged.captures.length + captures.length > 0)
    keepCaptures([...arranged.captures, ...captures], access.call.order);
  // Counted first, because an effect or the answer may call this member again.
  const answer = arrangement.nextAnswer;
  arrangement.uses++;

  // The write or the listener is taken before the effects, so that an event they raise finds it.
  let registration: Registration | undefined;
  const runsOriginal = answer.kind === 'callsOriginal';
  if (answer.kind !== 'throws' && answer.kind !== 'rejects') {
    if (channel.kind === 'call') registration = register(channel, receiver, args, runsOriginal);
    else if (channel.kind === 'write' && !runsOriginal) store(channel.member, args[0], receiver);
  }
  if (arrangement.effects)
    for (const effect of arrangement.effects) runEffect(effect, access, receiver, args);
  return answer === IGNORES && registration ? registration.result : give(answer, access, receiver, args);
}

function runEffect(effect: Effect, access: Access, receiver: unknown, args: readonly unknown[]): unknown {
  if (effect.kind === 'emits') return effect.emit();
  if (effect.kind === 'does') return callOut('user', effect.run, receiver, args);
  const callback = args.findLast(value => typeof value === 'function');
  if (callback) return callOut('user', callback, undefined, effect.args);
  throw remember(
    access,
    misuse(
      `${access.channel.describe(args)} is arranged with callsBack, but has no function argument.`,
      'For a callback inside an object, use does(options => options.onDone()).',
    ),
  );
}

function give(answer: Answer, access: Access, receiver: unknown, args: readonly unknown[]): unknown {
  switch (answer.kind) {
    case 'returns':
      return answer.value;
    case 'resolves':
      return Promise.resolve(answer.value);
    case 'throws':
      throw answer.value;
    case 'rejects':
      return (access.freshPromise = Promise.reject(answer.value));
    case 'calls': {
      const result = callOut('user', answer.value, receiver, args);
      if (isAsyncFunction(answer.value)) access.freshPromise = result;
      return result;
    }
    case 'callsOriginal':
      return runOriginal(access, receiver, args);
    case 'ignores':
      return asDeclared(access, undefined);
  }
}

function respondUnarranged(access: Access, receiver: unknown, args: readonly unknown[]): unknown {
  const { channel } = access;
  const { member, kind } = channel;
  const { mode, real } = member.double;
  const runsOriginal = mode === 'original' && member.declaredAs !== undefined;

  if (kind === 'write')
    return runsOriginal ? runOriginal(access, receiver, args) : store(member, args[0], receiver);
  if (kind === 'read') {
    if (member.isMethod) return functionFor(member);
    const isData = real?.original(member.key)?.value !== undefined;
    if (runsOriginal || isData) return runOriginal(access, receiver, args);
    return mode === 'deep' ? childOfRead(member).instance : undefined;
  }

  const registration = register(channel, receiver, args, runsOriginal);
  if (runsOriginal && !registration?.replacesOriginal) return runOriginal(access, receiver, args);
  if (registration) return registration.result;
  if (mode === 'throw') throw remember(access, unexpectedCall(access));
  return asDeclared(access, mode === 'deep' ? childOfCall(channel, args).instance : undefined);
}

function asDeclared({ channel }: Access, value: unknown): unknown {
  return channel.kind === 'call' && isDeclaredAsync(channel.member) ? Promise.resolve(value) : value;
}
