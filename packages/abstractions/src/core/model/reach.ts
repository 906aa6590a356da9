import type { Call } from '../engine/call.ts';
import { matchArguments, NO_CAPTURES, undecided } from '../matching/arguments.ts';
import type { Capture } from '../matching/comparison.ts';
import { isObject } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { formatMember, formatPattern, type Key, type Pattern, type Step } from '../selection/pattern.ts';
import type { BlindSpot } from './blind-spot.ts';
import { blindSpotsOf, requireSight, usedUnseen } from './blind-spots.ts';
import { channelsFor, childrenOf } from './children.ts';
import type { ClearedResult } from './cleared-results.ts';
import { isDouble, modelOf, type Channel, type Double, type Member } from './double.ts';
import { isLaterThan } from './precedence.ts';

/** A double at the end of a chain's links, and the way there. */
export interface Reached {
  readonly double: Double;
  readonly captures: readonly Capture[];
  /** The calls that handed out the doubles on the way. */
  readonly links: readonly Call[];
  /** Only what it did in one of these counts as the rest of the chain. */
  readonly spans: readonly Span[];
  /** The double that the last link was called on, if it gave that again. */
  readonly self: Double | undefined;
}

/** The orders above `after`, up to and with `until`. */
interface Span {
  readonly after: number;
  readonly until: number;
}

interface Hop {
  readonly double: Double;
  readonly captures: readonly Capture[];
  /** What it did up to this order was cleared with the call that handed it out. */
  readonly clearedAt: number;
  readonly call?: Call;
  /** The order of the member's next call. */
  readonly nextCallAt?: number;
}

export function spanOf({ spans }: Reached, { order }: Call): Span | undefined {
  return spans.findLast(({ after, until }) => order > after && order <= until);
}

/** A double that gives itself makes no new object, so the rest of a chain is what it did from that call to the next. */
function spanAfter(
  from: Reached,
  { call, clearedAt, nextCallAt = Infinity }: Hop,
  isSelf: boolean,
): Span | undefined {
  if (!call || !isSelf) return { after: Math.max(clearedAt, from.spans[0]!.after), until: Infinity };
  const outer = spanOf(from, call);
  // In `and(a).and(b)`, the second link is the very call that ends the first one's span.
  return (
    outer && {
      after: call.order,
      until: outer.until === call.order ? nextCallAt : Math.min(outer.until, nextCallAt),
    }
  );
}

/**
 * The doubles that the links of a pattern lead to: this mock's children, and other mocks that a link
 * gave. It makes no links, and refuses one whose result the mock could not watch. The links' other blind spots
 * are added to `blindSpots`.
 */
export function reach(root: Double, pattern: Pattern, blindSpots: BlindSpot[] = []): Reached[] {
  let reached: Reached[] = [
    {
      double: root,
      captures: NO_CAPTURES,
      links: [],
      self: undefined,
      spans: [{ after: 0, until: Infinity }],
    },
  ];
  for (let index = 0; index < pattern.length - 1; index++) {
    const next = new Map<Double, Reached & { links: Call[]; spans: Span[] }>();
    for (const from of reached) {
      blindSpots.push(...blindSpotsOf(from.double, pattern[index]!, 'link'));
      requireSight(blindSpots, 'some');
      for (const hop of follow(from.double, pattern[index]!, pattern[index + 1]!.key)) {
        for (const double of withMocksUnderneath(hop.double)) {
          const isSelf = double === from.double;
          const span =
            isSelf && hop.double !== double && !hop.call ? undefined : spanAfter(from, hop, isSelf);
          if (!span) continue;
          const captures = [...from.captures, ...hop.captures];
          const to = next.get(double) ?? {
            double,
            captures,
            links: [...from.links],
            spans: [],
            self:
              (isSelf && hop.call) || double.behind === from.double.instance
                ? (from.self ?? from.double)
                : undefined,
          };
          const last = to.spans.at(-1);
          if (!last || last.after > span.after || last.until < span.until) to.spans.push(span);
          if (hop.call) to.links.push(hop.call);
          next.set(double, to);
        }
      }
    }
    reached = [...next.values()];
  }
  return reached;
}

function withMocksUnderneath(double: Double): Set<Double> {
  const doubles = new Set([double]);
  for (const { underneath } of doubles) {
    const model = modelOf(underneath?.peek());
    if (isDouble(model)) doubles.add(model);
  }
  return doubles;
}

function* follow(from: Double, step: Step, nextKey: Key): Generator<Hop> {
  const member = from.member(step.key);
  const channel = member.channel(step.kind);
  const channels = channelsFor(from, step);
  const capturesOf = (args: readonly unknown[]): readonly Capture[] | undefined => {
    const fit = matchArguments(step, args);
    if (fit && fit.lost.length > 0) throw undecided(fit, channel.describe(args, 120));
    return fit?.captures;
  };

  for (const double of channels.flatMap(childrenOf)) {
    const captures = capturesOf(double.origin!.args ?? []);
    if (captures) yield { double, captures, clearedAt: 0 };
  }
  const kept = step.kind === 'read' ? modelOf(member.stored?.value) : undefined;
  if (isDouble(kept)) yield { double: kept, captures: NO_CAPTURES, clearedAt: 0 };

  const calls = channels.flatMap(each => each.accesses().map(call => ({ call, on: each.member.double })));
  calls.sort((a, b) => a.call.order - b.call.order);
  for (const [index, { call, on }] of calls.entries()) {
    const captures = call.outcome === 'returned' && isObject(call.result) && capturesOf(call.args);
    if (!captures) continue;
    const given = doubleBehind(call.result, member, step);
    const nextCallAt = calls[index + 1]?.call.order ?? Infinity;
    yield { double: given === on ? from : given, captures, clearedAt: 0, call, nextCallAt };
  }
  for (const cleared of channel.clearedResults?.all() ?? []) {
    const isWatched = isDouble(modelOf(cleared.mocked));
    // A later arrangement or write starts afresh.
    if (!isWatched && member.hasChangedSince(cleared.givenAt)) continue;
    const captures = cleared.args ? capturesOf(cleared.args) : NO_CAPTURES;
    if (!captures) continue;
    const clearedAt = isStillTheAnswer(channel, cleared) ? 0 : cleared.clearedAt;
    yield { double: doubleBehind(cleared.mocked, member, step), captures, clearedAt };
  }
  if (step.kind === 'read' && member.unseenUses?.has(nextKey))
    throw usedUnseen({ label: member.label + formatMember(nextKey) });
}

/** Clearing one mock clears no other. So a mock that the link still gives keeps all its calls, like one in `props`. */
function isStillTheAnswer({ arrangedSteps, leading }: Channel, { mocked, givenAt }: ClearedResult): boolean {
  const givesIt = arrangedSteps.some(({ arrangement }) => arrangement.returns(mocked));
  return givesIt && !isLaterThan(leading, givenAt);
}

function doubleBehind(result: unknown, member: Member, step: Step): Double {
  const model = modelOf(result);
  if (isDouble(model)) return model;
  const cause = model ? 'was used before a chain made it a link' : 'gave a real object';
  throw misuse(
    `${member.double.label}${formatPattern([step])} ${cause}, so the mock cannot see what was done with it.`,
    `${model ? 'Make the mock with nested: true, arrange' : 'Arrange'} the whole chain with when(...) before the tested code runs, or have this link give another mock's instance.`,
  );
}
