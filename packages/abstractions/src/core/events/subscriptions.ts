import type { Channel } from '../model/double.ts';
import type { Listener } from '../model/listeners.ts';
import { entryPoint } from '../runtime/boundary.ts';
import { DISPOSE, isObject } from '../runtime/builtins.ts';
import { nextOrder } from '../runtime/order.ts';
import { unlessUnseen } from '../runtime/unseen.ts';
import { peek, UNREAD } from '../values/getters.ts';
import { mockedValues } from '../runtime/mocked.ts';

/** What a call that dealt with listeners gives while nothing else is arranged. */
export interface Registration {
  readonly result: unknown;
  /** A real object's method is left out, since the mock could not see its unsubscribing. */
  readonly replacesOriginal: boolean;
}

/** Notes the function or the observer that a call hands over, since any method may be declared an event later. */
export function subscribe(channel: Channel, args: readonly unknown[]): Registration | undefined {
  // A double has whatever method is asked of it.
  const callback =
    args.find(value => typeof value === 'function') ?? args.find(isObserver) ?? args.find(mockedValues.has);
  const listener: Listener | undefined = callback
    ? { style: 'subscription', callback, receiver: undefined, order: nextOrder(), args }
    : undefined;
  if (listener) (channel.subscribers ??= new Set()).add(listener);
  if (!channel.isSubscription) return undefined;

  const end = entryPoint(() => void channel.subscribers?.delete(listener!));
  return {
    result: Object.assign(end, { unsubscribe: end, dispose: end, [DISPOSE]: end }),
    replacesOriginal: true,
  };
}

/** It runs no getter, as it is asked of every call's arguments. */
function isObserver(value: unknown): value is object {
  const next = isObject(value) && unlessUnseen(() => 'next' in value && peek(value, 'next'));
  return typeof next === 'function' || next === UNREAD;
}

/** The partners of subscription methods: `unsubscribe`, `unwatch`, `offChange`, `removeListener` and so on. */
const UNSUBSCRIBES =
  /^(un(?:subscribe|watch|listen|register|observe)|off|remove)(?![a-z])(?:From(?![a-z]))?(.*)/;
const SUBSCRIBES =
  /^(?:(subscribe|watch|listen|register|observe|on|add)(?![a-z])(?:(?:To|For)(?![a-z]))?)?(.*)/;
const PARTNER_VERBS: Record<string, string> = { off: 'on', remove: 'add' };

/** Ends the latest subscription that its partner method made with the same arguments, up to the listener. */
export function unsubscribe({ member }: Channel, args: readonly unknown[]): Registration | undefined {
  const name = args.some(isObject) && UNSUBSCRIBES.exec(String(member.key));
  if (!name) return undefined;
  const isMeant = ({ args: given, callback }: Listener): boolean =>
    given.slice(0, given.indexOf(callback) + 1).every((value, index) => value === args[index]);
  const channels = [...member.double.members.values()].flatMap(({ call }) =>
    call && call.member !== member && (call.subscribers || call.isSubscription) ? [call] : [],
  );

  let registration: Registration | undefined;
  for (const partner of partnersAmong(channels, name[1]!, topicOf(name[2]!))) {
    const listener = [...(partner.subscribers ?? [])].findLast(isMeant);
    if (!listener) continue;
    partner.subscribers!.delete(listener);
    if (partner.isSubscription) registration = { result: undefined, replacesOriginal: true };
  }
  return registration;
}

/**
 * The methods whose names fit best: `offOpen` goes with `onOpen`, and `unwatch` with `watch`. A name without a
 * topic, such as `removeListener` or `subscribe`, goes with any, but `offOpen` never goes with `onClose`.
 */
function partnersAmong(channels: readonly Channel[], verb: string, topic: string): Channel[] {
  const fitOf = ({ member }: Channel): number => {
    const [, otherVerb, rest] = SUBSCRIBES.exec(String(member.key))!;
    const otherTopic = otherVerb === undefined && topic !== topicOf(rest!) ? '' : topicOf(rest!);
    if (topic !== otherTopic && topic !== '' && otherTopic !== '') return -1;
    const hasVerb = otherVerb === (PARTNER_VERBS[verb] ?? verb.slice('un'.length));
    if (topic === '') return hasVerb && otherTopic === '' ? 1 : 0;
    return topic === otherTopic ? 2 + Number(hasVerb) : 0;
  };
  const best = Math.max(0, ...channels.map(fitOf));
  return channels.filter(channel => fitOf(channel) === best);
}

/** `Change`, `DidChange`, `Changed` and `ChangeListener` are one topic. */
function topicOf(words: string): string {
  return words
    .replace(/^_?Did|(?:Event)?(?:Listener|Handler|Callback|Observer|Subscriber|Subscription)s?$/g, '')
    .toLowerCase()
    .replace(/^_|(?:ed|e?s|e)$/g, '');
}
