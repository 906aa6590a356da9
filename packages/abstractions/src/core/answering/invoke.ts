import type { Spy } from '../../contracts/adapter.ts';
import { beginCall } from '../engine/call.ts';
import { activityWatchers } from '../model/activity.ts';
import { childOfCall, markAsMethod } from '../model/children.ts';
import { modelOf, type Channel, type Member } from '../model/double.ts';
import { callOut, inLibrary } from '../runtime/boundary.ts';
import { isObject } from '../runtime/builtins.ts';
import { shared } from '../runtime/shared.ts';
import type { Access } from './access.ts';
import { respond } from './respond.ts';
import { giveParent, inherits, isSuperCall } from './subclasses.ts';

/** The access that an engine is handling, which its answer belongs to. */
const inEngine = shared('inEngine', () => ({ access: undefined as Access | undefined }));

/** The channel's spy, made on first use. */
export function spyOf(channel: Channel): Spy {
  return (channel.spy ??= createSpy(channel));
}

// Apart from spyOf, because V8 allocates for an inner function at each call of the outer one.
function createSpy(channel: Channel): Spy {
  const { member, kind } = channel;
  function answer(this: unknown, ...args: unknown[]): unknown {
    return inLibrary(answer, new.target ? answerConstruction : answerEngine, channel, this, args);
  }
  const name = kind === 'call' ? member.label : `${kind === 'read' ? 'get' : 'set'} ${member.label}`;
  return member.double.mock.adapter.createSpy(name, answer);
}

function answerEngine(channel: Channel, receiver: unknown, args: readonly unknown[]): unknown {
  const { access } = inEngine;
  if (access?.channel === channel) return respondOutsideEngine(access, receiver, args);
  // The native mock was called directly, past the double.
  return record(channel, receiver, args, undefined, respondOutsideEngine);
}

/** An engine may construct the answer where the double saw no `new`, as sinon's `callThroughWithNew` does. */
function answerConstruction(channel: Channel, receiver: unknown, args: readonly unknown[]): unknown {
  const { access } = inEngine;
  const newTarget = channel.member.mockedMethod ?? Object;
  if (access?.channel !== channel) return record(channel, undefined, args, newTarget, respondOutsideEngine);
  return respondOutsideEngine(access.newTarget ? access : { ...access, newTarget }, receiver, args);
}

/** Sends an access through the engine, and records it whoever answers. */
export function invoke(channel: Channel, receiver: unknown, args: readonly unknown[]): unknown {
  return record(channel, receiver, args, undefined, callEngine);
}

export function callMethod(member: Member, receiver: unknown, args: readonly unknown[]): unknown {
  if (isSuperCall(member, receiver)) return constructWith(member, args, receiver.constructor, receiver);
  return invoke(member.call ?? member.channel('call'), receiver, args);
}

/** `made` is the instance, where a subclass has made that itself. */
export function constructWith(
  member: Member,
  args: readonly unknown[],
  newTarget: Function,
  made?: object,
): object {
  let instance!: object;
  record(member.channel('call'), undefined, args, newTarget, access => {
    if (made) access.construction = { object: made };
    const answered = answerNew(access, args);
    if (modelOf(newTarget)) {
      instance = isObject(answered) ? answered : newObjectOf(access);
      return answered;
    }
    const isInstance = inherits(answered, newTarget.prototype as object);
    instance = isInstance && !made ? answered : newObjectOf(access);
    // The real constructor or a native stub has made it, and so all of it is there.
    if (isInstance && member.double.real?.original(member.key)) return answered;
    const { channel, call } = access;
    const parent =
      isObject(answered) && !isInstance ? answered : childOfCall(channel, call.args, new Map()).instance;
    giveParent(instance, parent, member);
    return parent;
  });
  return instance;
}

function answerNew(access: Access, args: readonly unknown[]): unknown {
  const { channel, newTarget } = access;
  const spy = channel.spy!;
  // An engine's `new` would make a second object beside the one that a subclass has made.
  const ofSubclass = access.construction?.object;
  if (!spy.construct || ofSubclass) return callEngine(access, ofSubclass, args);
  const subclass = modelOf(newTarget) ? undefined : newTarget;
  const made = throughEngine(access, () => spy.construct!(args, subclass), undefined, []);
  const { construction } = access;
  return construction?.object === made ? construction!.answered : made;
}

/** The `this` of a `new`. Where the engine has made one, it lists that as the instance, so that is the one to give. */
function newObjectOf(access: Access, ofEngine?: unknown): object {
  // Unless it is a subclass's, it is a plain object, and so the same on every engine.
  const prototype = (modelOf(access.newTarget) ? Object : access.newTarget!).prototype as object;
  const isFresh =
    access.channel.spy!.construct && isObject(ofEngine) && Reflect.ownKeys(ofEngine).length === 0;
  access.construction ??= { object: Object.setPrototypeOf(isFresh ? ofEngine : {}, prototype) as object };
  return access.construction.object;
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
    const access: Access = {
      channel,
      call,
      newTarget,
      fulfilledPromise: undefined,
      construction: undefined,
    };
    const result = run(access, receiver, args);
    channel.end(call, 'returned', result);
    return result;
  } catch (error) {
    channel.end(call, 'threw', error);
    throw error;
  } finally {
    if (activityWatchers.size > 0) for (const watcher of activityWatchers) watcher(channel, call);
  }
}

function callEngine(access: Access, receiver: unknown, args: readonly unknown[]): unknown {
  return throughEngine(access, access.channel.spy!.fn, receiver, args);
}

function throughEngine(
  access: Access,
  entry: Function,
  receiver: unknown,
  args: readonly unknown[],
): unknown {
  const outer = inEngine.access;
  inEngine.access = access;
  try {
    return callOut('engine', entry, receiver, args);
  } finally {
    inEngine.access = outer;
  }
}

function respondOutsideEngine(access: Access, receiver: unknown, args: readonly unknown[]): unknown {
  const outer = inEngine.access;
  inEngine.access = undefined;
  try {
    const result = respond(access, access.newTarget ? newObjectOf(access, receiver) : receiver, args);
    if (isObject(result)) shieldFromEngine(access, result);
    if (access.construction) access.construction.answered = result;
    return result;
  } finally {
    inEngine.access = outer;
  }
}

/** An engine that watches a promise has handled it, and a rejection that the tested code drops would go unreported. */
function shieldFromEngine({ channel, fulfilledPromise }: Access, result: object): void {
  const spy = channel.spy!;
  if (!spy.shieldPromise || result === fulfilledPromise) return;
  if (!modelOf(result) && result instanceof Promise) spy.shieldPromise(result);
}
