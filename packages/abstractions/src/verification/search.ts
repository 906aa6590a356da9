import { requireCallable, requireOwnMember } from '../arrangement/arrange.ts';
import { RETURNED, type Call } from '../engine/call.ts';
import { matchArguments } from '../matching/arguments.ts';
import type { Capture } from '../matching/comparison.ts';
import { channelsOf, membersUnder } from '../model/children.ts';
import { isDouble, modelOf, type Channel, type Double, type Member } from '../model/double.ts';
import { isFunctionName, isProbed } from '../model/probed-names.ts';
import { reach, type Reached } from '../model/reach.ts';
import { misuse } from '../runtime/errors.ts';
import { formatMember, SELF, type Pattern, type Step } from '../selection/pattern.ts';

/** A recorded call, and where it happened. */
export interface Occurrence {
  readonly channel: Channel;
  readonly call: Call;
}

export interface Match extends Occurrence {
  readonly captures: readonly Capture[];
  readonly via: Reached;
}

/** What a pattern matches, oldest first. It refuses a pattern whose matches it could not have seen. */
export function findMatches(root: Double, pattern: Pattern): Match[] {
  if (pattern[0]!.key === SELF) requireCallable(root);
  const step = pattern[pattern.length - 1]!;
  const matches: Match[] = [];
  let sources = 0;
  for (const via of reach(root, pattern)) {
    for (const channel of channelsFor(via.double, step)) {
      sources++;
      for (const call of channel.accesses()) {
        const captures = matchArguments(step, call.args);
        if (captures) matches.push({ channel, call, captures, via });
      }
    }
  }
  return sources > 1 ? matches.sort(byOrder) : matches;
}

export function byOrder(a: Occurrence, b: Occurrence): number {
  return a.call.order - b.call.order;
}

/** Every call and write of a mock and its children, oldest first. */
export function everythingDone(root: Double): Occurrence[] {
  return occurrencesIn(
    membersUnder(root)
      .flatMap(channelsOf)
      .filter(({ kind }) => kind !== 'read'),
  );
}

export function occurrencesIn(channels: readonly Channel[]): Occurrence[] {
  return channels.flatMap(channel => channel.accesses().map(call => ({ channel, call }))).sort(byOrder);
}

function channelsFor(double: Double, step: Step): Channel[] {
  double.real?.patches?.requireWatched(step);
  const known = double.members.get(step.key);
  requireOwnMember(known);
  if (step.kind !== 'write' && !known?.call?.spy) requireVisible(double, step);
  const member = known ?? double.member(step.key);
  if (step.kind === 'read' && member.isMethod) {
    throw misuse(
      `The selector reads ${member.label}, which is a method, without calling it.`,
      `Select a call: m => m${formatMember(step.key)}(…), or m => anyCall(m${formatMember(step.key)}) for any arguments.`,
    );
  }
  const own = member.channel(step.kind);
  return step.kind === 'call' && member.read ? [own, ...mockFunctionsIn(member)] : [own];
}

function requireVisible(double: Double, { key }: Step): void {
  const isHidden =
    key !== SELF && (isProbed(key) || (double.isCallable && isFunctionName(key) && !double.origin));
  if (!isHidden || double.member(key).declaredAs || double.member(key).isPresent) return;
  throw misuse(
    `${double.member(key).label} is absent from the double until it is arranged, so its use cannot have been seen.`,
    'Arrange it with when(...) before the tested code runs.',
  );
}

/** A property can hold a function. Calls of it are seen only if it is a mock function. */
function mockFunctionsIn(member: Member): Set<Channel> {
  const channels = new Set<Channel>();
  for (const { flags, result } of member.read!.calls()) {
    if (!(flags & RETURNED) || typeof result !== 'function') continue;
    const model = modelOf(result);
    if (!model) {
      throw misuse(
        `${member.label} held a real function, so the mock cannot see its calls.`,
        "Arrange it as a method, with when(m => m.name(…)), or let the property hold a mockFunction's instance.",
      );
    }
    const callee = isDouble(model) ? model.callee : model;
    if (callee !== member) channels.add(callee.channel('call'));
  }
  return channels;
}
