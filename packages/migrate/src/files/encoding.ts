import { isUtf8 } from 'node:buffer';

/** How a file's bytes stand for its text. */
interface Encoding {
  /** `latin1` stands for every legacy code page: it gives each byte back as it was, so none need be guessed. */
  readonly name: 'utf8' | 'utf16le' | 'utf16be' | 'latin1';
  readonly hasBom: boolean;
}

/** A file's text, without the byte-order mark. */
export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
}

const MARKS = {
  utf8: Buffer.of(0xef, 0xbb, 0xbf),
  latin1: Buffer.of(0xef, 0xbb, 0xbf),
  utf16le: Buffer.of(0xff, 0xfe),
  utf16be: Buffer.of(0xfe, 0xff),
};

/** Reads any bytes so that `encode` gives them back exactly. */
export function decode(bytes: Buffer): Decoded {
  const name = encodingNameOf(bytes);
  const hasBom = startsWith(bytes, MARKS[name]);
  const body = hasBom ? bytes.subarray(MARKS[name].length) : bytes;
  const text = name === 'utf16be' ? Buffer.from(body).swap16().toString('utf16le') : body.toString(name);
  return { text, encoding: { name, hasBom } };
}

/** The bytes of a text, or `undefined` if the encoding lacks one of its characters. */
export function encode({ text, encoding: { name, hasBom } }: Decoded): Buffer | undefined {
  const body = name === 'utf16be' ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, name);
  if (name === 'latin1' && body.toString(name) !== text) return undefined;
  return hasBom ? Buffer.concat([MARKS[name], body]) : body;
}

function encodingNameOf(bytes: Buffer): Encoding['name'] {
  if (bytes.length % 2 === 0) {
    // Source code starts with an ASCII character, which in UTF-16 has a zero byte.
    if (startsWith(bytes, MARKS.utf16le) || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf16le';
    if (startsWith(bytes, MARKS.utf16be) || (bytes[0] === 0 && bytes[1] !== 0)) return 'utf16be';
  }
  return isUtf8(bytes) ? 'utf8' : 'latin1';
}

function startsWith(bytes: Buffer, mark: Buffer): boolean {
  return bytes.subarray(0, mark.length).equals(mark);
}
