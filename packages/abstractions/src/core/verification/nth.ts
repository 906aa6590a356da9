import { matchArguments } from '../matching/arguments.ts';
import { requireSight } from '../model/blind-spots.ts';
import type { Double } from '../model/double.ts';
import { selectOn } from '../model/select-on.ts';
import { misuse } from '../runtime/errors.ts';
import { withAnyArguments } from '../selection/pattern.ts';
import { format } from '../values/format.ts';
import { announceShortfall } from './blocks.ts';
import { wrongNth, type Expectation } from './report.ts';
import { cannotDecide, findCallsOfMember } from './search.ts';
import { times } from './times.ts';
import { accept, requireReason } from './verify.ts';

export function verifyNth(root: Double, n: unknown, selector: unknown, because: unknown): void {
  if (typeof n !== 'number' || !Number.isInteger(n) || n === 0) {
    throw misuse(
      `verifyNth needs the number of a call first, but got ${format(n, 80)}.`,
      'The first call is 1, and the last is -1: verifyNth(1, m => m.find(7)).',
    );
  }
  requireReason(because, 'verifyNth', 'verifyNth(n, selector, because)');
  const pattern = selectOn(root, selector, 'verifyNth');
  const step = pattern.at(-1)!;
  const { all, matches: inChain, blindSpots } = findCallsOfMember(root, pattern);
  requireSight(blindSpots, 'count');

  const nth = all.at(n > 0 ? n - 1 : n);
  const match = inChain.find(({ call }) => call === nth?.call);
  const fit = match && matchArguments(step, match.call.args);
  const expectation: Expectation = {
    root,
    pattern,
    times: times.once,
    because,
    isOneOfMany: true,
    matches: fit ? [{ ...match, fit }] : [],
    undecided: [],
    blindSpots,
  };
  if (fit && fit.lost.length > 0) throw cannotDecide(expectation.matches[0]!);
  if (fit) return accept(expectation);
  if (!nth)
    announceShortfall({
      ...expectation,
      pattern: withAnyArguments(pattern),
      times: times.atLeast(Math.abs(n)),
      matches: all,
    });
  throw wrongNth(expectation, n, all, nth);
}
