import { requireCallable, requireOwnMember } from '../arrangement/arrange.ts';
import type { Call } from '../engine/call.ts';
import { matchArguments, undecided, type Fit } from '../matching/arguments.ts';
import { channelsOf, childrenOf, doublesUnder, membersUnder } from '../model/children.ts';
import { isDouble, modelOf, type Channel, type Double, type Member } from '../model/double.ts';
import { meaningOf } from '../model/names.ts';
import { isProbed } from '../third-party/probed-names.ts';
import { reach, requirePresent, requireSeen, spanOf, type Reached } from '../model/reach.ts';
import { misuse } from '../runtime/errors.ts';
import { formatMember, SELF, type Pattern, type Step } from '../selection/pattern.ts';

/** A recorded call, and where it happened. */
export interface Occurrence {
  readonly channel: Channel;
  readonly call: Call;
}

export interface Match extends Occurrence {
  readonly fit: Fit;
  readonly via: Reached;
}

/** Channels, each with the order up to which its calls were cleared for this mock. */
type Sources = Map<Channel, number>;

/**
 * What a pattern matches, oldest first, and what may match but cannot be decided. It refuses a pattern
 * whose matches it could not have seen.
 */
export function findMatches(root: Double, pattern: Pattern): { matches: Match[]; undecided: Match[] } {
  if (pattern[0]!.key === SELF) requireCallable(root);
  const step = pattern[pattern.length - 1]!;
  const found = { matches: [] as Match[], undecided: [] as Match[] };
  const searched = new Set<Channel>();
  for (const via of reach(root, pattern)) {
    for (const [channel, clearedAt] of sourcesFor(via.double, step)) {
      if (searched.has(channel)) continue;
      searched.add(channel);
      for (const call of callsIn(channel, clearedAt)) {
        const fit = spanOf(via, call) && matchArguments(step, call.args);
        if (fit) (fit.lost.length > 0 ? found.undecided : found.matches).push({ channel, call, fit, via });
      }
    }
  }
  if (searched.size > 1) found.matches.sort(byOrder);
  return found;
}

export function cannotDecide({ channel, call, fit }: Match): Error {
  return undecided(fit, channel.describe(call.args, 120));
}

export function byOrder(a: Occurrence, b: Occurrence): number {
  return a.call.order - b.call.order;
}

/** Every call and write of a mock, of its children, and of the mock functions in their properties, oldest first. */
export function everythingDone(root: Double): Occurrence[] {
  const members = membersUnder(root);
  const sources: Sources = new Map(members.flatMap(member => [...mockFunctionsIn(member)]));
  const addAll = (among: Member[], clearedAt: number): void => {
    for (const channel of among.flatMap(channelsOf))
      if (channel.kind !== 'read') sources.set(channel, clearedAt);
  };
  // What a child leaves to another mock is recorded there.
  for (const { underneath, origin } of doublesUnder(root)) {
    const other = modelOf(underneath?.peek());
    if (isDouble(other)) addAll([...other.members.values()], origin!.since);
  }
  addAll(members, 0);
  return [...sources]
    .flatMap(([channel, clearedAt]) => callsIn(channel, clearedAt).map(call => ({ channel, call })))
    .sort(byOrder);
}

export function occurrencesIn(channels: readonly Channel[]): Occurrence[] {
  return channels.flatMap(channel => callsIn(channel, 0).map(call => ({ channel, call }))).sort(byOrder);
}

function callsIn(channel: Channel, clearedAt: number): Call[] {
  return channel.accesses().filter(({ order, state }) => order > clearedAt && state !== 'forwarded');
}

function sourcesFor(double: Double, step: Step): Sources {
  double.real?.patches?.requireWatched(step);
  requireOwnMember(double.members.get(step.key));
  if (step.kind !== 'write') requireMember(double, step);
  requireSeen(double, step.key);
  const member = double.member(step.key);
  if (step.kind === 'read' && member.isMethod) {
    throw misuse(
      `The selector reads ${member.label}, which is a method, without calling it.`,
      `Select a call: m => m${formatMember(step.key)}(…), or m => anyCall(m${formatMember(step.key)}) for any arguments.`,
    );
  }
  if (step.kind === 'call' && member.unseenUses?.has(SELF)) {
    throw misuse(
      `${member.label} was also used through a function that is attached to it, so its calls cannot be counted.`,
      `Verify that function, as in m => m${formatMember(step.key)}.native(…), or make the mock with unarranged: 'throw'.`,
    );
  }
  const sources: Sources = step.kind === 'call' ? mockFunctionsIn(member, refuseRealFunction) : new Map();
  // To the tested code, the child that a chain makes on such a mock is the mock itself.
  for (const self of double.mode === 'self' ? selvesOf(double) : []) {
    const channel = self.members.get(step.key)?.[step.kind];
    if (channel) sources.set(channel, 0);
  }
  return sources.set(member.channel(step.kind), 0);
}

function selvesOf(double: Double): Double[] {
  const children = [...double.members.values()].flatMap(({ call }) => (call ? childrenOf(call) : []));
  return children.flatMap(child => [child, ...selvesOf(child)]);
}

/** A child may be no function at all to the tested code, so a function's names on it are refused only once they were used. */
function requireMember(double: Double, { key }: Step): void {
  requirePresent(double, key);
  const isHidden = meaningOf(double, key) === 'runtime' && (isProbed(key) || !double.origin);
  if (!isHidden || double.members.get(key)?.call?.spy) return;
  throw misuse(
    `${double.member(key).label} is absent from the double until it is arranged, so its use cannot have been seen.`,
    'Arrange it with when(...) before the tested code runs.',
  );
}

/** A property can hold a function. Calls of it are seen only if it is a mock function. */
export function mockFunctionsIn(member: Member, onRealFunction?: (member: Member) => never): Sources {
  const sources: Sources = new Map();
  const { read } = member;
  if (!read) return sources;
  const add = (fn: unknown, clearedAt: number): void => {
    const model = modelOf(fn) ?? onRealFunction?.(member);
    const callee = isDouble(model) ? model.callee : model;
    if (callee && callee !== member) sources.set(callee.channel('call'), clearedAt);
  };
  for (const { outcome, result } of read.calls())
    if (outcome === 'returned' && typeof result === 'function') add(result, 0);
  // The tested code may have fetched the function before a clear, and call it afterwards.
  for (const { mocked, isFunction, givenAt, clearedAt } of read.clearedResults?.all() ?? []) {
    if (isFunction && (mocked || !member.hasChangedSince(givenAt))) add(mocked, clearedAt);
  }
  return sources;
}

function refuseRealFunction(member: Member): never {
  throw misuse(
    `${member.label} held a real function, so the mock cannot see its calls.`,
    "Arrange it as a method, with when(m => m.name(…)), or let the property hold a mockFunction's instance.",
  );
}
