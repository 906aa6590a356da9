import { decode, encode, type SourceMapMappings } from '@jridgewell/sourcemap-codec';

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
    const segment = this.#lines[line]?.findLast(([start]) => start <= column);
    return segment !== undefined && segment.length > 1;
  }

  /** The same mappings, moved to make room. Composing two maps would add some, and coverage reads them all. */
  after(insertions: readonly Insertion[]): SourceMap {
    const lines = decode(this.#map.mappings);
    for (const { offset, text } of insertions) {
      const { line, column } = this.#positionOf(offset);
      const before = this.#lines[line] ?? [];
      for (let index = before.length - 1; index >= 0 && before[index]![0] >= column; index--) {
        lines[line]![index]![0] += text.length;
      }
    }
    return { ...this.#map, mappings: encode(lines) };
  }

  #positionOf(offset: number): { line: number; column: number } {
    let line = 0;
    for (let last = this.#lineStarts.length - 1; line < last;) {
      const middle = Math.ceil((line + last) / 2);
      if (this.#lineStarts[middle]! <= offset) line = middle;
      else last = middle - 1;
    }
    return { line, column: offset - this.#lineStarts[line]! };
  }
}
