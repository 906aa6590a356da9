import { ts } from 'ts-morph';
import { isRequire } from '../flow/library-names.ts';
import { findInside, isJavaScript, walk } from '../syntax.ts';
import { NAME_PREFIX, type Draft } from './draft.ts';
import { bindingsOf, withoutBindings, type Splice } from './unused-imports.ts';

const TYPES = new Set(['Mock', 'MethodMock', 'UntypedFunction']);
const PLACEHOLDER = /\$semanticMocking\$(\w+)/g;

/** The text with an import of the library's names as they are written so far, which is enough for the compiler. */
export function withProvisionalImport(draft: Draft, text: string, from: string): string {
  return (
    text +
    draft.style.newline +
    importOf(draft, new Map(namesIn(text).map(name => [name, NAME_PREFIX + name])), from)
  );
}

/** The final text: without the imports that fell out of use, and with the library's names imported. */
export function withImports(draft: Draft, text: string, from: string): string {
  const file = ts.createSourceFile(draft.file.fileName, text, ts.ScriptTarget.Latest, true);
  const [before, after] = [mentionedIn(draft.file), mentionedIn(file)];
  const bindings = file.statements.flatMap(bindingsOf);
  const unused = new Set(bindings.filter(({ text: name }) => before.has(name) && !after.has(name)));
  const kept = bindings.filter(binding => !unused.has(binding));
  const own = file.statements.find(
    statement => specifierOf(statement) === from && /^(import|const) \{/.test(statement.getText()),
  );
  const known = new Map(
    (own ? bindingsOf(own) : []).map(name => [
      ((name.parent as ts.ImportSpecifier).propertyName ?? name).getText(),
      name.text,
    ]),
  );
  const isTaken = (name: string): boolean => after.has(name) || kept.some(binding => binding.text === name);
  const names = new Map(known);
  for (const name of namesIn(text)) if (!known.has(name)) names.set(name, freeName(name, isTaken));

  const removals = file.statements.flatMap(statement =>
    statement === own ? [] : withoutBindings(statement, unused),
  );
  const splices =
    names.size === known.size ? removals : placed(draft, file, own, removals, importOf(draft, names, from));
  const spliced = splices
    .toSorted((a, b) => b.start - a.start || b.end - a.end)
    .reduce(
      (all, { start, end, text: added }) =>
        all.slice(0, start) + commentsOf(text.slice(start, end), draft) + added + all.slice(end),
      text,
    );
  return spliced.replaceAll(PLACEHOLDER, (_, name: string) => names.get(name)!);
}

/** Where the old library's import was, or after the last import of a package. */
function placed(
  draft: Draft,
  file: ts.SourceFile,
  own: ts.Statement | undefined,
  removals: Splice[],
  line: string,
): Splice[] {
  if (own) return [...removals, { start: own.getStart(), end: own.end, text: line }];
  const { newline } = draft.style;
  const imports = file.statements.filter(statement => specifierOf(statement) !== undefined);
  const old = imports.find(statement => /mockito|mock-extended|^sinon$/.test(specifierOf(statement)!));
  const gone = old && removals.find(({ start, end }) => start <= old.getStart() && old.end <= end);
  if (gone)
    return [...removals.filter(each => each !== gone), { start: old.getStart(), end: old.end, text: line }];
  const anchor =
    old ?? imports.findLast(statement => !specifierOf(statement)!.startsWith('.')) ?? imports.at(-1);
  const lineEnd = anchor ? file.text.indexOf('\n', anchor.end) + 1 : 0;
  if (lineEnd > 0) return [...removals, { start: lineEnd, end: lineEnd, text: line + newline }];
  const first = file.statements.find(
    each => !(ts.isExpressionStatement(each) && ts.isStringLiteral(each.expression)),
  )!;
  // A comment right above the first statement is about that statement, unless it heads the file.
  const comment = ts.getLeadingCommentRanges(file.text, first.pos)?.at(-1);
  const isAttached =
    comment &&
    !/\n\s*\n|@(jest|vitest)-|@ts-|eslint|copyright/i.test(file.text.slice(comment.pos, first.getStart()));
  const start = isAttached
    ? ts
        .getLeadingCommentRanges(file.text, first.pos)!
        .findLast(
          (each, index, all) => index === 0 || /\n\s*\n/.test(file.text.slice(all[index - 1]!.end, each.pos)),
        )!.pos
    : first.getStart();
  return [...removals, { start, end: start, text: line + newline + newline }];
}

function importOf(draft: Draft, names: ReadonlyMap<string, string>, from: string): string {
  const { file, style } = draft;
  const isCommonJs =
    isJavaScript(file) && !file.statements.some(isModuleSyntax) && !file.fileName.endsWith('.mjs');
  const onlyTypes = [...names.keys()].every(name => TYPES.has(name));
  const parts = [...names]
    .toSorted(([a], [b]) => Number(TYPES.has(a)) - Number(TYPES.has(b)) || a.localeCompare(b, 'en'))
    .map(
      ([name, local]) =>
        `${TYPES.has(name) && !onlyTypes ? 'type ' : ''}${name}${local === name ? '' : `${isCommonJs ? ':' : ' as'} ${local}`}`,
    );
  const list = `{ ${parts.join(', ')} }`;
  return (
    (isCommonJs
      ? `const ${list} = require(${draft.quote(from)})`
      : `import ${onlyTypes ? 'type ' : ''}${list} from ${draft.quote(from)}`) + style.semicolon
  );
}

/** The comments among the names that go. */
function commentsOf(removed: string, { style }: Draft): string {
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

function freeName(name: string, isTaken: (name: string) => boolean): string {
  let local = isTaken(name)
    ? `${TYPES.has(name) ? 'Neutral' : 'neutral'}${name[0]!.toUpperCase()}${name.slice(1)}`
    : name;
  while (isTaken(local)) local += '_';
  return local;
}

function specifierOf(statement: ts.Statement): string | undefined {
  if (!ts.isImportDeclaration(statement) && bindingsOf(statement).length === 0) return undefined;
  const holder = ts.isVariableStatement(statement)
    ? findInside(statement, node => ts.isCallExpression(node) && isRequire(node))!
    : statement;
  return (findInside(holder, ts.isStringLiteralLike) as ts.StringLiteralLike | undefined)?.text;
}

/** The names of variables and types outside the imports. JSDoc types count too. */
function mentionedIn(file: ts.SourceFile): Set<string> {
  const names = new Set(
    [...file.text.matchAll(/(?:@(?:type|param|returns?|typedef) \{|\{@link )([^}\n]*)/g)].flatMap(
      ([, type]) => type!.split(/\W+/),
    ),
  );
  for (const statement of file.statements) {
    if (bindingsOf(statement).length > 0) continue;
    walk(statement, node => {
      const { parent } = node;
      const isMember =
        (ts.isQualifiedName(parent) && parent.right === node) ||
        ((ts.isPropertyAccessExpression(parent) ||
          ts.isPropertyAssignment(parent) ||
          ts.isClassElement(parent) ||
          ts.isTypeElement(parent)) &&
          parent.name === node);
      if (ts.isIdentifier(node) && !isMember) names.add(node.text);
    });
  }
  return names;
}
