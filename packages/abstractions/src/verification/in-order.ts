import { inLibrary } from '../runtime/boundary.ts';
import { VerificationError } from '../runtime/errors.ts';
import { emptyBlock, observe, requireBlock } from './blocks.ts';
import { labelOf, list, reasonLines, shortLabelOf, type Expectation } from './report.ts';
import { byOrder } from './search.ts';
import { formatCount } from './times.ts';

/**
 * Checks that the verifications inside happened in this order, across mocks and engines. Other calls
 * may come between them.
 *
 * @example
 * inOrder(() => {
 *   dialog.assert.userWasAsked();
 *   storage.assert.userWasDeleted();
 * });
 */
export function inOrder(verifications: () => unknown): void {
  inLibrary(inOrder, () => {
    requireBlock(verifications, 'inOrder');
    const placed: Expectation[] = [];
    let count = 0;
    let position = 0;
    observe(verifications, 'inOrder', expectation => {
      if (!expectation) return;
      count++;
      const { matches, times } = expectation;
      if (matches.length === 0) return;
      // An open count takes the earliest calls that satisfy it, and leaves the rest to later verifications.
      const needed = times.max === Infinity ? Math.max(times.min, 1) : matches.length;
      const later = matches.filter(({ call }) => call.order > position);
      if (later.length < needed) throw outOfOrder(placed, expectation, needed, later.length);
      position = later[needed - 1]!.call.order;
      placed.push(expectation);
    });
    if (count === 0) throw emptyBlock('inOrder');
  });
}

function outOfOrder(
  placed: Expectation[],
  late: Expectation,
  needed: number,
  found: number,
): VerificationError {
  const all = [...placed, late];
  const involved = new Map(all.flatMap(({ matches }) => matches.map(match => [match.call, match] as const)));
  const happened = [...involved.values()].sort(byOrder);
  const describe = ({ channel, call }: (typeof happened)[number]): string => channel.describe(call.args, 160);
  const lines = [
    `Expected ${shortLabelOf(late)}${needed > 1 ? ` ${formatCount(needed)}` : ''} after ${shortLabelOf(placed.at(-1)!)}, ` +
      `but it happened ${formatCount(found)} after that.`,
    ...reasonLines(late),
    '',
    'The order was:',
    ...list(happened, describe),
  ];
  return new VerificationError(lines.join('\n'), {
    expected: all.map(expectation => labelOf(expectation, 160)).join('\n'),
    actual: happened.slice(0, 40).map(describe).join('\n'),
  });
}
