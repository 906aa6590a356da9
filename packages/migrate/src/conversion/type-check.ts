import { ts } from 'ts-morph';
import { causesOf, likeliest, messageOf, responseTo, touchesEdit } from './blame.ts';
import { remembered, unique } from './collections.ts';
import type { Cause, Span } from './writing/draft.ts';

/** A converted file, as the compiler gets to see it. */
export interface Rendered {
  readonly file: ts.SourceFile;
  readonly text: string;
  readonly spans: readonly Span[];
}

const MODULE_NOT_FOUND = 2307;

/** Compiles the new texts, and holds each new error against the edit that caused it. */
export class TypeCheck {
  #unasked: ts.Program | undefined;
  readonly #recompile: (texts: ReadonlyMap<string, string>) => ts.Program;
  readonly #oldErrors = new Map<ts.SourceFile, readonly ts.Diagnostic[]>();
  readonly #passed = new Map<ts.SourceFile, string>();

  constructor(recompile: (texts: ReadonlyMap<string, string>) => ts.Program) {
    this.#recompile = recompile;
  }

  /** Whether all compiles. If not, the units to blame have been given another spelling, or are left. */
  passes(
    all: readonly Rendered[],
    importersOf: (file: ts.SourceFile) => readonly ts.SourceFile[],
    onFile: () => void,
  ): boolean {
    const byFile = new Map(all.map(each => [each.file, each]));
    const changed = unique([...byFile.keys(), ...this.#passed.keys()]).filter(
      file => this.#passed.get(file) !== byFile.get(file)?.text,
    );
    const program = this.#recompile(new Map(all.map(({ file, text }) => [file.fileName, text])));
    const blamed = new Map<Cause, () => void>();
    for (const file of unique(changed.flatMap(each => [each, ...importersOf(each)]))) {
      const rendered = byFile.get(file);
      const errors = this.#newErrors(file, program, rendered?.spans ?? []);
      // Without the library's types, nothing can be told.
      if (
        errors.some(
          ({ code, messageText }) =>
            code === MODULE_NOT_FOUND && JSON.stringify(messageText).includes('semantic-mocking'),
        )
      )
        return true;
      const imported = (): Cause[] =>
        all
          .filter(other => importersOf(other.file).includes(file))
          .flatMap(({ spans }) => spans.map(({ cause }) => cause));
      // An error away from all edits often only follows from one at an edit.
      const direct = errors.filter(error => rendered && touchesEdit(error, rendered.spans));
      for (const error of direct.length > 0 ? direct : errors)
        for (const cause of likeliest(rendered ? causesOf(error, rendered.spans) : imported()))
          if (!blamed.has(cause)) blamed.set(cause, responseTo(cause, error, direct.length > 0));
      if (rendered && errors.length === 0) this.#passed.set(file, rendered.text);
      else this.#passed.delete(file);
      onFile();
    }
    for (const respond of blamed.values()) respond();
    return blamed.size === 0;
  }

  #newErrors(file: ts.SourceFile, program: ts.Program, spans: readonly Span[]): ts.Diagnostic[] {
    const compiled = program.getSourceFile(file.fileName);
    const errors = compiled
      ? [...program.getSyntacticDiagnostics(compiled), ...program.getSemanticDiagnostics(compiled)]
      : [];
    const fresh = errors.filter(error => !(error.reportsUnnecessary && isInImport(error)));
    if (fresh.length === 0) return [];
    // With very deep types, what the compiler finds depends on what it was asked before.
    const old = remembered(this.#oldErrors, file, () =>
      (this.#unasked ??= this.#recompile(new Map())).getSemanticDiagnostics(file),
    );
    const [known, messages] = [old.map(keyOf), new Set(old.map(messageOf))];
    return fresh.filter(error => {
      if (messages.has(messageOf(error)) && !touchesEdit(error, spans)) return false;
      const index = known.indexOf(keyOf(error));
      return index < 0 || known.splice(index, 1).length === 0;
    });
  }
}

/** The same error has another position in the new text, and may name other types. */
function keyOf({ code, file, start = 0, length = 0 }: ts.Diagnostic): string {
  return `${code} ${/[\w$]+/.exec(file?.text.slice(start, start + length) ?? '')?.[0]}`;
}

function isInImport({ file, start = 0 }: ts.Diagnostic): boolean {
  const statement = file?.statements.find(({ end }) => start < end);
  return !!statement && /^(import\b|const [^=]+= require\()/.test(statement.getText(file));
}
