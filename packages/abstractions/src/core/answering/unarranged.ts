import type { Fallback } from '../../contracts/mock.ts';
import { register } from '../events/registration.ts';
import { childOfCall, childOfRead, linksAccepting } from '../model/children.ts';
import type { Member } from '../model/double.ts';
import { meaningOf } from '../model/names.ts';
import { callOut } from '../runtime/boundary.ts';
import { isObject } from '../runtime/builtins.ts';
import { SELF } from '../selection/pattern.ts';
import { keepAnswer } from '../values/keep-arguments.ts';
import type { Access } from './access.ts';
import { callUnderneath, functionUnderneath, readUnderneath, writeUnderneath } from './fall-back.ts';
import { asDeclared, runAnswer, runOriginal } from './original.ts';
import { remember, rememberUnanswered } from './remember.ts';
import { functionFor } from './resolution.ts';
import { unexpectedCall, unexpectedRead } from './unexpected.ts';

export function respondUnarranged(access: Access, receiver: unknown, args: readonly unknown[]): unknown {
  if (access.channel.kind === 'call') return callUnarranged(access, receiver, args);
  const { member, kind } = access.channel;
  const object = member.double.underneath?.get() ?? member.double.self?.instance;
  if (kind === 'write') {
    if (object) return writeUnderneath(access, object, args[0]);
    return runsAccessor(member) ? runOriginal(access, receiver, args) : member.store(args[0], receiver);
  }
  if (object) return readUnderneath(access, object);
  const { mode, mock } = member.double;
  if (mock.unknownMembers === 'throw' && isUnknown(member, receiver))
    throw remember(access, unexpectedRead(access));
  if (member.isMethod) return functionFor(member);
  if (runsAccessor(member) || originalData(member) !== undefined) return runOriginal(access, receiver, args);
  if (typeof mode === 'function' && member.declaredAs) return askFallback(mode, access, args);
  return mode === 'deep' ? childOfRead(member).instance : undefined;
}

/** A name that nothing has said anything of, or a class's getter that nothing answers. */
function isUnknown(member: Member, receiver: unknown): boolean {
  const { double, key } = member;
  if (double.real?.original(key)?.get) return !runsOriginal(member);
  return meaningOf(double, key, { receiver }) === 'absent';
}

function askFallback(fallback: Fallback, access: Access, args: readonly unknown[]): unknown {
  const { channel, call } = access;
  const { key } = channel.member;
  const asked = { kind: channel.kind, member: key === SELF ? undefined : key, args: [...args] };
  const result = runAnswer(access, args, () => callOut('user', fallback, call.thisValue, [asked]));
  call.keptAnswer = keepAnswer(result);
  return result;
}

function callUnarranged(access: Access, receiver: unknown, args: readonly unknown[]): unknown {
  const { channel } = access;
  const { member } = channel;
  const { mode } = member.double;
  const underneath = functionUnderneath(member);
  const isReal = underneath !== undefined || runsOriginal(member);

  const registration = underneath?.isMocked ? undefined : register(channel, receiver, args, isReal);
  if (isReal && !registration?.replacesOriginal)
    return underneath ? callUnderneath(access, underneath, args) : runOriginal(access, receiver, args);
  if (registration) return registration.result;
  const givesDouble = access.newTarget !== undefined && member.double.mock.isNested;
  if (typeof mode === 'function') {
    const answer = askFallback(mode, access, args);
    return givesDouble && !isObject(answer) ? childFor(access, args) : answer;
  }
  rememberUnanswered(access);
  if (mode === 'throw') throw remember(access, unexpectedCall(access));
  if (givesDouble) return childFor(access, args);
  if (mode === 'stub') return undefined;
  // Under a patched prototype, the double is whichever instance was called.
  if (mode === 'self')
    return asDeclared(access, member.double.real?.patches?.isShared ? receiver : member.double.instance);
  return asDeclared(access, mode === 'deep' ? childFor(access, args) : undefined);
}

function childFor({ channel, call }: Access, args: readonly unknown[]): object {
  return childOfCall(channel, call.args, linksAccepting(channel, args)).instance;
}

export function runsOriginal({ double, declaredAs }: Member): boolean {
  return double.mode === 'original' && declaredAs !== undefined;
}

function runsAccessor(member: Member): boolean {
  return runsOriginal(member) || (member.double.mode === 'stub' && member.declaredAs === 'property');
}

/** Data of the class or the real object shows in every mode. */
export function originalData({ double, key }: Member): unknown {
  return double.real?.original(key)?.value;
}
