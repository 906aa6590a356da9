import { matchArguments, NO_CAPTURES } from '../matching/arguments.ts';
import type { Capture } from '../matching/comparison.ts';
import { isObject } from '../runtime/builtins.ts';
import { SELF } from '../selection/pattern.ts';
import { snapshot } from '../values/snapshot.ts';
import { Double, type Channel, type Member, type Origin } from './double.ts';
import { isLink, stepOf, type Binding, type Plan } from './plan.ts';

const OBJECT_ARGUMENT = Symbol('an object');

/**
 * Puts a plan on a double, from the step at `index` on. A link's remaining steps go to each child that
 * it matches, now or later; so `get(arg.any())` arranges all keys, and each key still has its own calls.
 */
export function bind(
  double: Double,
  plan: Plan,
  index = 0,
  captures: readonly Capture[] = NO_CAPTURES,
): void {
  const binding: Binding = { plan, index, captures };
  const { key, kind } = stepOf(binding);
  if (key === SELF) double.makeCallable();
  const member = double.member(key);
  const channel = member.channel(kind);
  if (kind === 'call') markAsMethod(member);

  if (plan.order > 0) channel.bindings.push(binding);
  else if (isLink(binding)) channel.bindings.unshift(binding);
  else channel.isSubscription = true;

  if (isLink(binding)) for (const child of childrenOf(channel)) passOn(binding, child);
}

export function markAsMethod(member: Member): void {
  member.isMethod = true;
  member.tentativeReads = undefined;
  member.child?.makeCallable();
}

export function childrenOf(channel: Channel): Double[] {
  if (channel.kind === 'call') return channel.children ? [...channel.children.values()].flat() : [];
  return channel.kind === 'read' && channel.member.child ? [channel.member.child] : [];
}

export function childOfRead(member: Member): Double {
  if (!member.child) {
    member.child = createChild({ member, args: undefined }, member.read);
    if (member.isMethod) member.child.makeCallable();
  }
  return member.child;
}

/** The same child for equal arguments. */
export function childOfCall(channel: Channel, args: readonly unknown[]): Double {
  const bucketKey = isObject(args[0]) ? OBJECT_ARGUMENT : args[0];
  const buckets = (channel.children ??= new Map<unknown, Double[]>());
  const bucket = buckets.get(bucketKey) ?? [];
  let child = bucket.find(({ origin }) => matchArguments({ args: origin!.args, where: undefined }, args));
  if (!child) {
    child = createChild({ member: channel.member, args: snapshot(args) }, channel);
    bucket.push(child);
    buckets.set(bucketKey, bucket);
  }
  return child;
}

function createChild(origin: Origin, channel: Channel | undefined): Double {
  const { family, mode } = origin.member.double;
  const child = new Double(family, mode === 'original' ? 'ignore' : mode, undefined, origin);
  // Nothing tells a deep mock whether the child will be read from or called.
  if (mode === 'deep') child.makeCallable();
  for (const binding of channel?.bindings ?? []) {
    if (isLink(binding) && !binding.plan.withdrawn) passOn(binding, child);
  }
  return child;
}

function passOn(link: Binding, child: Double): void {
  const captures = matchArguments(stepOf(link), child.origin!.args ?? []);
  if (captures) bind(child, link.plan, link.index + 1, [...link.captures, ...captures]);
}

/** A double and all its descendants. */
export function* doublesUnder(double: Double): Generator<Double> {
  yield double;
  for (const member of double.members.values()) {
    if (member.child) yield* doublesUnder(member.child);
    for (const child of member.call ? childrenOf(member.call) : []) yield* doublesUnder(child);
  }
}

export function membersUnder(double: Double): Member[] {
  return [...doublesUnder(double)].flatMap(({ members }) => [...members.values()]);
}

export function channelsOf({ call, read, write }: Member): Channel[] {
  return [call, read, write].filter(channel => channel !== undefined);
}
