import { requireSight } from '../model/blind-spots.ts';
import { notTheOnly, type Expectation } from './report.ts';
import { findCallsOfMember } from './search.ts';

/** What `times.only` asks beyond `times.once`. Like `times.never`, it needs a mock that could have seen every call. */
export function requireNoOtherCall(expectation: Expectation): void {
  const { all, blindSpots } = findCallsOfMember(expectation.root, expectation.pattern);
  if (all.length > 1) throw notTheOnly(expectation, all);
  requireSight(blindSpots, 'none');
}
