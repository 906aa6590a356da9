import { byLooks } from '../matching/looks.ts';
import { withPartialsAsLike } from '../matching/partials.ts';
import { doubt, type BlindSpot } from '../model/blind-spot.ts';
import { isObject } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { isGuarded } from '../runtime/scope.ts';
import { labelOf, type Expectation } from './report.ts';
import { findMatches, type Match } from './search.ts';

/** The ways in which a verification may hold only because its selector is narrower than it reads. */
export function doubtsAbout(expectation: Expectation): BlindSpot[] {
  // Each takes a second search.
  return isGuarded()
    ? [identityAlone, furtherArguments, partialAsMatcher].flatMap(find => find(expectation))
    : [];
}

/** `error(arg.any())` does not match `error('boom', stack)`. */
function furtherArguments(expectation: Expectation): BlindSpot[] {
  const { root, pattern, times } = expectation;
  const step = pattern.at(-1)!;
  if (times.max > 0 || step.kind !== 'call' || !step.args || step.isOpenEnded) return [];
  const [longer] = findMatches(root, pattern.with(-1, { ...step, isOpenEnded: true })).matches;
  if (!longer) return [];
  const refusal = (): Error =>
    misuse(
      `${labelOf(expectation, 160)} never happened only because ${longer.channel.describe(longer.call.args, 160)} had further arguments.`,
      'To count that call, select with anyCall(m.method) or callStartingWith(m.method, …). To leave it out, end the arguments with arg.omitted().',
    );
  return [doubt(refusal, 'none')];
}

/** `save(partial({ role: 'admin' }))` does not match a user who also has an id. */
function partialAsMatcher(expectation: Expectation): BlindSpot[] {
  const { root, pattern, times } = expectation;
  if (times.max > 0 || !pattern.some(({ args }) => args?.some(isObject))) return [];
  const fuller = withPartialsAsLike(() => findMatches(root, pattern).matches[0]);
  if (!fuller) return [];
  const refusal = (): Error =>
    misuse(
      `${labelOf(expectation, 160)} never happened only because ${fuller.channel.describe(fuller.call.args, 160)} had further fields.`,
      'partial(fields) is plain data, and no matcher. To match some fields, use arg.like(fields). If the very object is meant, use arg.same(value).',
    );
  return [doubt(refusal, 'none')];
}

/** An upper bound leaves out the calls with an instance that looks the same, and `arg.not` counts them. */
function identityAlone(expectation: Expectation): BlindSpot[] {
  const { root, pattern, times, matches, isOneOfMany } = expectation;
  const alike = byLooks(() => findMatches(root, pattern).matches);
  if (!alike) return [];
  const [gained, lost] = [without(alike, matches), without(matches, alike)];
  const isTooMany = !isOneOfMany && alike.length > times.max;
  const isTooFew = (isOneOfMany ? matches.length - lost.length : alike.length) < times.min;
  if (!isTooMany && !isTooFew) return [];
  const { channel, call } = (isTooMany ? gained : lost)[0]!;
  const refusal = (): Error =>
    misuse(
      `The verification of ${labelOf(expectation, 160)} holds only by identity: ${channel.describe(call.args, 160)} has another instance, which shows the same fields and getters.`,
      'Say when two of them are equal with addEquality, or match their fields with arg.like. If the very object is meant, use arg.same(value).',
    );
  return [doubt(refusal, 'some')];
}

function without(matches: readonly Match[], others: readonly Match[]): Match[] {
  const calls = new Set(others.map(({ call }) => call));
  return matches.filter(({ call }) => !calls.has(call));
}
