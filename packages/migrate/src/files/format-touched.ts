import { ts } from 'ts-morph';
import { changesBetween, linesOf } from './lines.ts';

/** Formats the whole text of one file. */
export type Format = (text: string) => Promise<string>;

interface Splice {
  readonly spliced: string;
  /** Whether a statement was left unwrapped for the sake of a line directive. */
  readonly keptDirective: boolean;
}

/** It covers the next line only, so wrapping that line would uncover the error. */
const LINE_DIRECTIVE = /@ts-(?:ignore|expect-error)/;

/** Formats what a conversion changed. The rest keeps its layout, even where the formatter would change it. */
export async function formatTouched(
  path: string,
  before: string,
  after: string,
  format: Format,
): Promise<string> {
  const formatted = await format(after);
  if (formatted === after) return after;
  const { spliced, keptDirective } = withTouchedStatementsOf(
    parse(path, formatted),
    parse(path, after),
    touchedLines(before, after),
  );
  if (spliced === formatted || (!keptDirective && (await format(before)) === before)) return formatted;
  // A statement can mean something else among unformatted neighbours, as when it has lost its semicolon.
  return (await format(spliced)) === formatted ? spliced : after;
}

function parse(path: string, text: string): ts.SourceFile {
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
}

function touchedLines(before: string, after: string): boolean[] {
  const lines = linesOf(after);
  const touched = lines.map(() => false);
  for (const { newStart, newEnd } of changesBetween(linesOf(before), lines))
    touched.fill(true, newStart, newEnd);
  return touched;
}

function withTouchedStatementsOf(formatted: ts.SourceFile, file: ts.SourceFile, touched: boolean[]): Splice {
  const lineAt = (position: number): number => file.getLineAndCharacterOfPosition(position).line;
  const touchedIn = (node: ts.Node): boolean[] =>
    touched.slice(lineAt(node.getStart()), lineAt(node.end) + 1);
  let text = '';
  let copied = 0;
  let keptDirective = false;

  function splice(parent: ts.Node, formattedParent: ts.Node): void {
    const [statements, counterparts] = [statementsIn(parent), statementsIn(formattedParent)];
    if (statements.length !== counterparts.length) return;
    for (const [index, statement] of statements.entries()) {
      const counterpart = counterparts[index]!;
      if (statement.kind !== counterpart.kind || !touchedIn(statement).includes(true)) continue;
      const movesDirective =
        LINE_DIRECTIVE.test(statement.getFullText()) && heightOf(statement) !== heightOf(counterpart);
      keptDirective ||=
        movesDirective && !statementsIn(statement).some(inner => LINE_DIRECTIVE.test(inner.getFullText()));
      if (movesDirective || statementsIn(statement).some(inner => touchedIn(inner).includes(false))) {
        splice(statement, counterpart);
      } else if (endsOnNextLine(statement) === endsOnNextLine(counterpart)) {
        text += file.text.slice(copied, statement.getStart()) + indentedLike(statement, counterpart);
        copied = statement.end;
      }
    }
  }

  splice(file, formatted);
  return { spliced: text + file.text.slice(copied), keptDirective };
}

function heightOf(node: ts.Node): number {
  return linesOf(node.getText()).length;
}

/** The outermost statements and class members below a node. */
function statementsIn(parent: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  parent.forEachChild(function visit(node) {
    if (ts.isEmptyStatement(node) || ts.isSemicolonClassElement(node)) return;
    if (!ts.isBlock(node) && (ts.isStatement(node) || ts.isClassElement(node))) found.push(node);
    else node.forEachChild(visit);
  });
  return found;
}

/** In code without semicolons, the one that guards a line such as `;[a] = b` belongs to the statement before. */
function endsOnNextLine(statement: ts.Node): boolean {
  return /[\r\n][ \t]*;$/.test(statement.getText());
}

function indentedLike(statement: ts.Node, counterpart: ts.Node): string {
  const [wanted, given] = [indentationOf(statement), indentationOf(counterpart)];
  const text = counterpart.getText();
  if (wanted === given) return text;
  // The lines of a template are data.
  if (text.includes('`')) return statement.getText();
  return text.replace(new RegExp(`(?<=[\\r\\n])${given}(?![\\r\\n])`, 'g'), wanted);
}

function indentationOf(node: ts.Node): string {
  const file = node.getSourceFile();
  const start = node.getStart();
  return /^[ \t]*/.exec(
    file.text.slice(start - file.getLineAndCharacterOfPosition(start).character, start),
  )![0];
}
