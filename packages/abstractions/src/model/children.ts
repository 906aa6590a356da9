import { matchArguments, NO_CAPTURES } from '../matching/arguments.ts';
import type { Capture } from '../matching/comparison.ts';
import { isObject } from '../runtime/builtins.ts';
import { SELF } from '../selection/pattern.ts';
import { snapshot } from '../values/snapshot.ts';
import { Double, type Channel, type Member, type Origin } from './double.ts';
import { isLink, stepOf, type ArrangedStep, type Arrangement } from './arrangement.ts';

const OBJECT_ARGUMENT = Symbol('an object');

/**
 * Puts an arrangement on a double, from the step at `index` on. A link's remaining steps go to each child that
 * it matches, now or later; so `get(arg.any())` arranges all keys, and each key still has its own calls.
 */
export function arrangeStep(
  double: Double,
  arrangement: Arrangement,
  index = 0,
  captures: readonly Capture[] = NO_CAPTURES,
): void {
  const arranged: ArrangedStep = { arrangement, index, captures };
  const { key, kind } = stepOf(arranged);
  if (key === SELF) double.makeCallable();
  const member = double.member(key);
  const channel = member.channel(kind);
  if (kind === 'call') markAsMethod(member);

  if (arrangement.order > 0) channel.arrangedSteps.push(arranged);
  else if (isLink(arranged)) channel.arrangedSteps.unshift(arranged);
  else channel.isSubscription = true;

  if (isLink(arranged)) for (const child of childrenOf(channel)) passOn(arranged, child);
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
  const { mock, mode } = origin.member.double;
  const child = new Double(mock, mode === 'original' ? 'ignore' : mode, undefined, origin);
  // Nothing tells a deep mock whether the child will be read from or called.
  if (mode === 'deep') child.makeCallable();
  for (const arranged of channel?.arrangedSteps ?? []) {
    if (isLink(arranged) && !arranged.arrangement.withdrawn) passOn(arranged, child);
  }
  return child;
}

function passOn(link: ArrangedStep, child: Double): void {
  const captures = matchArguments(stepOf(link), child.origin!.args ?? []);
  if (captures) arrangeStep(child, link.arrangement, link.index + 1, [...link.captures, ...captures]);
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
