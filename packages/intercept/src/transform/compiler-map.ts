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
  /** It shares the origin of the code after it. */
  readonly isMapped?: boolean | undefined;
  /** The character after it gets the origin of this offset. */
  readonly nextPointsTo?: number | undefined;
}

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g;

/** The map of code that a compiler wrote, addressed by offsets in that code. */
export class CompilerMap {
  readonly #map: SourceMap;
  readonly #lines: SourceMapMappings;
  readonly #lineStarts: number[];

  constructor(code: string, map: SourceMap, lines: SourceMapMappings = decode(map.mappings)) {
    this.#map = map;
    this.#lines = lines;
    const breaks = [...code.matchAll(LINE_BREAK)];
    this.#lineStarts = [0, ...breaks.map(found => found.index + found[0].length)];
  }

  /** The map of code that no compiler wrote, with an entry for each word and sign, or only for each line. */
  static ofSource(code: string, file: string, isByWord: boolean): CompilerMap {
    const lines = code.split(LINE_BREAK).map((text, line) => {
      const segments: SourceMapSegment[] = [];
      let column = 0;
      for (const word of isByWord ? (text.match(/\w+|\W/g) ?? []) : [text]) {
        segments.push([column, 0, line, column]);
        column += word.length;
      }
      return segments;
    });
    const map = { version: 3, sources: [file], sourcesContent: [code], names: [], mappings: '' };
    return new CompilerMap(code, map, lines);
  }

  /** Whether the code at this offset comes from the source, rather than from the compiler. */
  hasOrigin(offset: number): boolean {
    const segment = this.#segmentAt(offset);
    return segment !== undefined && segment.length > 1;
  }

  /**
   * The same mappings, moved to make room for insertions that are in the order of the file. Composing two
   * maps would add some, and coverage reads them all.
   */
  after(insertions: readonly Insertion[]): SourceMap {
    const placed = insertions.map(insertion => ({ insertion, ...this.#positionOf(insertion.offset) }));
    let next = 0;
    const lines = this.#lines.map((segments, line) => {
      while (placed[next] && placed[next]!.line < line) next++;
      const moved: SourceMapSegment[] = [];
      let index = 0;
      let shift = 0;
      // Of two at one column the first stays, which is the one that an insertion asked for.
      const add = (segment: SourceMapSegment | undefined, column: number): void => {
        if (segment && moved.at(-1)?.[0] !== column) moved.push(segment.with(0, column) as SourceMapSegment);
      };
      const moveUpTo = (column: number): void => {
        for (; segments[index] && segments[index]![0] < column; index++) {
          const segment = segments[index]!;
          const isRepeat = segment[0] === segments[index - 1]?.[0];
          if (isRepeat) moved.push(segment.with(0, segment[0] + shift) as SourceMapSegment);
          else add(segment, segment[0] + shift);
        }
      };
      for (; placed[next]?.line === line; next++) {
        const { insertion, column } = placed[next]!;
        const { offset, text, isMapped, nextPointsTo } = insertion;
        moveUpTo(column);
        if (isMapped && segments[index]?.[0] === column) add(segments[index], column + shift);
        shift += text.length;
        if (nextPointsTo === undefined) continue;
        add(this.#segmentAt(nextPointsTo), column + shift);
        moveUpTo(column + 1);
        add(this.#segmentAt(offset + 1), column + shift + 1);
      }
      moveUpTo(Infinity);
      return moved;
    });
    return { ...this.#map, mappings: encode(lines) };
  }

  #segmentAt(offset: number): SourceMapSegment | undefined {
    const { line, column } = this.#positionOf(offset);
    const segments = this.#lines[line] ?? [];
    return segments[lastAtOrBefore(column, segments, ([start]) => start)];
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
