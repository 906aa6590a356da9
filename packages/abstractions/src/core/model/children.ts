import { isCertain, matchArguments, NO_CAPTURES } from '../matching/arguments.ts';
import type { Capture } from '../matching/comparison.ts';
import { areSameArguments, hashOfArguments } from '../matching/key-hash.ts';
import { nextOrder } from '../runtime/order.ts';
import { SELF, type Step } from '../selection/pattern.ts';
import { isInForce, isLink, stepOf, type ArrangedStep, type Arrangement } from './arrangement.ts';
import { Double, type Channel, type Member, type Origin } from './double.ts';
import type { Underneath } from './underneath.ts';

/** An arranged link that accepts a call's arguments, and what captors take from them. */
export type AcceptingLinks = Map<ArrangedStep, readonly Capture[]>;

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
  const step = stepOf(arranged);
  if (step.key === SELF) double.setCallable(true);
  const member = double.member(step.key);
  const channel = member.channel(step.kind);
  if (step.kind === 'call') markAsMethod(member);

  if (arrangement.rank === 'event' && !isLink(arranged)) channel.isSubscription = true;
  else channel.addStep(arranged);

  if (!isLink(arranged)) return;
  for (const child of childrenOf(channel)) {
    const fit = matchArguments(step, child.origin!.args ?? []);
    if (isCertain(fit)) passOn(arranged, fit.captures, child);
  }
}

export function markAsMethod(member: Member): void {
  member.isMethod = true;
  member.dropTentativeReads();
  member.child?.setCallable(true);
}

export function childrenOf({ children, kind, member }: Channel): Double[] {
  const all = children ? [...children.values()].flat() : [];
  return kind === 'read' && member.child ? [...all, member.child] : all;
}

/** Where the mock records this step of a double: on itself, and on the children of the calls that give itself. */
export function channelsFor(double: Double, { key, kind }: Step): Channel[] {
  const selves = [double];
  for (const self of selves) {
    for (const { call } of self.members.values()) {
      if (!call?.children) continue;
      for (const child of childrenOf(call))
        if (self.mode === 'self' || child.behind === self.instance) selves.push(child);
    }
  }
  return selves.map(self => self.member(key).channel(kind));
}

export function linksAccepting(channel: Channel | undefined, args: readonly unknown[]): AcceptingLinks {
  const links: AcceptingLinks = new Map();
  for (const arranged of [...(channel?.applicableSteps(args) ?? [])].toReversed()) {
    const fit = isLink(arranged) && !arranged.arrangement.withdrawn && matchArguments(stepOf(arranged), args);
    if (fit) links.set(arranged, fit.captures);
  }
  return links;
}

/** The same child for each read, until another object lies underneath. */
export function childOfRead(member: Member, underneath?: object): Double {
  const before = member.child?.underneath?.peek();
  if (before && underneath && before !== underneath) {
    bucketOf(member.read!, 0).push(member.child!);
    member.child = undefined;
  }
  if (!member.child) {
    member.child = createChild(member, undefined, linksAccepting(member.read, []));
    if (member.isMethod) member.child.setCallable(true);
  }
  return member.child;
}

/**
 * The one place that says when two calls are the same link: their arguments were equal at the time, the same
 * arranged links accept them, and the same object lies underneath. `arg.same` can tell equal arguments apart.
 */
export function childOfCall(
  channel: Channel,
  keptArgs: readonly unknown[],
  links: AcceptingLinks,
  underneath?: Underneath,
): Double {
  const bucket = bucketOf(channel, hashOfArguments(keptArgs));
  const isSameLink = ({ origin, underneath: other }: Double): boolean =>
    (other ? other.peek() !== undefined && other.peek() === underneath?.peek() : true) &&
    hasLinks(origin!, links) &&
    areSameArguments(origin!.args, keptArgs);
  // Real code that has not run yet may give a new object for each call.
  let child = underneath && !underneath.peek() ? undefined : bucket.findLast(isSameLink);
  if (!child) bucket.push((child = createChild(channel.member, keptArgs, links)));
  return child;
}

/** A child that no call has given, with all that these links would pass on to one. */
export function unlistedChild(member: Member, links: readonly ArrangedStep[]): Double {
  return createChild(member, [], new Map(links.map(link => [link, NO_CAPTURES])));
}

function bucketOf(channel: Channel, hash: number): Double[] {
  const buckets = (channel.children ??= new Map<number, Double[]>());
  if (!buckets.has(hash)) buckets.set(hash, []);
  return buckets.get(hash)!;
}

function hasLinks(origin: Origin, links: AcceptingLinks): boolean {
  const live = [...origin.links].filter(isInForce);
  return live.length === links.size && live.every(link => links.has(link));
}

function createChild(member: Member, args: Origin['args'], links: AcceptingLinks): Double {
  const { mock, proxies, mode } = member.double;
  const origin: Origin = { member, args, links: new Set(), since: nextOrder() };
  const child = new Double(mock, proxies, mode === 'original' ? 'ignore' : mode, undefined, origin);
  if (child.mayBeCalled) child.setCallable(true);
  for (const [link, captures] of links) passOn(link, captures, child);
  return child;
}

function passOn(link: ArrangedStep, captures: readonly Capture[], child: Double): void {
  child.origin!.links.add(link);
  arrangeStep(child, link.arrangement, link.index + 1, [...link.captures, ...captures]);
}

/** A double and all its descendants. */
export function* doublesUnder(double: Double): Generator<Double> {
  yield double;
  for (const member of double.members.values()) {
    if (member.child && !member.read) yield* doublesUnder(member.child);
    for (const child of channelsOf(member).flatMap(childrenOf)) yield* doublesUnder(child);
  }
}

export function membersUnder(double: Double): Member[] {
  return [...doublesUnder(double)].flatMap(({ members }) => [...members.values()]);
}

export function channelsOf({ call, read, write }: Member): Channel[] {
  return [call, read, write].filter(channel => channel !== undefined);
}
