import type { Insertion } from './compiler-map.ts';

/** Text to put around an expression. */
export interface Wrap {
  readonly start: number;
  readonly end: number;
  readonly before: string;
  readonly after: string;
  /** The text before it may start a statement, so the map must lead from there to the expression. */
  readonly isMapped?: boolean;
  /** The offset that the map should give for the expression's first character. */
  readonly startsAt?: number | undefined;
  /** The offset that a stack should show for the call whose bracket follows. */
  readonly callAt?: number | undefined;
}

/**
 * All insertions in the order of the file. At one offset, wraps close from the inside out, then come the
 * single insertions, and then wraps open. Of two wraps around one expression, the first is the outer.
 */
export function inOrderOfFile(wraps: readonly Wrap[], singles: readonly Insertion[]): Insertion[] {
  const outerFirst = wraps.toSorted((a, b) => a.start - b.start || b.end - a.end);
  const closing = outerFirst
    .toReversed()
    .map(({ end, after, callAt }): Insertion => ({ offset: end, text: after, nextPointsTo: callAt }));
  const opening = outerFirst.map(({ start, before, isMapped, startsAt }) => ({
    offset: start,
    text: before,
    isMapped,
    nextPointsTo: startsAt,
  }));
  return [...closing, ...singles, ...opening].toSorted((a, b) => a.offset - b.offset);
}
