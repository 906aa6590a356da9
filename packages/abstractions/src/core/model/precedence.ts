/** Lowest first: what `event(selector)` arranges, what `byDefault` does, and all other arrangements and writes. */
const RANKS = ['event', 'default', 'ordinary'] as const;
export type Rank = (typeof RANKS)[number];

/** An arrangement or a written value. Of two for one member, the higher rank holds, and within a rank the later. */
export interface Ranked {
  readonly rank: Rank;
  readonly order: number;
}

export function compareRanks(a: Ranked, b: Ranked): number {
  return RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank);
}

/** Anything outranks nothing. */
export function outranks(a: Ranked | undefined, b: Ranked | undefined): boolean {
  return a !== undefined && (b === undefined || (compareRanks(a, b) || a.order - b.order) > 0);
}

export function higherOf(a: Ranked | undefined, b: Ranked | undefined): Ranked | undefined {
  return outranks(a, b) ? a : b;
}

/** Whether it takes over from an access with this order. A default takes over from nothing. */
export function isLaterThan(ranked: Ranked | undefined, order: number): boolean {
  return outranks(ranked, { rank: 'ordinary', order });
}
