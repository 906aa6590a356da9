import type { Spy } from '../contracts/adapter.ts';
import { beginCall } from '../engine/call.ts';
import { activityWatchers } from '../model/activity.ts';
import { markAsMethod } from '../model/children.ts';
import type { Channel, Member } from '../model/double.ts';
import { callOut, inLibrary } from '../runtime/boundary.ts';
import { isObject } from '../runtime/builtins.ts';
import { shared } from '../runtime/shared.ts';
import type { Access } from './access.ts';
import { respond } from './respond.ts';

/** The access that an engine is handling, which its answer belongs to. */
const inEngine = shared('inEngine', () => ({ access: undefined as Access | undefined }));

/** The channel's spy, made on first use. */
export function spyOf(channel: Channel): Spy {
  if (channel.spy) return channel.spy;
  const { member, kind } = channel;
  function answer(this: unknown, ...args: unknown[]): unknown {
    return inLibrary(answer, answerEngine, channel, this, args);
  }
  const name = kind === 'call' ? member.label : `${kind === 'read' ? 'get' : 'set'} ${member.label}`;
  return (channel.spy = member.double.mock.adapter.createSpy(name, answer));
}

function answerEngine(channel: Channel, receiver: unknown, args: readonly unknown[]): unknown {
  const { access } = inEngine;
  if (access?.channel === channel) return respondOutsideEngine(access, receiver, args);
  // The native mock was called directly, past the double.
  return record(channel, receiver, args, undefined, respondOutsideEngine);
}

/** Sends an access through the engine, and records it whoever answers. */
export function invoke(
  channel: Channel,
  receiver: unknown,
  args: readonly unknown[],
  newTarget?: Function,
): unknown {
  return record(channel, receiver, args, newTarget, throughEngine);
}

export function callMethod(member: Member, receiver: unknown, args: readonly unknown[]): unknown {
  return invoke(member.call ?? member.channel('call'), receiver, args);
}

export function constructWith(member: Member, args: readonly unknown[], newTarget: Function): object {
  const result = invoke(member.channel('call'), undefined, args, newTarget);
  return isObject(result) ? result : {};
}

function record(
  channel: Channel,
  receiver: unknown,
  args: readonly unknown[],
  newTarget: Function | undefined,
  run: typeof respond,
): unknown {
  const call = beginCall(receiver, args);
  if (channel.kind === 'call' && !channel.member.isMethod) markAsMethod(channel.member);
  spyOf(channel);
  channel.begin(call);
  try {
    const result = run({ channel, call, newTarget, freshPromise: undefined }, receiver, args);
    channel.end(call, 'returned', result);
    return result;
  } catch (error) {
    channel.end(call, 'threw', error);
    throw error;
  } finally {
    if (activityWatchers.size > 0) for (const watcher of activityWatchers) watcher(channel, call);
  }
}

function throughEngine(access: Access, receiver: unknown, args: readonly unknown[]): unknown {
  const outer = inEngine.access;
  inEngine.access = access;
  try {
    const result = callOut('engine', access.channel.spy!.fn, receiver, args);
    // Vitest handles the promises that it sees, which would hide a rejection that the tested code forgot to handle.
    return result !== undefined && result === access.freshPromise
      ? (result as Promise<unknown>).then()
      : result;
  } finally {
    inEngine.access = outer;
  }
}

function respondOutsideEngine(access: Access, receiver: unknown, args: readonly unknown[]): unknown {
  const outer = inEngine.access;
  inEngine.access = undefined;
  try {
    return respond(access, receiver, args);
  } finally {
    inEngine.access = outer;
  }
}
