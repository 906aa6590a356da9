import type { Channel, Double, Listener, Listeners } from '../model/double.ts';
import { callOut, inLibrary } from '../runtime/boundary.ts';
import { DISPOSE, isObject } from '../runtime/builtins.ts';
import { nextOrder } from '../runtime/order.ts';
import type { Key } from '../selection/pattern.ts';

interface EventMethod {
  readonly style: 'node' | 'dom';
  readonly action: 'add' | 'remove' | 'removeAll';
  readonly once?: boolean;
  readonly prepend?: boolean;
}

const EVENT_METHODS = new Map<Key, EventMethod>([
  ['on', { style: 'node', action: 'add' }],
  ['addListener', { style: 'node', action: 'add' }],
  ['once', { style: 'node', action: 'add', once: true }],
  ['prependListener', { style: 'node', action: 'add', prepend: true }],
  ['prependOnceListener', { style: 'node', action: 'add', once: true, prepend: true }],
  ['off', { style: 'node', action: 'remove' }],
  ['removeListener', { style: 'node', action: 'remove' }],
  ['removeAllListeners', { style: 'node', action: 'removeAll' }],
  ['addEventListener', { style: 'dom', action: 'add' }],
  ['removeEventListener', { style: 'dom', action: 'remove' }],
]);

interface DomOptions {
  readonly capture?: boolean;
  readonly once?: boolean;
  readonly signal?: AbortSignal;
}

/** What a call that dealt with listeners gives while nothing else is arranged. */
export interface Registration {
  readonly result: unknown;
  /** A real object's method is left out, since the mock could not see its unsubscribing. */
  readonly replacesOriginal: boolean;
}

export function isEventName(value: unknown): value is string | symbol {
  return typeof value === 'string' || typeof value === 'symbol';
}

export function addsNamedListener(key: Key): boolean {
  return EVENT_METHODS.get(key)?.action === 'add';
}

/** Adds or removes the listeners that a call names. `undefined` for a call that is not about listeners. */
export function register(
  channel: Channel,
  receiver: unknown,
  args: readonly unknown[],
  runsOriginal: boolean,
): Registration | undefined {
  const { double, key } = channel.member;
  const method = EVENT_METHODS.get(key);
  if (method && fits(method, args)) {
    const owner = double.real?.patches?.isShared ? receiver : double.instance;
    const listeners = listenersOf(double);
    listeners.hasSeenNodeStyle ||= method.style === 'node';
    if (runsOriginal && method.style === 'node' && double.real!.original('rawListeners')) {
      listeners.realEmitters.add(owner);
    } else {
      change(listeners, method, owner, args);
    }
    return { result: method.style === 'node' ? owner : undefined, replacesOriginal: false };
  }
  return unsubscribe(channel, args) ?? subscribe(channel, args);
}

/** A domain's own `on()` or `off(5)` is an ordinary method. */
function fits({ style, action }: EventMethod, args: readonly unknown[]): boolean {
  if (action === 'removeAll') return args[0] === undefined || isEventName(args[0]);
  return isEventName(args[0]) && (style === 'dom' ? isObject(args[1]) : typeof args[1] === 'function');
}

function listenersOf(double: Double): Listeners {
  return (double.listeners ??= { byName: new Map(), realEmitters: new Set(), hasSeenNodeStyle: false });
}

function change(
  { byName }: Listeners,
  method: EventMethod,
  receiver: unknown,
  args: readonly unknown[],
): void {
  const [name, callback, third] = args;
  const { style, action } = method;
  const isOwn = (listener: Listener): boolean => listener.style === style && listener.receiver === receiver;
  if (action === 'removeAll') {
    const lists = name === undefined ? [...byName.values()] : [byName.get(name) ?? []];
    for (const list of lists) for (const listener of list.filter(isOwn)) remove(list, listener);
    return;
  }

  const options: DomOptions = style === 'node' ? {} : isObject(third) ? third : { capture: Boolean(third) };
  const capture = Boolean(options.capture);
  const list = byName.get(name) ?? [];
  byName.set(name, list);
  const existing = list.findLast(
    other => isOwn(other) && other.callback === callback && other.capture === capture,
  );
  if (action === 'remove') {
    if (existing) remove(list, existing);
    return;
  }
  if (style === 'dom' && (existing || options.signal?.aborted)) return;

  const order = method.prepend ? -nextOrder() : nextOrder();
  const once = Boolean(method.once ?? options.once);
  const listener: Listener = { style, callback: callback as object, receiver, order, once, capture };
  list.splice(method.prepend ? 0 : list.length, 0, listener);
  if (options.signal) {
    const onAbort = (): void => inLibrary(onAbort, () => remove(list, listener));
    // As user code, so that a mocked signal takes the listener too.
    callOut('user', () => options.signal!.addEventListener('abort', onAbort), undefined, []);
  }
}

export function remove(list: Listener[], listener: Listener): void {
  if (!listener.isRemoved) list.splice(list.indexOf(listener), 1);
  listener.isRemoved = true;
}

function subscribe(channel: Channel, args: readonly unknown[]): Registration | undefined {
  const callback =
    args.find(value => typeof value === 'function') ?? (channel.isSubscription && args.find(isObserver));
  const listener: Listener | undefined = callback
    ? { style: 'subscription', callback, receiver: undefined, order: nextOrder(), args }
    : undefined;
  if (listener) (channel.subscribers ??= new Set()).add(listener);
  if (!channel.isSubscription) return undefined;

  const end = (): void => inLibrary(end, () => void channel.subscribers?.delete(listener!));
  return {
    result: Object.assign(end, { unsubscribe: end, dispose: end, [DISPOSE]: end }),
    replacesOriginal: true,
  };
}

function isObserver(value: unknown): value is object {
  return isObject(value) && typeof Reflect.get(value, 'next') === 'function';
}

/** The partners of subscription methods: `unsubscribe`, `unwatch`, `offChange`, `removeListener` and so on. */
const UNSUBSCRIBES = /^(?:un(?:subscribe|watch|listen|register|observe)|off|remove)(?![a-z])/;

/** Ends the latest subscription that was made with the same arguments, up to the listener. */
function unsubscribe({ member }: Channel, args: readonly unknown[]): Registration | undefined {
  if (!args.some(isObject) || !UNSUBSCRIBES.test(String(member.key))) return undefined;
  const isMeant = ({ args: given, callback }: Listener): boolean =>
    given!.slice(0, given!.indexOf(callback) + 1).every((value, index) => value === args[index]);
  let registration: Registration | undefined;
  for (const { call } of member.double.members.values()) {
    const listener = [...(call?.subscribers ?? [])].findLast(isMeant);
    if (!listener) continue;
    call!.subscribers!.delete(listener);
    if (call!.isSubscription) registration = { result: undefined, replacesOriginal: true };
  }
  return registration;
}
