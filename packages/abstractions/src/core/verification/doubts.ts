import { doubt, type BlindSpot } from '../model/blind-spot.ts';
import { misuse } from '../runtime/errors.ts';
import { isGuarded } from '../runtime/scope.ts';
import { labelOf, type Expectation } from './report.ts';
import { findMatches } from './search.ts';

/** The ways in which a verification may hold only because its selector is narrower than it reads. */
export function doubtsAbout(expectation: Expectation): BlindSpot[] {
  // Each takes a second search.
  return isGuarded() ? furtherArguments(expectation) : [];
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
