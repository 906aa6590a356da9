import { ts } from 'ts-morph';
import { remembered, unique } from './collections.ts';
import { expectedTypeOf } from './planning/function-types.ts';
import { findInside } from './syntax.ts';
import { NAME_PREFIX, type Cause, type Span } from './writing/draft.ts';

/** A converted file, as the compiler gets to see it. */
export interface Rendered {
  readonly file: ts.SourceFile;
  readonly text: string;
  readonly spans: readonly Span[];
}

const MODULE_NOT_FOUND = 2307;

/** Compiles the new texts, and holds each new error against the edit that caused it. */
export class TypeCheck {
  readonly #program: ts.Program;
  readonly #recompile: (texts: ReadonlyMap<string, string>) => ts.Program;
  readonly #oldErrors = new Map<ts.SourceFile, readonly ts.Diagnostic[]>();
  readonly #passed = new Map<ts.SourceFile, string>();

  constructor(program: ts.Program, recompile: (texts: ReadonlyMap<string, string>) => ts.Program) {
    this.#program = program;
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
    const blamed = new Map<Cause, ts.Diagnostic>();
    for (const file of unique(changed.flatMap(each => [each, ...importersOf(each)]))) {
      const rendered = byFile.get(file);
      const errors = this.#newErrors(file, program);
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
      for (const error of errors)
        for (const cause of rendered ? causesOf(error, rendered.spans) : imported())
          if (!blamed.has(cause)) blamed.set(cause, error);
      if (rendered && errors.length === 0) this.#passed.set(file, rendered.text);
      else this.#passed.delete(file);
      onFile();
    }
    const responses = [...blamed].map(([cause, error]) => responseTo(cause, error));
    for (const respond of responses) respond();
    return blamed.size === 0;
  }

  #newErrors(file: ts.SourceFile, program: ts.Program): ts.Diagnostic[] {
    const compiled = program.getSourceFile(file.fileName);
    const errors = compiled
      ? [...program.getSyntacticDiagnostics(compiled), ...program.getSemanticDiagnostics(compiled)]
      : [];
    const fresh = errors.filter(error => !(error.reportsUnnecessary && isInImport(error)));
    if (fresh.length === 0) return [];
    const known = remembered(this.#oldErrors, file, () => this.#program.getSemanticDiagnostics(file)).map(
      keyOf,
    );
    return fresh.filter(error => {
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

/** The innermost edit around the error, or else the edits in the least piece of code around it that has any. */
function causesOf({ file, start = 0, length = 0 }: ts.Diagnostic, spans: readonly Span[]): Cause[] {
  const end = start + length;
  const around = spans.filter(span => span.start <= start && end <= span.end);
  // A double that does not fit an expected argument or an answer is that use's matter.
  const innermost = around.findLast(
    ({ cause }, index) => cause.use ?? (index === around.length - 1 && !around.at(-2)?.cause.use),
  );
  if (innermost) return [innermost.cause];
  const nodes: ts.Node[] = [];
  findInside(
    file!,
    node => node.pos <= start && end <= node.end && nodes.push(node) < 0,
    node => node.pos > start || node.end < end,
  );
  for (const node of nodes.toReversed()) {
    const inside = spans.filter(span => span.start < node.end && node.pos < span.end);
    if (inside.length > 0) return inside.map(({ cause }) => cause);
  }
  return spans.map(({ cause }) => cause);
}

/** First a spelling that asks less of the types, and if that has been tried, the old code. */
function responseTo({ plan, mocks, node, use }: Cause, error: ts.Diagnostic): () => void {
  const { loosened, survey } = plan;
  const canLoosen = use?.steps.some(
    ({ action }) =>
      ('args' in action && !!action.args?.items.length) ||
      ('answers' in action && action.answers.some(each => each.looseName)),
  );
  if (use && canLoosen && !loosened.has(use)) return () => loosened.add(use);
  const inferred = mocks.filter(
    mock => mock.shape === 'function' && !loosened.has(mock) && expectedTypeOf(survey, mock),
  );
  if (inferred.length > 0) return () => inferred.forEach(mock => loosened.add(mock));
  const message = ts
    .flattenDiagnosticMessageText(error.messageText, '\n')
    .split('\n')[0]!
    .replaceAll(NAME_PREFIX, '');
  const remedy =
    'The old types let this pass. Make the values fit the mocked type, and run the command again.';
  return () =>
    survey.units.leave(mocks, {
      node,
      reason: `The converted code would not compile: ${message.slice(0, 300)}`,
      remedy,
    });
}
