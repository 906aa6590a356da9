import type { Call } from '../../core/engine/call.ts';
import { isCertain, matchArguments } from '../../core/matching/arguments.ts';
import { mismatchOf } from '../../core/matching/mismatch.ts';
import { mayOverlap } from '../../core/matching/overlap.ts';
import { isLink, stepOf, type ArrangedStep, type Arrangement } from '../../core/model/arrangement.ts';
import { childrenOf } from '../../core/model/children.ts';
import type { Channel } from '../../core/model/double.ts';
import { outranks } from '../../core/model/precedence.ts';
import type { Obligation, Scope } from '../../core/runtime/scope.ts';
import { verifyObligations } from '../../core/verification/verify.ts';

/** Something for which a test fails as it ends. */
export interface Finding extends Obligation {
  readonly kind: keyof typeof REMEDIES;
  /** What is not met. Each has one finding at most. */
  readonly obligation: Obligation;
}

const REMEDIES = {
  swallowed:
    'Arrange the call with when(...), even if the tested code catches its error. If the test is about that error, call clearCalls() on the mock afterwards.',
  missed:
    'Make the selector fit the call: anyCall and callStartingWith allow further arguments. If the call is meant to get no answer, arrange it too, or put the unused arrangement in byDefault(...).',
  late: 'Arrange before the tested code runs.',
  unused: 'Remove what the test does not need, or put it in byDefault(...).',
};

const MAX_CALLS_SHOWN = 3;

/** All that a guard fails a test for, as things stand. */
export function findingsOf(scope: Scope, verifiesAll: boolean): Finding[] {
  const { unexpectedCalls, arrangements, unansweredCalls } = scope;
  const findings = unexpectedCalls.flatMap(call => finding('swallowed', call, call.unmet()));
  if (!verifiesAll && unansweredCalls.size === 0) return findings;
  const left = new Set(arrangements);
  findings.push(...takeMissed(left, unansweredCalls as Map<Channel, Call[]>));
  if (!verifiesAll) return findings;
  for (const each of left) findings.push(...finding('unused', each, each.unmet()), ...unfinishedQueue(each));
  return findings;
}

/** Throws if there are any. */
export function report(findings: readonly Finding[]): void {
  if (findings.length === 0) return;
  const kinds = new Set(findings.map(({ kind }) => kind));
  const expected = [
    kinds.has('unused') && 'every arrangement of this test to be used',
    !kinds.has('unused') && (kinds.has('missed') || kinds.has('late')) && 'no call to miss its arrangement',
    kinds.has('swallowed') && 'no unexpected call in this test',
  ];
  verifyObligations(expected.filter(Boolean).join(', and '), findings, () => [
    '',
    ...[...kinds].map(kind => REMEDIES[kind]),
  ]);
}

function finding(kind: Finding['kind'], obligation: Obligation, problem: string | undefined): Finding[] {
  const { cause, site } = obligation;
  return problem === undefined ? [] : [{ kind, obligation, cause, site, unmet: () => problem }];
}

function unfinishedQueue(obligation: Obligation): Finding[] {
  const { answersLeft } = obligation as Partial<Arrangement>;
  if (!answersLeft) return [];
  const answers = answersLeft === 1 ? '1 queued answer that was' : `${answersLeft} queued answers that were`;
  return finding('unused', obligation, `${(obligation as Arrangement).label} has ${answers} never given.`);
}

/** Takes out the unused arrangements whose member got a call that nothing answered. */
function takeMissed(arrangements: Set<Obligation>, unansweredCalls: Map<Channel, Call[]>): Finding[] {
  const findings: Finding[] = [];
  for (const [channel, unanswered] of unansweredCalls) {
    const calls = unanswered.filter(({ order }) => order > channel.clearedAt);
    for (const arranged of [...channel.applicableSteps()].toReversed()) {
      const { arrangement } = arranged;
      if (!arrangements.has(arrangement) || !arrangement.unmet() || wasWithinReach(arranged, channel))
        continue;
      const found = missOf(arranged, channel, calls);
      if (found.length > 0) arrangements.delete(arrangement);
      findings.push(...found);
    }
  }
  return findings;
}

/** A link that was passed has missed nothing. Nor has what a test has overridden, as after a `beforeEach`. */
function wasWithinReach(arranged: ArrangedStep, channel: Channel): boolean {
  if (isLink(arranged)) return childrenOf(channel).some(({ origin }) => origin!.links.has(arranged));
  return [...channel.applicableSteps()].some(
    other =>
      other.arrangement.uses > 0 &&
      outranks(other.arrangement, arranged.arrangement) &&
      mayOverlap(stepOf(other), stepOf(arranged)),
  );
}

function missOf(arranged: ArrangedStep, channel: Channel, calls: readonly Call[]): Finding[] {
  const { arrangement } = arranged;
  const step = stepOf(arranged);
  const describe = ({ args }: Call): string => channel.describe(args, 120);
  const later = calls.filter(({ order }) => order > arrangement.order);
  if (later.length > 0) {
    const lines = later.slice(0, MAX_CALLS_SHOWN).map(call => {
      const reasons = mismatchOf(step, call.args).explain().slice(0, 1);
      return [`       Nothing answered ${describe(call)}`, ...reasons].join('\n         ');
    });
    return finding('missed', arrangement, [arrangement.unmet(), ...new Set(lines)].join('\n'));
  }
  // An earlier call with other arguments is no sign of a mistake: a constructor in `beforeEach` may have made it.
  const early = calls.find(({ args }) => isCertain(matchArguments(step, args)));
  const problem = early && `${arrangement.unmet()}\n       ${describe(early)} came before it was arranged.`;
  return finding('late', arrangement, problem);
}
