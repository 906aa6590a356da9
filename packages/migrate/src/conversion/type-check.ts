import { ts } from 'ts-morph';
import { causesOf, likeliest, messageOf, responseTo, touchesEdit } from './blame.ts';
import { unique } from './collections.ts';
import type { MisreadingRule } from './conventions.ts';
import { rulesThatMisread } from './misread-lines.ts';
import { needlessCasts } from './needless-casts.ts';
import type { ConversionInput } from './result.ts';
import type { Cause, Span } from './writing/draft.ts';
import { spliced, type Splice } from './writing/import-syntax.ts';

/** A converted file, as the compiler gets to see it. */
export interface Rendered {
  readonly file: ts.SourceFile;
  readonly text: string;
  readonly spans: readonly Span[];
  /** By a rule that may misread the new code. */
  readonly isLinted: boolean;
}

interface KnownError {
  readonly key: string;
  readonly message: string;
}

type Recompile = NonNullable<ConversionInput['recompile']>;

const MODULE_NOT_FOUND = 2307;
/** That a file is outside `rootDir` or not listed is said at whichever import reaches it first. */
const ABOUT_THE_PROGRAM = new Set([6059, 6307]);
/** A checker keeps every type that it has met, so each gets only this many files. */
const FILES_AT_ONCE = 150;
/** Beside a program this large, memory is scarcer than the time to start more checkers. */
const LARGE_PROGRAM = { files: 3000, filesAtOnce: 50 };

/** Compiles the new texts, and holds each new error against the edit that caused it. */
export class TypeCheck {
  /** For each linted file, as it was last compiled. */
  readonly misreading: Map<ts.SourceFile, Set<MisreadingRule>> = new Map();
  /** For each changed file, as it was last compiled. */
  readonly #needless = new Map<ts.SourceFile, Splice[]>();
  readonly #recompile: Recompile;
  readonly #globalFiles: readonly string[];
  readonly #filesAtOnce: number;
  readonly #oldErrors = new Map<ts.SourceFile, readonly KnownError[]>();
  readonly #passed = new Map<ts.SourceFile, string>();

  constructor(program: ts.Program, recompile: Recompile) {
    this.#recompile = recompile;
    const isLarge = program.getRootFileNames().length > LARGE_PROGRAM.files;
    this.#filesAtOnce = isLarge ? LARGE_PROGRAM.filesAtOnce : FILES_AT_ONCE;
    this.#globalFiles = program
      .getSourceFiles()
      .filter(file => !program.isSourceFileDefaultLibrary(file) && reachesOtherFiles(file))
      .map(({ fileName }) => fileName);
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
    const blamed = new Map<Cause, () => void>();
    const files = unique(changed.flatMap(each => [each, ...importersOf(each)]));
    for (const [file, found] of this.#errorsIn(files, byFile)) {
      const rendered = byFile.get(file);
      const errors = this.#onlyNew(file, found, rendered?.spans ?? []);
      // Without the library's types, nothing can be told.
      if (errors.some(lacksLibrary)) return true;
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

  /** Once all passes: what takes the needless casts out of each file that compiles without them. */
  withoutCasts(all: readonly Rendered[]): Map<ts.SourceFile, Splice[]> {
    const removals = new Map([...this.#needless].filter(([, splices]) => splices.length > 0));
    const shorter = new Map(
      all.map(({ file, text }) => [
        file,
        { file, text: spliced(text, removals.get(file) ?? []), spans: [], isLinted: false },
      ]),
    );
    const files = [...shorter.keys()].filter(file => removals.has(file));
    for (const [file, errors] of this.#errorsIn(files, shorter))
      if (this.#onlyNew(file, errors, []).length > 0) removals.delete(file);
    return removals;
  }

  /** Each file with the errors of its new text. Those of its old text are known by then, if it has any new ones. */
  *#errorsIn(
    files: readonly ts.SourceFile[],
    rendered: ReadonlyMap<ts.SourceFile, Rendered>,
  ): Generator<readonly [ts.SourceFile, readonly ts.Diagnostic[]]> {
    for (let start = 0; start < files.length; start += this.#filesAtOnce) {
      const some = files.slice(start, start + this.#filesAtOnce);
      const found = this.#compile(some, rendered);
      // With very deep types, what the compiler finds depends on what it was asked before.
      const unknown = some.filter(file => found.get(file)!.length > 0 && !this.#oldErrors.has(file));
      for (const [file, errors] of this.#compile(unknown, new Map()))
        this.#oldErrors.set(
          file,
          errors.map(error => ({ key: keyOf(error), message: messageOf(error) })),
        );
      yield* found;
    }
  }

  /** In a program of its own, which is garbage once this returns. */
  #compile(
    files: readonly ts.SourceFile[],
    rendered: ReadonlyMap<ts.SourceFile, Rendered>,
  ): Map<ts.SourceFile, ts.Diagnostic[]> {
    if (files.length === 0) return new Map();
    const texts = new Map([...rendered.values()].map(({ file, text }) => [file.fileName, text]));
    const program = this.#recompile(texts, [...this.#globalFiles, ...files.map(({ fileName }) => fileName)]);
    const errorsOf = ({ fileName }: ts.SourceFile): ts.Diagnostic[] => {
      const compiled = program.getSourceFile(fileName);
      return compiled
        ? [...program.getSyntacticDiagnostics(compiled), ...program.getSemanticDiagnostics(compiled)]
        : [];
    };
    const counts = (error: ts.Diagnostic): boolean =>
      !ABOUT_THE_PROGRAM.has(error.code) && !(error.reportsUnnecessary && isLeftover(error));
    const errors = new Map(files.map(file => [file, errorsOf(file).filter(counts)]));
    for (const file of files) {
      const [compiled, each] = [program.getSourceFile(file.fileName), rendered.get(file)];
      if (!compiled || !each) continue;
      this.#needless.set(file, needlessCasts(compiled, program.getTypeChecker(), each.spans));
      if (each.isLinted)
        this.misreading.set(file, rulesThatMisread(compiled, program.getTypeChecker(), each.spans));
    }
    return errors;
  }

  #onlyNew(file: ts.SourceFile, errors: readonly ts.Diagnostic[], spans: readonly Span[]): ts.Diagnostic[] {
    const old = this.#oldErrors.get(file) ?? [];
    const [known, messages] = [old.map(({ key }) => key), new Set(old.map(({ message }) => message))];
    return errors.filter(error => {
      if (messages.has(messageOf(error)) && !touchesEdit(error, spans)) return false;
      const index = known.indexOf(keyOf(error));
      return index < 0 || known.splice(index, 1).length === 0;
    });
  }
}

/** Whether it declares something for files that do not import it. */
function reachesOtherFiles(file: ts.SourceFile): boolean {
  const isModule =
    ts.isExternalModule(file) || ('commonJsModuleIndicator' in file && !!file.commonJsModuleIndicator);
  if (!isModule) return !file.fileName.endsWith('.json');
  const augments = (statement: ts.Statement): boolean =>
    ts.isNamespaceExportDeclaration(statement) ||
    (ts.isModuleDeclaration(statement) &&
      (ts.isStringLiteral(statement.name) || statement.name.text === 'global'));
  return file.libReferenceDirectives.length > 0 || file.statements.some(augments);
}

function lacksLibrary({ code, messageText }: ts.Diagnostic): boolean {
  return code === MODULE_NOT_FOUND && JSON.stringify(messageText).includes('semantic-mocking');
}

/** The same error has another position in the new text, and may name other types. */
function keyOf({ code, file, start = 0, length = 0 }: ts.Diagnostic): string {
  return `${code} ${/[\w$]+/.exec(file?.text.slice(start, start + length) ?? '')?.[0]}`;
}

/** An import or a type alias that fell out of use, and will not be in the final text. */
function isLeftover({ file, start = 0 }: ts.Diagnostic): boolean {
  if (/(?<!export )\btype $/.test(file?.text.slice(Math.max(0, start - 20), start) ?? '')) return true;
  const statement = file?.statements.find(({ end }) => start < end);
  return !!statement && /^(import\b|const [^=]+= require\()/.test(statement.getText(file));
}
