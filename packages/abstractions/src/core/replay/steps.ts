import type { Call } from '../engine/call.ts';
import { undecided } from '../matching/arguments.ts';
import { channelsOf, membersUnder } from '../model/children.ts';
import { modelOf, type Double, type Member } from '../model/double.ts';
import { mockFunctionsIn } from '../model/held-functions.ts';
import { misuse } from '../runtime/errors.ts';
import { formatUse, SELF, type AccessKind } from '../selection/pattern.ts';
import { isClass } from '../source/text.ts';
import { asItWas } from '../values/as-it-was.ts';
import { format } from '../values/format.ts';
import { ChangeDetector } from '../values/kept.ts';

/** One recorded access, ready to be made again. */
export interface ReplayStep {
  readonly member: Member;
  readonly kind: AccessKind;
  readonly call: Call;
  /** As the tested code would write it. */
  readonly text: string;
  readonly args: readonly unknown[];
}

/** The real object that each double stands for. */
export type Counterparts = Map<Double, unknown>;

/** All arguments are fixed first, so that what the real one does to them is not taken for the tested code's change. */
export function stepsOf(root: Double): ReplayStep[] {
  const accesses = membersUnder(root).flatMap(member => [
    ...channelsOf(member).flatMap(channel =>
      channel.calls().map(call => ({ member, kind: channel.kind, call })),
    ),
    ...[...mockFunctionsIn(member)].flatMap(([channel, clearedAt]) =>
      channel
        .calls()
        .flatMap(call => (call.order > clearedAt ? [{ member, kind: 'call' as const, call }] : [])),
    ),
  ]);
  if (!accesses.some(({ kind }) => kind === 'call')) {
    throw misuse(
      `${root.label} has recorded no call, so there is nothing to check against the real one.`,
      'Run the tested code on the mock first, and call verifyAgainst before the calls are cleared.',
    );
  }
  const changes = new ChangeDetector();
  return accesses
    .sort((a, b) => a.call.order - b.call.order)
    .map(({ member, kind, call }) => {
      const text = member.double.label + formatUse(kind, member.key, call.args, 160);
      if (call.outcome === 'running')
        throw misuse(`${text} is still running.`, 'Call verifyAgainst once the tested code has ended.');
      return { member, kind, call, text, args: call.args.map(kept => argumentAsItWas(kept, changes, text)) };
    });
}

function argumentAsItWas(kept: unknown, changes: ChangeDetector, call: string): unknown {
  const refuse = (source: object): never => {
    throw undecided({ lost: [source] }, call);
  };
  return asItWas(kept, refuse, changes);
}

/**
 * Gives the means to make the access on the real one, or says what the real one has in place of the method.
 * `callback` takes the place of one that the mock ran, whose own calls are among the steps already.
 */
export function accessOnReal(
  step: ReplayStep,
  counterparts: Counterparts,
  callback: Function,
): (() => unknown) | string {
  const { member, kind, call } = step;
  const { double, key } = member;
  const owner = Object(counterpartOf(double, counterparts)) as Record<PropertyKey, unknown>;
  const args = step.args.map(value => counterparts.get(modelOf(value) as Double) ?? value);
  if (kind === 'read') return () => owner[key];
  if (kind === 'write') return () => void (owner[key] = args[0]);

  const place = call.ranCallback ? args.findLastIndex(value => typeof value === 'function') : -1;
  if (place !== -1) args[place] = callback;
  const fn = key === SELF ? owner : owner[key];
  if (typeof fn !== 'function') return `the real one has ${format(fn, 40)} where the mock has a method`;
  return () =>
    (isClass(fn)
      ? Reflect.construct(fn, args)
      : Reflect.apply(fn, key === SELF ? undefined : owner, args)) as unknown;
}

/** A deep mock does not record the reads that lead to a child. A call that led to one may have been cleared. */
function counterpartOf(double: Double, counterparts: Counterparts): unknown {
  if (counterparts.has(double)) return counterparts.get(double);
  const { member, args } = double.origin!;
  const owner = Object(counterpartOf(member.double, counterparts)) as Record<PropertyKey, unknown>;
  const value = owner[member.key];
  if (!args || typeof value !== 'function') return value;
  const changes = new ChangeDetector();
  const argsThen = args.map(kept => argumentAsItWas(kept, changes, double.label));
  counterparts.set(double, value.apply(owner, argsThen));
  return counterparts.get(double);
}
