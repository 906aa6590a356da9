import { ts } from 'ts-morph';
import type { MisreadingRule } from '../conventions.ts';
import { findInside, isFunction, isJavaScript, nameOf } from '../syntax.ts';
import { NAME_PREFIX, type Draft } from './draft.ts';
import { compareByName, compareNames, insertion } from './import-order.ts';
import { bindingsOf, specifierOf, spliced, withoutBindings, type Splice } from './import-syntax.ts';
import { isVariableName, mentionedIn, removalOf, withoutUnusedTypes } from './leftovers.ts';
import { lintComments } from './lint-comments.ts';

const TYPES = new Set(['Mock', 'MethodMock', 'MethodSpy', 'UntypedFunction']);
const PLACEHOLDER = /\$semanticMocking\$(\w+)/g;
const OLD_LIBRARY = /mockito|mock-extended|^sinon$/;

/** The local name of each export. */
type Names = ReadonlyMap<string, string>;

/** The text with an import of the library's names as they are written so far, which is enough for the compiler. */
export function withProvisionalImport(draft: Draft, text: string, from: string): string {
  const names = new Map(namesIn(text).map(name => [name, NAME_PREFIX + name]));
  return [text, ...importsOf(draft, names, from)].join(draft.style.newline);
}

/** The final text: without the types and imports that fell out of use, and with the library's names imported. */
export function withImports(
  draft: Draft,
  rendered: string,
  from: string,
  misreading: ReadonlySet<MisreadingRule>,
): string {
  const before = mentionedIn(draft.file);
  let file = parse(draft, rendered);
  let after = mentionedIn(file);
  const isUnused = (name: string): boolean => before.has(name) && !after.has(name);
  const types = withoutUnusedTypes(file, isUnused);
  if (types.length > 0) {
    file = parse(draft, spliced(file.text, types));
    after = mentionedIn(file);
  }

  const own = file.statements.filter(
    statement => specifierOf(statement) === from && /^(import( type)?|const) \{/.test(statement.getText()),
  );
  const kept = file.statements.flatMap(bindingsOf).filter(({ text }) => !isUnused(text));
  const isTaken = (name: string): boolean =>
    kept.some(({ text }) => text === name) ||
    (after.has(name) && (draft.conventions.refusesShadowing || !isOnlyElsewhere(file, name)));
  const names = new Map(own.flatMap(bindingsOf).map(name => [exportedNameOf(name), name.text]));
  const missing = namesIn(file.text).filter(name => !names.has(name));
  for (const name of missing) names.set(name, freeName(name, isTaken));

  const replaced = missing.length > 0 ? own : [];
  const lines = missing.length > 0 ? importsOf(draft, names, from, own) : [];
  const goes = (statement: ts.Statement): boolean =>
    replaced.includes(statement) ||
    (bindingsOf(statement).length > 0 && bindingsOf(statement).every(({ text }) => isUnused(text)));
  const taken =
    replaced[0] ?? file.statements.find(each => goes(each) && OLD_LIBRARY.test(specifierOf(each)!));
  const added = lines.map(line => insertion(file, parse(draft, line).statements[0]!, taken, draft));
  const removals = file.statements.flatMap(statement => {
    if (!goes(statement)) return withoutBindings(statement, isUnused);
    const line = lineOf(statement);
    const isRefilled = added.some(({ start }) => start === line.start || start === line.end);
    return isRefilled ? line : removalOf(statement);
  });
  const comments = removals.map(each => ({ ...each, end: each.start, text: commentsIn(file, each, draft) }));
  const text = spliced(file.text, [
    ...lintComments(file, draft, misreading),
    ...comments,
    ...added,
    ...removals,
  ]);
  const named = text.replaceAll(PLACEHOLDER, (_, name: string) => names.get(name)!);
  return draft.conventions.importOrder === 'name' ? withShortenedMoved(draft, named) : named;
}

/** Where imports are sorted by their first name, one that has lost names may belong elsewhere. */
function withShortenedMoved(draft: Draft, text: string): string {
  const file = parse(draft, text);
  const old = new Set(draft.file.statements.filter(ts.isImportDeclaration).map(each => each.getText()));
  const imports = file.statements.filter(ts.isImportDeclaration);
  const isBefore = (a: ts.Statement | undefined, b: ts.Statement | undefined): boolean =>
    !!a && !!b && compareByName(a, b, draft.conventions) < 0;
  const misplaced = imports.find(
    (each, index) =>
      !old.has(each.getText()) && (isBefore(each, imports[index - 1]) || isBefore(imports[index + 1], each)),
  );
  return misplaced ? spliced(text, [insertion(file, misplaced, misplaced, draft), lineOf(misplaced)]) : text;
}

function parse({ file }: Draft, text: string): ts.SourceFile {
  return ts.createSourceFile(file.fileName, text, ts.ScriptTarget.Latest, true);
}

/** Takes out a statement with its line break, and no blank line. */
function lineOf(statement: ts.Statement): Splice {
  const rest = /^[ \t]*\r?\n/.exec(statement.getSourceFile().text.slice(statement.end))?.[0] ?? '';
  return { start: statement.getStart(), end: statement.end + rest.length, text: '' };
}

/** `existing` are the imports of the library that these replace, which tell more names to be types. */
function importsOf(
  draft: Draft,
  names: Names,
  from: string,
  existing: readonly ts.Statement[] = [],
): string[] {
  const { file, style, conventions } = draft;
  const isCommonJs =
    isJavaScript(file) && !file.statements.some(isModuleSyntax) && !file.fileName.endsWith('.mjs');
  const knownTypes = existing
    .flatMap(bindingsOf)
    .filter(({ parent }) => ts.isTypeOnlyImportDeclaration(parent));
  const isType = (name: string): boolean =>
    TYPES.has(name) || knownTypes.some(each => exportedNameOf(each) === name);
  const line = (exported: readonly string[]): string => {
    const onlyTypes = exported.every(isType);
    const parts = exported.map(name => {
      const alias = names.get(name) === name ? '' : `${isCommonJs ? ':' : ' as'} ${names.get(name)}`;
      return `${isType(name) && !onlyTypes ? 'type ' : ''}${name}${alias}`;
    });
    const list = `{${style.bracePadding}${parts.join(', ')}${style.bracePadding}}`;
    return isCommonJs
      ? `const ${list} = require(${draft.quote(from)})${style.semicolon}`
      : `import ${onlyTypes ? 'type ' : ''}${list} from ${draft.quote(from)}${style.semicolon}`;
  };
  const sorted = [...names.keys()].toSorted((a, b) =>
    compareNames(names.get(a)!, names.get(b)!, conventions),
  );
  const groups =
    conventions.typeImports === 'separate'
      ? [sorted.filter(isType), sorted.filter(name => !isType(name))]
      : [sorted];
  return groups.filter(group => group.length > 0).map(line);
}

function exportedNameOf(binding: ts.Identifier): string {
  return ((binding.parent as ts.ImportSpecifier).propertyName ?? binding).getText();
}

/** The comments among the names that go. */
function commentsIn(file: ts.SourceFile, { start, end }: Splice, { style }: Draft): string {
  const removed = file.text.slice(start, end);
  const comments = removed.replaceAll(/(['"]).*?\1(?=\)?;?\s*$)/g, '').match(/\/\/.*|\/\*[^]*?\*\//g) ?? [];
  return comments.map(comment => comment + style.newline).join('');
}

/** The compiler may be told to take a script for a module, so its own verdict is of no use. */
function isModuleSyntax(statement: ts.Statement): boolean {
  return /^(import|export)\b(?!\s*\()/.test(statement.getText());
}

function namesIn(text: string): string[] {
  return [...new Set([...text.matchAll(PLACEHOLDER)].map(([, name]) => name!))];
}

/** Whether the file has this name only for parameters, of functions that do not need the library's. */
function isOnlyElsewhere(file: ts.SourceFile, name: string): boolean {
  const declares = (fn: ts.Node): boolean =>
    isFunction(fn) && fn.parameters.some(parameter => nameOf(parameter) === name);
  const isApart = (node: ts.Node): boolean => declares(node) && !namesIn(node.getText()).includes(name);
  return !findInside(file, node => isVariableName(node) && node.text === name, isApart);
}

function freeName(name: string, isTaken: (name: string) => boolean): string {
  let local = isTaken(name)
    ? `${TYPES.has(name) ? 'Neutral' : 'neutral'}${name[0]!.toUpperCase()}${name.slice(1)}`
    : name;
  while (isTaken(local)) local += '_';
  return local;
}
