import type { Call } from '../engine/call.ts';
import { matchArguments, undecided, type Fit } from '../matching/arguments.ts';
import type { BlindSpot } from '../model/blind-spot.ts';
import { blindSpotsOf, requireSight } from '../model/blind-spots.ts';
import { channelsFor, channelsOf, doublesUnder, membersUnder } from '../model/children.ts';
import { isDouble, modelOf, type Channel, type Double, type Member } from '../model/double.ts';
import { mockFunctionsIn, type Sources } from '../model/held-functions.ts';
import { reach, spanOf, type Reached } from '../model/reach.ts';
import { withAnyArguments, type Pattern, type Step } from '../selection/pattern.ts';

/** A recorded call, and where it happened. */
export interface Occurrence {
  readonly channel: Channel;
  readonly call: Call;
}

export interface Match extends Occurrence {
  readonly fit: Fit;
  readonly via: Reached;
}

/** What the mock knows of one pattern. */
export interface Found {
  /** Oldest first. */
  readonly matches: Match[];
  /** Calls that may match, but whose arguments have changed and were not kept. */
  readonly undecided: Match[];
  readonly blindSpots: BlindSpot[];
}

/** It refuses a pattern of which the mock could not have seen any match. */
export function findMatches(root: Double, pattern: Pattern): Found {
  const step = pattern[pattern.length - 1]!;
  const found: Found = { matches: [], undecided: [], blindSpots: [] };
  const reached = reach(root, pattern, found.blindSpots);
  // Several ways through a chain may lead to one call.
  const counted = reached.length > 1 ? new Set<Call>() : undefined;
  let channels = 0;
  for (const via of reached) {
    found.blindSpots.push(...blindSpotsOf(via.double, step, 'end'));
    requireSight(found.blindSpots, 'some');
    for (const [channel, clearedAt] of sourcesFor(via.double, step)) {
      channels++;
      for (const call of callsIn(channel, clearedAt)) {
        const fit = !counted?.has(call) && spanOf(via, call) && matchArguments(step, call.args);
        if (!fit) continue;
        counted?.add(call);
        (fit.lost.length > 0 ? found.undecided : found.matches).push({ channel, call, fit, via });
      }
    }
  }
  if (channels > 1) found.matches.sort(byOrder);
  return found;
}

/** The calls of a pattern's member, whatever their arguments: `all` of them, and those that come after its links. */
export function findCallsOfMember(root: Double, pattern: Pattern): Found & { readonly all: Match[] } {
  const everyCall = withAnyArguments(pattern);
  const found = findMatches(root, everyCall);
  // Where a link gives the mock itself, there is one member, whichever link came before each of its calls.
  const self = found.matches.find(({ via }) => via.self)?.via.self;
  return { ...found, all: self ? findMatches(self, everyCall.slice(-1)).matches : found.matches };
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
  const sources: Sources = step.kind === 'call' ? mockFunctionsIn(double.member(step.key)) : new Map();
  for (const channel of channelsFor(double, step)) sources.set(channel, 0);
  return sources;
}
