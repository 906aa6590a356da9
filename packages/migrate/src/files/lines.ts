import { diffArrays } from 'diff';

/** A run of lines that were replaced. Indexes start at 0, and the ends are exclusive. */
export interface LineChange {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

/** The lines of a text, each with its ending. */
export function linesOf(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}

/** The ending that most lines have, by Prettier's name for it. */
export function usualLineEnding(text: string): 'lf' | 'crlf' | 'cr' {
  const count = (ending: RegExp): number => text.match(ending)?.length ?? 0;
  const [lf, crlf, cr] = [count(/(?<!\r)\n/g), count(/\r\n/g), count(/\r(?!\n)/g)];
  if (lf >= crlf && lf >= cr) return 'lf';
  return crlf >= cr ? 'crlf' : 'cr';
}

/** Where two lists of lines differ, in order. */
export function changesBetween(before: readonly string[], after: readonly string[]): LineChange[] {
  const changes: LineChange[] = [];
  let [oldStart, newStart] = [0, 0];
  for (const [oldEnd, newEnd] of [...keptLines(before, after), [before.length, after.length] as const]) {
    if (oldEnd > oldStart || newEnd > newStart) changes.push({ oldStart, oldEnd, newStart, newEnd });
    [oldStart, newStart] = [oldEnd + 1, newEnd + 1];
  }
  return changes;
}

/** Where a line, counted from 1, is after the changes. A replaced line stays within what replaced it. */
export function lineAfter(changes: readonly LineChange[], line: number): number {
  const change = changes.findLast(({ oldStart }) => oldStart < line);
  if (!change) return line;
  const { oldStart, oldEnd, newStart, newEnd } = change;
  if (line > oldEnd) return line - oldEnd + newEnd;
  return Math.max(newStart + 1, Math.min(newEnd, line - oldStart + newStart));
}

function keptLines(before: readonly string[], after: readonly string[]): (readonly [number, number])[] {
  // A diff costs the square of its length, and most converted lines occur on one side only.
  const [oldIndexes, newIndexes] = [indexesOfShared(before, after), indexesOfShared(after, before)];
  const parts = diffArrays(
    oldIndexes.map(index => before[index]),
    newIndexes.map(index => after[index]),
  );
  const kept: [number, number][] = [];
  let [oldAt, newAt] = [0, 0];
  for (const { added, removed, count } of parts) {
    if (added) newAt += count;
    else if (removed) oldAt += count;
    else for (let left = count; left > 0; left--) kept.push([oldIndexes[oldAt++]!, newIndexes[newAt++]!]);
  }
  return kept;
}

function indexesOfShared(lines: readonly string[], others: readonly string[]): number[] {
  const shared = new Set(others);
  return [...lines.keys()].filter(index => shared.has(lines[index]!));
}
