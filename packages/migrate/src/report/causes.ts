import { groupBy, unique } from '../conversion/collections.ts';
import type { Finding } from '../conversion/result.ts';

/** Findings with the same explanation. */
export interface Cause {
  readonly reason: string;
  readonly remedy: string;
  /** How many mocks it keeps from being converted. */
  readonly holds: number;
  /** How many of those have no other cause. */
  readonly frees: number;
  /** Those that hold the most mocks come first. `detail` is what a place adds to the shared reason. */
  readonly places: readonly { readonly finding: Finding; readonly detail: string }[];
}

/** Groups findings, the cause that frees the most mocks first. Reasons that differ only after a colon are one cause. */
export function causesOf(findings: readonly Finding[]): Cause[] {
  const headOf = ({ reason }: Finding): string => reason.split(': ')[0]!;
  const keyOf = (finding: Finding): string => `${headOf(finding)}\n${finding.remedy}`;
  const mocksOf = ({ mocks }: Finding): string => JSON.stringify([mocks[0], mocks.length]);
  const byMocks = groupBy(findings, mocksOf);
  const total = (some: readonly Finding[]): number => some.reduce((sum, { mocks }) => sum + mocks.length, 0);

  return [...groupBy(findings, keyOf)]
    .map(([key, group]): Cause => {
      const first = group[0]!;
      const isUniform = group.every(({ reason }) => reason === first.reason);
      const held = unique(group.map(mocksOf)).map(mocks => byMocks.get(mocks)!);
      return {
        reason: isUniform ? first.reason : `${headOf(first)}.`,
        remedy: first.remedy,
        holds: total(held.map(([one]) => one!)),
        frees: total(held.filter(all => all.every(each => keyOf(each) === key)).map(([one]) => one!)),
        places: [...groupBy(group, ({ file, line, reason }) => `${file}:${line} ${reason}`).values()]
          .map(same => ({ ...same[0]!, mocks: same.flatMap(({ mocks }) => mocks) }))
          .toSorted((a, b) => b.mocks.length - a.mocks.length)
          .map(finding => ({
            finding,
            detail: isUniform ? '' : finding.reason.slice(headOf(finding).length + 2),
          })),
      };
    })
    .toSorted((a, b) => b.frees - a.frees || b.holds - a.holds || b.places.length - a.places.length);
}
