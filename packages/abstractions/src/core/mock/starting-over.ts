import { isCertain, matchArguments } from '../matching/arguments.ts';
import { mayOverlap } from '../matching/overlap.ts';
import { isLink, stepOf } from '../model/arrangement.ts';
import { channelsOf, childrenOf, doublesUnder, unlistedChild } from '../model/children.ts';
import { isDouble, modelOf, type Double, type Member } from '../model/double.ts';
import { selectOn } from '../model/select-on.ts';
import { isObject } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { nextOrder } from '../runtime/order.ts';
import { formatMember, SELF, type Step } from '../selection/pattern.ts';

/** The part of a mock that is cleared or reset. */
export interface Part {
  readonly doubles: readonly Double[];
  readonly members: readonly Member[];
}

/** The member that `selector` names, with the children that it gave; without a selector, the whole mock. */
export function partOf(root: Double, selector: unknown, apiName: string): Part {
  // `afterEach(mock.reset.bind(mock))` is handed the runner's context, which in Vitest is a function.
  const isContext = isObject(selector) && (typeof selector !== 'function' || 'onTestFinished' in selector);
  const named = selector === undefined || isContext ? undefined : selectedMembers(root, selector, apiName);
  const tops = named?.flatMap(member => [
    ...(member.child ? [member.child] : []),
    ...channelsOf(member).flatMap(childrenOf),
  ]);
  const doubles = [...new Set(tops ?? [root])].flatMap(double => [...doublesUnder(double)]);
  return { doubles, members: [...(named ?? []), ...doubles.flatMap(({ members }) => [...members.values()])] };
}

function selectedMembers(root: Double, selector: unknown, apiName: string): Member[] {
  const pattern = selectOn(root, selector, apiName);
  const { kind, key, args, where } = pattern.at(-1)!;
  if (kind === 'write' || (kind === 'call' && (args ?? where))) {
    throw misuse(
      `${apiName} works on a whole member, and cannot pick some of its calls or writes.`,
      `Name the member alone: ${apiName}(m => ${key === SELF ? 'anyCall(m)' : `m${formatMember(key)}`}).`,
    );
  }
  let doubles = [root];
  for (const step of pattern.slice(0, -1))
    doubles = doubles.flatMap(double => childrenBehind(double, step, apiName));
  return doubles.map(double => double.member(key));
}

/** The children behind a link, and one more for what is arranged where the tested code has not gone yet. */
function childrenBehind(double: Double, step: Step, apiName: string): Double[] {
  const member = double.member(step.key);
  const channel = member.channel(step.kind);
  const given = [
    member.stored?.value,
    ...channel
      .calls()
      .filter(call => matchArguments(step, call.args))
      .map(({ result }) => result),
  ];
  if (
    given.some(value => isDouble(modelOf(value)) && (modelOf(value) as Double).mock !== double.mock) &&
    !member.child
  ) {
    throw misuse(
      `${member.label} leads to another mock, which ${apiName} leaves as it is.`,
      `Call ${apiName} on that mock.`,
    );
  }
  const links = channel.arrangedSteps.filter(
    link => isLink(link) && !link.arrangement.withdrawn && mayOverlap(stepOf(link), step),
  );
  const children = childrenOf(channel).filter(({ origin }) =>
    isCertain(matchArguments(step, origin!.args ?? [])),
  );
  return links.length > 0 ? [...children, unlistedChild(member, links)] : children;
}

export function clearCalls({ doubles, members }: Part): void {
  for (const member of members) {
    member.dropTentativeReads();
    member.unseenUses = member.blindSpots = undefined;
    for (const channel of channelsOf(member)) channel.clear();
  }
  for (const { origin } of doubles) if (origin) origin.since = nextOrder();
}

/** Forgets all but the calls. Defaults and declared events stay, and start from their beginning. */
export function forgetArrangements({ doubles, members }: Part): void {
  for (const double of doubles) {
    double.listeners = undefined;
    double.underneath = undefined;
    if (double.mayBeCalled) double.setCallable(true);
  }
  const channels = members.flatMap(channelsOf);
  for (const member of members) member.values = undefined;
  for (const { arrangement } of channels.flatMap(({ arrangedSteps }) => arrangedSteps)) {
    if (arrangement.outlastsReset) arrangement.uses = 0;
    else arrangement.withdrawn = true;
  }
  for (const channel of channels) {
    channel.dropWithdrawnSteps();
    channel.subscribers = undefined;
    channel.clearedResults?.forgetRealOnes();
    channel.spy?.clearStubs();
  }
}
