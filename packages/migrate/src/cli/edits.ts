import { encode } from '../files/encoding.ts';
import { formatTouched } from '../files/format-touched.ts';
import { InputError, messageOf } from '../files/input-error.ts';
import type { Original } from '../files/originals.ts';
import { unifiedDiff } from '../files/unified-diff.ts';
import type { Replacement } from '../files/write-all.ts';
import { prettierFor } from '../project/prettier.ts';
import { syntaxFaultIn } from '../project/syntax.ts';

/** The new text of a named file. */
export interface Edit {
  readonly path: string;
  /** The path, as the user reads it. */
  readonly name: string;
  readonly original: Original;
  readonly text: string;
}

/** Throws if the conversion broke the file's syntax, so that it is never written. */
export function requireParsable({ path, name, text }: Edit): void {
  const fault = syntaxFaultIn(path, text);
  if (fault)
    throw new Error(`The conversion of ${name} does not parse at line ${fault.line}: ${fault.message}`);
}

/** Runs the project's Prettier on the change. If that fails, the change is still right, and `onFailure` gets the cause. */
export async function formatted(edit: Edit, onFailure: (cause: string) => void): Promise<Edit> {
  const { path, original, text } = edit;
  try {
    const format = await prettierFor(path, original.text);
    return format ? { ...edit, text: await formatTouched(path, original.text, text, format) } : edit;
  } catch (error) {
    onFailure(messageOf(error).split('\n')[0]!);
    return edit;
  }
}

/** The edit as bytes, in the file's own encoding. */
export function replacementOf({ path, name, original, text }: Edit): Replacement {
  const after = encode({ text, encoding: original.encoding });
  if (after) return { path, name, before: original.bytes, after };
  throw new InputError(
    `The encoding of ${name} lacks a character of its new text. Save it as UTF-8. No file was changed.`,
  );
}

/** The edit as a patch. */
export function diffOf({ name, original, text }: Edit): string {
  const mark = original.encoding.hasBom && original.encoding.name === 'utf8' ? '\uFEFF' : '';
  return unifiedDiff(name, mark + original.text, mark + text);
}

/** Names the files to which the printed patch will not apply. */
export function patchNotices(edits: readonly Edit[]): string[] {
  const lines = edits.flatMap(edit => {
    const obstacle = obstacleTo(edit);
    return obstacle ? `\n  ${edit.name} ${obstacle}` : [];
  });
  return lines.length > 0 ? [`This patch cannot be applied, so use --write:${lines.join('')}`] : [];
}

function obstacleTo(edit: Edit): string | undefined {
  const { name } = edit.original.encoding;
  if (name.startsWith('utf16')) return 'is UTF-16.';
  // The patch is printed as UTF-8, which only for ASCII has the same bytes.
  if (name === 'latin1' && (edit.original.encoding.hasBom || /\P{ASCII}/u.test(diffOf(edit))))
    return 'is not UTF-8.';
  return edit.name.startsWith('../') ? 'is outside the working folder.' : undefined;
}
