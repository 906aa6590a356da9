import { decode, encode, type SourceMapMappings, type SourceMapSegment } from '@jridgewell/sourcemap-codec';

/** The part of a source map that the transform reads. Other fields are carried along. */
export interface SourceMap {
  readonly version: number;
  readonly sources: string[];
  readonly names: string[];
  readonly mappings: string;
  readonly sourceRoot?: string;
}

/** Text to add to a file. It never holds a line break, so every line keeps its number. */
export interface Insertion {
  readonly offset: number;
  readonly text: string;
}

/** The map of code that a compiler wrote, addressed by offsets in that code. */
export class CompilerMap {
  readonly #map: SourceMap;
  readonly #lines: SourceMapMappings;
  readonly #lineStarts: number[];

  constructor(code: string, map: SourceMap) {
    this.#map = map;
    this.#lines = decode(map.mappings);
    const breaks = [...code.matchAll(/\r\n|[\n\r\u2028\u2029]/g)];
    this.#lineStarts = [0, ...breaks.map(found => found.index + found[0].length)];
  }

  /** Whether the code at this offset comes from the source, rather than from the compiler. */
  hasOrigin(offset: number): boolean {
    const { line, column } = this.#positionOf(offset);
    const segments = this.#lines[line] ?? [];
    const segment = segments[lastAtOrBefore(column, segments, ([start]) => start)];
    return segment !== undefined && segment.length > 1;
  }

  /**
   * The same mappings, moved to make room for insertions that are in the order of the file. Composing two
   * maps would add some, and coverage reads them all.
   */
  after(insertions: readonly Insertion[]): SourceMap {
    const placed = insertions.map(({ offset, text }) => ({
      ...this.#positionOf(offset),
      width: text.length,
    }));
    let next = 0;
    const lines = this.#lines.map((segments, line) => {
      while (placed[next] && placed[next]!.line < line) next++;
      let shift = 0;
      return segments.map(segment => {
        while (placed[next]?.line === line && placed[next]!.column <= segment[0])
          shift += placed[next++]!.width;
        return shift === 0 ? segment : (segment.with(0, segment[0] + shift) as SourceMapSegment);
      });
    });
    return { ...this.#map, mappings: encode(lines) };
  }

  #positionOf(offset: number): { line: number; column: number } {
    const line = lastAtOrBefore(offset, this.#lineStarts, start => start);
    return { line, column: offset - this.#lineStarts[line]! };
  }
}

/** A binary search in items that are sorted by position. Gives an index, or -1. */
function lastAtOrBefore<Item>(
  position: number,
  items: readonly Item[],
  positionOf: (item: Item) => number,
): number {
  let found = -1;
  for (let last = items.length - 1; found < last;) {
    const middle = Math.ceil((found + last) / 2);
    if (positionOf(items[middle]!) <= position) found = middle;
    else last = middle - 1;
  }
  return found;
}
