import { readFileSync } from 'node:fs';
import { decode, type Decoded } from './encoding.ts';

/** A file as the command found it. */
export interface Original extends Decoded {
  readonly bytes: Buffer;
}

/** Throws if the file cannot be read. */
export function readOriginal(path: string): Original {
  const bytes = readFileSync(path);
  return { bytes, ...decode(bytes) };
}

/** The text of a file in any encoding, or `undefined` if it cannot be read. */
export function readText(path: string): string | undefined {
  try {
    return readOriginal(path).text;
  } catch {
    return undefined;
  }
}
