import { RETURNED, type Call } from '../engine/call.ts';
import { matchArguments, NO_CAPTURES } from '../matching/arguments.ts';
import type { Capture } from '../matching/comparison.ts';
import { isObject } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { formatPattern, type Pattern, type Step } from '../selection/pattern.ts';
import { childrenOf } from './children.ts';
import { isDouble, modelOf, type Double, type Member } from './double.ts';

/** A double at the end of a chain's links, and the way there. */
export interface Reached {
  readonly double: Double;
  readonly captures: readonly Capture[];
  /** The calls that handed out the doubles on the way. */
  readonly links: readonly Call[];
}

/**
 * The doubles that the links of a pattern lead to: this mock's children, and other mocks that a link
 * was arranged to give. It makes no links.
 */
export function reach(root: Double, pattern: Pattern): Reached[] {
  let reached: Reached[] = [{ double: root, captures: NO_CAPTURES, links: [] }];
  for (let index = 0; index < pattern.length - 1; index++) {
    const next = new Map<Double, Reached & { links: Call[] }>();
    for (const from of reached) {
      for (const { double, captures, call } of follow(from.double, pattern[index]!)) {
        if (!next.has(double)) {
          next.set(double, { double, captures: [...from.captures, ...captures], links: [...from.links] });
        }
        if (call) next.get(double)!.links.push(call);
      }
    }
    reached = [...next.values()];
  }
  return reached;
}

interface Hop {
  readonly double: Double;
  readonly captures: readonly Capture[];
  readonly call?: Call;
}

function* follow(from: Double, step: Step): Generator<Hop> {
  from.real?.patches?.requireWatched(step);
  const member = from.members.get(step.key);
  if (!member) return;
  const channel = member.channel(step.kind);
  for (const double of childrenOf(channel)) {
    const captures = matchArguments(step, double.origin!.args ?? []);
    if (captures) yield { double, captures };
  }
  const kept = step.kind === 'read' ? modelOf(member.stored?.value) : undefined;
  if (isDouble(kept)) yield { double: kept, captures: NO_CAPTURES };

  for (const call of channel.accesses()) {
    if (!(call.flags & RETURNED) || !isObject(call.result)) continue;
    const captures = matchArguments(step, call.args);
    if (!captures) continue;
    const model = modelOf(call.result);
    if (!isDouble(model))
      throw unseen(member, step, model ? 'was used before a chain made it a link' : 'gave a real object');
    yield { double: model, captures, call };
  }
}

function unseen(member: Member, step: Step, cause: string): Error {
  return misuse(
    `${member.double.label}${formatPattern([step])} ${cause}, so the mock cannot see what was done with it.`,
    "Arrange the whole chain with when(...) before the tested code runs, or have this link give another mock's instance.",
  );
}
