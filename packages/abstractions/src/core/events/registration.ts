import type { Channel, Double } from '../model/double.ts';
import type { Listener, Listeners } from '../model/listeners.ts';
import { callOut, entryPoint } from '../runtime/boundary.ts';
import { isObject } from '../runtime/builtins.ts';
import { nextOrder } from '../runtime/order.ts';
import type { Key } from '../selection/pattern.ts';
import { keepOnceInStep, leadsToEmitter, realEmitterMethod } from './real-targets.ts';
import { subscribe, unsubscribe, type Registration } from './subscriptions.ts';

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
  const { key } = channel.member;
  const method = EVENT_METHODS.get(key);
  // Most calls end here: they pass nothing that could listen.
  if (!method && !channel.isSubscription && !args.some(isObject)) return undefined;
  if (method && fits(method, args)) {
    const double = channel.member.double.base;
    const owner = double.real?.patches?.isShared ? receiver : double.instance;
    const listeners = listenersOf(double);
    listeners.hasSeenNodeStyle ||= method.style === 'node';
    const target = (double.underneath?.peek() ?? owner) as object;
    const isOnEmitter = runsOriginal && realEmitterMethod(double, 'rawListeners') !== undefined;
    if (isOnEmitter && (method.style === 'node' || leadsToEmitter(double, key))) {
      listeners.realEmitters.add(target);
    } else {
      const added = change(listeners, method, owner, args);
      if (runsOriginal && added?.once && added.style === 'dom')
        keepOnceInStep(added, target, () => remove(listeners.byName.get(args[0])!, added));
    }
    const self = double === channel.member.double ? owner : channel.member.double.instance;
    return { result: method.style === 'node' ? self : undefined, replacesOriginal: false };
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

/** Gives the listener that it added, if any. */
function change(
  { byName }: Listeners,
  method: EventMethod,
  receiver: unknown,
  args: readonly unknown[],
): Listener | undefined {
  const [name, callback, third] = args;
  const { style, action } = method;
  const isOwn = (listener: Listener): boolean => listener.style === style && listener.receiver === receiver;
  if (action === 'removeAll') {
    const lists = name === undefined ? [...byName.values()] : [byName.get(name) ?? []];
    for (const list of lists) for (const listener of list.filter(isOwn)) remove(list, listener);
    return undefined;
  }

  const options: DomOptions = style === 'node' ? {} : isObject(third) ? third : { capture: Boolean(third) };
  const capture = Boolean(options.capture);
  const list = byName.get(name) ?? [];
  byName.set(name, list);
  const findExisting = (): Listener | undefined =>
    list.findLast(other => isOwn(other) && other.callback === callback && other.capture === capture);
  if (action === 'remove') {
    const existing = findExisting();
    if (existing) remove(list, existing);
    return undefined;
  }
  if (style === 'dom' && (findExisting() || options.signal?.aborted)) return undefined;

  const order = method.prepend ? -nextOrder() : nextOrder();
  const once = Boolean(method.once ?? options.once);
  const listener: Listener = { style, callback: callback as object, receiver, order, once, capture, args };
  list.splice(method.prepend ? 0 : list.length, 0, listener);
  if (options.signal) {
    const onAbort = entryPoint(() => remove(list, listener));
    // As user code, so that a mocked signal takes the listener too.
    callOut('user', () => options.signal!.addEventListener('abort', onAbort), undefined, []);
  }
  return listener;
}

export function remove(list: Listener[], listener: Listener): void {
  if (!listener.isRemoved) list.splice(list.indexOf(listener), 1);
  listener.isRemoved = true;
  listener.onRemoved?.();
}
