import { matchArguments } from '../matching/arguments.ts';
import type { Double, Member } from '../model/double.ts';
import type { Listener } from '../model/listeners.ts';
import { callOut } from '../runtime/boundary.ts';
import { anyCallOf, type Key, type Step } from '../selection/pattern.ts';
import { realEmitterMethod, realEmittersOf } from './real-targets.ts';
import { remove } from './registration.ts';

const { get } = Reflect;

/** One listener's turn in a dispatch. */
export interface Turn {
  readonly order: number;
  /** In the DOM, one listener's error does not keep the event from the others. */
  readonly isDom: boolean;
  readonly capture?: boolean | undefined;
  readonly take: (args: readonly unknown[]) => unknown;
}

/** Those who would hear the event `name` now, in order. */
export function namedAudience(double: Double, name: string | symbol): Turn[] {
  const list = double.listeners?.byName.get(name) ?? [];
  const turns = list.map(listener => turnOf(list, listener));
  if (typeof name === 'string') {
    const keys = new Set([`on${name}`, `on${name.charAt(0).toUpperCase()}${name.slice(1)}`]);
    for (const key of keys) turns.push(...subscribedAudience(double, anyCallOf(key)));
    turns.push(...realHandler(double, `on${name}`));
  }
  turns.sort((a, b) => Number(b.capture === true) - Number(a.capture === true) || a.order - b.order);
  return [...realAudience(double, name), ...turns];
}

/** Those who were added under any name that the selected `on` or `addEventListener` accepts. */
export function anyNamedAudience(double: Double, { args, where }: Step): Turn[] {
  const accepts = (given: readonly unknown[]): boolean =>
    matchArguments({ args: args?.slice(0, 1), where }, args ? given.slice(0, 1) : given) !== undefined;
  const eventNames = realEmitterMethod(double, 'eventNames');
  const realNames = [...realEmittersOf(double)].flatMap(
    emitter => (eventNames?.call(emitter) ?? []) as Key[],
  );
  const lists = [...(double.listeners?.byName.values() ?? [])];
  const turns = lists.flatMap(list =>
    list.filter(listener => accepts(listener.args)).map(listener => turnOf(list, listener)),
  );
  return [
    ...[...new Set(realNames)].filter(name => accepts([name])).flatMap(name => realAudience(double, name)),
    ...turns.sort((a, b) => a.order - b.order),
  ];
}

/** Those who subscribed through the selected method, and the handler that the selected property holds. */
export function subscribedAudience(double: Double, step: Step): Turn[] {
  const member = double.members.get(step.key);
  const subscribers = member?.call?.subscribers ?? new Set<Listener>();
  const turns = [...subscribers]
    .filter(listener => matchArguments(step, listener.args))
    .map(listener => ({
      order: listener.order,
      isDom: false,
      take: (args: readonly unknown[]) => subscribers.has(listener) && notify(listener, 'next', args),
    }));
  return [...turns, ...handlerAudience(member)];
}

function turnOf(list: Listener[], listener: Listener): Turn {
  const isDom = listener.style === 'dom';
  return {
    order: listener.order,
    isDom,
    capture: listener.capture,
    take(args) {
      // Node calls a listener that was removed during the dispatch; the DOM does not.
      if (listener.hasFired || (isDom && listener.isRemoved)) return undefined;
      if (listener.once) {
        listener.hasFired = true;
        remove(list, listener);
      }
      return notify(listener, 'handleEvent', args);
    },
  };
}

function notify({ callback, receiver }: Listener, methodOfObject: string, args: readonly unknown[]): unknown {
  if (typeof callback === 'function') return callOut('user', callback, receiver, args);
  const method = callOut('user', get, undefined, [callback, methodOfObject]) as Function;
  return callOut('user', method, callback, args);
}

function handlerAudience(member: Member | undefined): Turn[] {
  if (typeof member?.stored?.value !== 'function') return [];
  const take = (args: readonly unknown[]): unknown => {
    const handler = member.stored?.value;
    return typeof handler === 'function' && callOut('user', handler, member.double.instance, args);
  };
  return [{ order: member.stored.handlerOrder, isDom: true, take }];
}

/** A patched object keeps what is written to it in its own property. */
function realHandler({ real, members, instance }: Double, key: string): Turn[] {
  if (!real?.patches || real.patches.isShared || members.get(key)?.stored) return [];
  const handler: unknown = Reflect.get(instance, key);
  if (typeof handler !== 'function') return [];
  return [
    { order: Number.MAX_SAFE_INTEGER, isDom: true, take: args => callOut('user', handler, instance, args) },
  ];
}

/** A real emitter's `once` wrappers remove themselves. */
function realAudience(double: Double, name: string | symbol): Turn[] {
  const rawListeners = realEmitterMethod(double, 'rawListeners');
  return [...realEmittersOf(double)].flatMap(emitter =>
    (rawListeners!.call(emitter, name) as Function[]).map(callback => ({
      order: 0,
      isDom: false,
      take: (args: readonly unknown[]) => callOut('user', callback, emitter, args),
    })),
  );
}
