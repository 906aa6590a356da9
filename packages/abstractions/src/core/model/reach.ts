import type { Call } from '../engine/call.ts';
import { matchArguments, NO_CAPTURES, undecided } from '../matching/arguments.ts';
import type { Capture } from '../matching/comparison.ts';
import { isObject } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import {
  formatMember,
  formatPattern,
  SELF,
  type Key,
  type Pattern,
  type Step,
} from '../selection/pattern.ts';
import { childrenOf } from './children.ts';
import type { ClearedResult } from './cleared-results.ts';
import { isDouble, modelOf, type Channel, type Double, type Member } from './double.ts';
import { meaningOf } from './names.ts';

/** A double at the end of a chain's links, and the way there. */
export interface Reached {
  readonly double: Double;
  readonly captures: readonly Capture[];
  /** The calls that handed out the doubles on the way. */
  readonly links: readonly Call[];
  /** Only what it did in one of these counts as the rest of the chain. */
  readonly spans: readonly Span[];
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
function spanAfter(from: Reached, { double, call, clearedAt, nextCallAt = Infinity }: Hop): Span | undefined {
  if (!call || double !== from.double)
    return { after: Math.max(clearedAt, from.spans[0]!.after), until: Infinity };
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
 * gave. It makes no links, and refuses one whose result the mock could not watch.
 */
export function reach(root: Double, pattern: Pattern): Reached[] {
  let reached: Reached[] = [
    { double: root, captures: NO_CAPTURES, links: [], spans: [{ after: 0, until: Infinity }] },
  ];
  for (let index = 0; index < pattern.length - 1; index++) {
    const next = new Map<Double, Reached & { links: Call[]; spans: Span[] }>();
    for (const from of reached) {
      for (const hop of follow(from.double, pattern[index]!, pattern[index + 1]!.key)) {
        const span = spanAfter(from, hop);
        for (const double of span ? withMocksUnderneath(hop.double) : []) {
          const captures = [...from.captures, ...hop.captures];
          const to = next.get(double) ?? { double, captures, links: [...from.links], spans: [] };
          const last = to.spans.at(-1);
          if (!last || last.after > span!.after || last.until < span!.until) to.spans.push(span!);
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
  from.real?.patches?.requireWatched(step);
  requirePresent(from, step.key);
  requireSeen(from, step.key);
  const member = from.members.get(step.key);
  if (!member) return;
  const channel = member.channel(step.kind);
  const capturesOf = (args: readonly unknown[]): readonly Capture[] | undefined => {
    const fit = matchArguments(step, args);
    if (fit && fit.lost.length > 0) throw undecided(fit, channel.describe(args, 120));
    return fit?.captures;
  };

  for (const double of childrenOf(channel)) {
    const captures = capturesOf(double.origin!.args ?? []);
    if (captures) yield { double, captures, clearedAt: 0 };
  }
  const kept = step.kind === 'read' ? modelOf(member.stored?.value) : undefined;
  if (isDouble(kept)) yield { double: kept, captures: NO_CAPTURES, clearedAt: 0 };

  const calls = channel.accesses();
  for (const [index, call] of calls.entries()) {
    const captures = call.outcome === 'returned' && isObject(call.result) && capturesOf(call.args);
    if (!captures) continue;
    const nextCallAt = calls[index + 1]?.order ?? Infinity;
    yield { double: doubleBehind(call.result, member, step), captures, clearedAt: 0, call, nextCallAt };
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
  if (step.kind === 'read' && member.unseenUses?.has(nextKey)) throw usedUnseen(member.label, nextKey);
}

/** Clearing one mock clears no other. So a mock that the link still gives keeps all its calls, like one in `props`. */
function isStillTheAnswer(
  { arrangedSteps, arrangedAt }: Channel,
  { mocked, givenAt }: ClearedResult,
): boolean {
  const givesIt = arrangedSteps.some(({ arrangement }) => arrangement.returns(mocked));
  return givesIt && arrangedAt < givenAt;
}

function doubleBehind(result: unknown, member: Member, step: Step): Double {
  const model = modelOf(result);
  if (isDouble(model)) return model;
  const cause = model ? 'was used before a chain made it a link' : 'gave a real object';
  throw misuse(
    `${member.double.label}${formatPattern([step])} ${cause}, so the mock cannot see what was done with it.`,
    "Arrange the whole chain with when(...) before the tested code runs, or have this link give another mock's instance.",
  );
}

/** `service.close?.()` does nothing on a double without `close`, so no verification can tell whether it was tried. */
export function requirePresent(double: Double, key: Key): void {
  if (meaningOf(double, key) !== 'absent') return;
  throw misuse(
    `${double.label}${formatMember(key)} is absent from the double, under unknownMembers: '${double.mock.unknownMembers}', so its use cannot have been seen.`,
    'Arrange it with when(...) or byDefault before the tested code runs.',
  );
}

/** Refuses a name that was used on the double without the mock recording it. */
export function requireSeen(double: Double, key: Key): void {
  const holder = double.origin && !double.origin.args ? double.origin.member : double.members.get(SELF);
  if (key !== SELF && holder?.unseenUses?.has(key)) throw usedUnseen(double.label, key);
}

function usedUnseen(label: string, key: Key): Error {
  return misuse(
    `${label}${formatMember(key)} was used where the mock could not see it: as something that every function has, or from inside a real object.`,
    'Arrange it with when(...) before the tested code runs. For calls inside a real object, use spyOn on that object.',
  );
}
