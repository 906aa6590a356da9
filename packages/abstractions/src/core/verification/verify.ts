import type { Outcome, RecordedCall } from '../../contracts/verification.ts';
import type { Call } from '../engine/call.ts';
import { keepCaptures } from '../matching/captor.ts';
import { blindSpotsOfMock, requireSight } from '../model/blind-spots.ts';
import type { Double } from '../model/double.ts';
import { selectOn } from '../model/select-on.ts';
import { misuse, pointAt, VerificationError } from '../runtime/errors.ts';
import type { Obligation } from '../runtime/scope.ts';
import { noteArrangementsChecked } from '../runtime/site.ts';
import { SELF } from '../selection/pattern.ts';
import { format } from '../values/format.ts';
import { originalOf } from '../values/kept.ts';
import { announce, announceShortfall } from './blocks.ts';
import { doubtsAbout } from './doubts.ts';
import { requireNoOtherCall } from './only.ts';
import { list, relativeTo, wrongCount, type Expectation } from './report.ts';
import { cannotDecide, everythingDone, findMatches, type Match, type Occurrence } from './search.ts';
import { toTimes } from './times.ts';
import { unknownReadLines } from './unknown-reads.ts';

export function verify(root: Double, selector: unknown, count: unknown, because: unknown): void {
  const times = toTimes(count);
  requireReason(because, 'verify', 'verify(selector, times, because)');
  const pattern = selectOn(root, selector, 'verify');
  const { matches, undecided, blindSpots } = findMatches(root, pattern);
  const expectation: Expectation = { root, pattern, times, because, matches, undecided, blindSpots };
  const most = matches.length + undecided.length;
  if (most < times.min) announceShortfall(expectation);
  if (most < times.min || matches.length > times.max) throw wrongCount(expectation);
  if (times.isOnly) requireNoOtherCall(expectation);
  if (matches.length < times.min || most > times.max) throw cannotDecide(undecided[0]!);
  accept(expectation);
}

export function requireReason(
  because: unknown,
  apiName: string,
  example: string,
): asserts because is string | undefined {
  if (because === undefined || typeof because === 'string') return;
  throw misuse(`${apiName} needs text as its reason, but got ${format(because, 80)}.`, `Write ${example}.`);
}

/** What follows from a verification that holds. */
export function accept(expectation: Expectation): void {
  const { pattern, matches, times, blindSpots } = expectation;
  const claim = times.max === Infinity ? 'some' : times.min > 0 ? 'count' : 'none';
  requireSight([...blindSpots, ...doubtsAbout(expectation)], claim);
  announce(expectation);
  feedCaptors(matches);
  for (const { call } of matches) call.state = 'verified';
  if (pattern.length === 1) return;
  for (const { links } of new Set(matches.map(({ via }) => via))) {
    for (const link of links) if (link.state === 'unverified') link.state = 'verified';
  }
}

function feedCaptors(matches: readonly Match[]): void {
  for (const { call, fit, via } of matches) {
    const { captures } = fit;
    if (captures.length + via.captures.length > 0) keepCaptures([...via.captures, ...captures], call.order);
  }
}

export function verifyNoOtherCalls(root: Double): void {
  requireSight(blindSpotsOfMock(root), 'none');
  const others = everythingDone(root).filter(({ call }) => call.state !== 'verified');
  if (others.length === 0) return announce(undefined);
  const listed = list(others, occurrence => relativeTo(root, occurrence)).join('\n');
  throw new VerificationError(
    `Expected no other calls on ${root.label}, but ${others.length} ${others.length === 1 ? 'was' : 'were'} not verified:\n${[listed, ...unknownReadLines([root])].join('\n')}`,
    { expected: 'no other calls', actual: listed },
  );
}

/** Throws for the obligations that are not met. */
export function verifyObligations(
  expected: string,
  obligations: readonly Obligation[],
  hints?: () => string[],
): void {
  noteArrangementsChecked();
  const unmet = obligations.filter(obligation => obligation.unmet() !== undefined);
  if (unmet.length === 0) return;
  const listed = list(unmet, obligation => obligation.unmet()!).join('\n');
  const failure = new VerificationError(
    [`Expected ${expected}, but:`, listed, ...(hints?.() ?? [])].join('\n'),
    { expected, actual: listed, cause: unmet[0]!.cause },
  );
  throw pointAt(
    failure,
    unmet.flatMap(({ site }) => site ?? []),
  );
}

export function recordedCalls(root: Double, selector: unknown): RecordedCall[] {
  const found = selector === undefined ? undefined : findMatches(root, selectOn(root, selector, 'calls'));
  const all = found?.matches ?? everythingDone(root);
  requireSight(found?.blindSpots ?? blindSpotsOfMock(root), all.length > 0 ? 'count' : 'none');
  if (found?.undecided[0]) throw cannotDecide(found.undecided[0]);
  feedCaptors(found?.matches ?? []);
  return all.map(toRecordedCall);
}

function toRecordedCall({ channel, call }: Occurrence): RecordedCall {
  const { key } = channel.member;
  return {
    kind: channel.kind,
    member: key === SELF ? undefined : key,
    args: call.args.map(originalOf),
    thisValue: call.thisValue,
    outcome: outcomeOf(call),
  };
}

function outcomeOf({ outcome, result }: Call): Outcome {
  if (outcome === 'running') return { type: outcome };
  return outcome === 'threw' ? { type: outcome, error: result } : { type: outcome, value: result };
}
