import { isBuiltin } from 'node:module';
import { ts } from 'ts-morph';
import type { Conventions } from '../conventions.ts';
import { bindingsOf, specifierOf, type Splice } from './import-syntax.ts';
import type { Style } from './style.ts';

const ALPHABET = new Intl.Collator('en', { sensitivity: 'base', numeric: true });

/** Orders the names between an import's braces. */
export function compareNames(a: string, b: string, { sortsCapitalsFirst }: Conventions): number {
  return (sortsCapitalsFirst ? 0 : ALPHABET.compare(a, b)) || (a < b ? -1 : Number(a > b));
}

/**
 * Where an import goes: at its place in the project's order, or else after the last import of a package. `taken` is an
 * import that is about to go. Its place serves where no order says otherwise.
 */
export function insertion(
  file: ts.SourceFile,
  added: ts.Statement,
  taken: ts.Statement | undefined,
  { style: { newline }, conventions }: { style: Style; conventions: Conventions },
): Splice {
  const line = added.getText();
  const before = (statement: ts.Statement, gap = newline): Splice => at(startOf(statement), line + gap);
  const after = (statement: ts.Statement): Splice => at(nextLineAfter(statement), line + newline);
  const standsApart = (statement: ts.Statement): boolean =>
    conventions.sortsBareBuiltIns
      ? specifierOf(statement)!.startsWith('node:')
      : isBuiltin(specifierOf(statement)!);
  const imports = leadingImportsOf(file);
  const packages = imports.filter(each => isOfPackage(each) && bindingsOf(each).length > 0);
  const anchor = taken ?? packages.findLast(each => !standsApart(each)) ?? packages.at(-1);
  const group = groupAround(anchor ?? imports[0], imports).filter(each => each !== taken);
  const others = group.filter(each => packages.includes(each) && !standsApart(each));
  const [peers, compare] =
    conventions.importOrder === 'name'
      ? [group, (a: ts.Statement, b: ts.Statement): number => compareByName(a, b, conventions)]
      : [others, compareByModule];
  const isSorted =
    conventions.importOrder !== undefined ||
    (peers.length > 1 && peers.every((each, index) => index === 0 || compare(peers[index - 1]!, each) <= 0));
  if (isSorted && peers.length > 0) {
    const next = peers.find(each => compare(added, each) < 0);
    return next ? before(next) : after(peers.at(-1)!);
  }
  if (taken) return at(taken.getStart(), line + newline);
  const startsGroup = conventions.groupsImports && !!anchor && standsApart(anchor);
  if (anchor) return startsGroup ? at(nextLineAfter(anchor), newline + line + newline) : after(anchor);
  const own = imports.find(each => bindingsOf(each).length > 0);
  if (own) return before(own, conventions.groupsImports ? newline + newline : newline);
  if (imports.length > 0) return after(imports.at(-1)!);
  return before(
    file.statements.find(each => !isDirective(each))!,
    newline + newline,
  );
}

function at(position: number, text: string): Splice {
  return { start: position, end: position, text };
}

/** A `require` further down runs too late for the code above it. */
function leadingImportsOf(file: ts.SourceFile): ts.Statement[] {
  const statements = file.statements.filter(each => !isDirective(each));
  const code = statements.findIndex(each => specifierOf(each) === undefined);
  return statements.filter((each, index) => code < 0 || index < code || ts.isImportDeclaration(each));
}

function isDirective(statement: ts.Statement): boolean {
  return ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
}

function isOfPackage(statement: ts.Statement): boolean {
  return !/^([.#~]|@\/|src\/)/.test(specifierOf(statement)!);
}

/** The imports that no blank line parts from this one. */
function groupAround(member: ts.Statement | undefined, imports: readonly ts.Statement[]): ts.Statement[] {
  const groups: ts.Statement[][] = [];
  for (const each of imports) {
    const previous = groups.at(-1)?.at(-1);
    const gap = previous && each.getSourceFile().text.slice(previous.end, each.getStart());
    if (gap === undefined || /\n\s*\n/.test(gap)) groups.push([]);
    groups.at(-1)!.push(each);
  }
  return groups.find(group => group.includes(member!)) ?? [];
}

function compareByModule(a: ts.Statement, b: ts.Statement): number {
  const isValue = (statement: ts.Statement): number => Number(!/^import type\b/.test(statement.getText()));
  return ALPHABET.compare(specifierOf(a)!, specifierOf(b)!) || isValue(a) - isValue(b);
}

/** As ESLint's `sort-imports` has it: no name, a namespace, several names and one, each kind by its first name. */
export function compareByName(a: ts.Statement, b: ts.Statement, conventions: Conventions): number {
  const kindOf = (names: readonly ts.Identifier[]): number =>
    names.length === 0 ? 0 : ts.isNamespaceImport(names[0]!.parent) ? 1 : names.length > 1 ? 2 : 3;
  const [first, second] = [bindingsOf(a), bindingsOf(b)];
  return (
    kindOf(first) - kindOf(second) || compareNames(first[0]?.text ?? '', second[0]?.text ?? '', conventions)
  );
}

/** Or the statement's own end, where code follows on its line. */
function nextLineAfter(statement: ts.Statement): number {
  const { text } = statement.getSourceFile();
  const end = ts.getTrailingCommentRanges(text, statement.end)?.at(-1)?.end ?? statement.end;
  return end + (/^[ \t]*\r?\n/.exec(text.slice(end))?.[0].length ?? 0);
}

/** A comment right above a statement is about that statement, unless it heads the file. */
export function startOf(statement: ts.Statement): number {
  const { text } = statement.getSourceFile();
  let start = statement.getStart();
  for (const { pos, end } of (ts.getLeadingCommentRanges(text, statement.pos) ?? []).toReversed()) {
    const isHeading =
      statement.pos === 0 &&
      /^\/\/\/|@(jest|vitest)-|@ts-(no)?check|eslint(?!-disable-next)|copyright|license/i.test(
        text.slice(pos, end),
      );
    if (isHeading || /\n\s*\n/.test(text.slice(end, start))) break;
    start = pos;
  }
  return start;
}
