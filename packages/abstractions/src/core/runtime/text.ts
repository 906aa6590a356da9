// oxlint-disable-next-line no-control-regex
const COLOUR_CODES = /\u001b\[[\d;]*m/g;

/** Drops colour codes and cuts `text` to at most `maxBytes` of UTF-8. */
export function plainAndShort(text: string, maxBytes: number): string {
  let kept = '';
  let bytes = 0;
  for (const character of text.replace(COLOUR_CODES, '')) {
    const codePoint = character.codePointAt(0)!;
    bytes += codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    if (bytes > maxBytes - 3) return `${kept}…`;
    kept += character;
  }
  return kept;
}
