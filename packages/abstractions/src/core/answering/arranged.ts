import { register } from '../events/registration.ts';
import type { Registration } from '../events/subscriptions.ts';
import { keepCaptures } from '../matching/captor.ts';
import { IGNORES, type Answer, type Effect } from '../model/arrangement.ts';
import { callOut } from '../runtime/boundary.ts';
import { isObject } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { latestOrder } from '../runtime/order.ts';
import { keepAnswer } from '../values/keep-arguments.ts';
import type { Access } from './access.ts';
import { asDeclared, promiseOf, runAnswer, runOriginal } from './original.ts';
import { remember } from './remember.ts';
import type { Winner } from './resolution.ts';

export function respondAsArranged(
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
    else if (channel.kind === 'write' && !runsOriginal) channel.member.store(args[0], receiver);
  }
  if (arrangement.effects)
    for (const effect of arrangement.effects) runEffect(effect, access, receiver, args);
  const result =
    answer === IGNORES && registration ? registration.result : give(answer, access, receiver, args);
  access.call.keptAnswer = keepAnswer(
    answer.kind === 'resolves' ? answer.value : runsOriginal ? undefined : result,
  );
  // As in `calls(function () { this.ready = true; })`.
  const hasFilledThis =
    access.newTarget && !isObject(result) && Reflect.ownKeys(receiver as object).length > 0;
  return hasFilledThis ? receiver : result;
}

function runEffect(effect: Effect, access: Access, receiver: unknown, args: readonly unknown[]): unknown {
  if (effect.kind === 'emits') return effect.emit();
  if (effect.kind === 'does')
    return noticingCallbacks(access, args, () => callOut('user', effect.run, receiver, args));
  access.call.ranCallback = { args: effect.args };
  return callOut('user', callbackAmong(args, access, 'callsBack'), undefined, effect.args);
}

function callbackAmong(
  args: readonly unknown[],
  access: Access,
  apiName: 'callsBack' | 'returnsCallback',
): Function {
  const callback = args.findLast(value => typeof value === 'function');
  if (typeof callback === 'function') return callback;
  throw remember(
    access,
    misuse(
      `${access.channel.describe(args)} is arranged with ${apiName}, but has no function argument.`,
      `For a callback inside an object, use ${apiName === 'callsBack' ? 'does' : 'calls'}(options => options.onDone()).`,
    ),
  );
}

function give(answer: Answer, access: Access, receiver: unknown, args: readonly unknown[]): unknown {
  switch (answer.kind) {
    case 'returns':
      return answer.value;
    case 'resolves':
      return promiseOf(access, answer.value);
    case 'throws':
      throw answer.value;
    case 'rejects':
      return Promise.reject(answer.value);
    case 'calls':
      if ('value' in answer) return computed(answer.value, access, receiver, args);
      if (answer.shorthand === 'returnsThis') return asDeclared(access, receiver);
      access.call.ranCallback = {};
      return asDeclared(
        access,
        callOut('user', callbackAmong(args, access, answer.shorthand), undefined, answer.args),
      );
    case 'callsOriginal':
      return runOriginal(access, receiver, args);
    case 'ignores':
      return asDeclared(access, undefined);
  }
}

function computed(fn: Function, access: Access, receiver: unknown, args: readonly unknown[]): unknown {
  return noticingCallbacks(access, args, () => callOut('user', fn, receiver, args));
}

/** If any mock is used during `run`, a function among the arguments is taken to have run. */
function noticingCallbacks(access: Access, args: readonly unknown[], run: () => unknown): unknown {
  const before = latestOrder();
  try {
    return runAnswer(access, args, run);
  } finally {
    if (latestOrder() > before) access.call.ranCallback ??= {};
  }
}
