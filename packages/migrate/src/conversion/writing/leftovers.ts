import { ts } from 'ts-morph';
import { placeOf } from '../flow/lifecycle.ts';
import { isFunction, isJavaScript, walk } from '../syntax.ts';
import { bindingsOf, type Splice } from './import-syntax.ts';

// Where a comment uses a name. In TypeScript, the types in its tags mean nothing.
const LINKS = /\{@link ([^}\n]*)/g;
const TYPES_AND_LINKS = /(?:@(?:type|param|returns?|typedef) \{|\{@link )([^}\n]*)/g;

/** The names of variables and types outside the imports, but for where a type is declared. */
export function mentionedIn(file: ts.SourceFile): Set<string> {
  const names = new Set(
    [...file.text.matchAll(isJavaScript(file) ? TYPES_AND_LINKS : LINKS)].flatMap(([, type]) =>
      type!.split(/\W+/),
    ),
  );
  for (const statement of file.statements) {
    if (bindingsOf(statement).length > 0) continue;
    walk(statement, node => {
      if (isVariableName(node) && !(isLocalType(node.parent) && node.parent.name === node))
        names.add(node.text);
    });
  }
  return names;
}

/** Whether it is the name of a variable or a type, and not that of a member. */
export function isVariableName(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  if (ts.isQualifiedName(parent)) return parent.right !== node;
  const namesMember =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent);
  return !namesMember || parent.name !== node;
}

/** Takes out the type aliases that only the old annotations used. */
export function withoutUnusedTypes(file: ts.SourceFile, isUnused: (name: string) => boolean): Splice[] {
  const splices: Splice[] = [];
  walk(file, node => {
    if (isLocalType(node) && isUnused(node.name.text)) splices.push(removalOf(node));
  });
  return splices;
}

function isLocalType(node: ts.Node): node is ts.TypeAliasDeclaration {
  return ts.isTypeAliasDeclaration(node) && !node.modifiers;
}

/** The statement with its lines, and with a blank line that would be doubled or left at the edge of its block. */
export function removalOf(statement: ts.Statement): Splice {
  const { text } = statement.getSourceFile();
  const lineStart = text.lastIndexOf('\n', statement.getStart()) + 1;
  const rest = matchAt(/[ \t]*\r?\n/y, text, statement.end);
  if (rest === undefined || text.slice(lineStart, statement.getStart()).trim() !== '')
    return { start: statement.getStart(), end: statement.end, text: '' };
  const end = statement.end + rest.length;
  const above = text.slice(statement.pos, lineStart);
  const blankAbove = /(?<=\n)[ \t]*\r?\n$/.exec(above)?.[0];
  const blankBelow = matchAt(/[ \t]*\r?\n/y, text, end);
  const opensBlock = lineStart === 0 || (text[statement.pos - 1] === '{' && above.trim() === '');
  if (blankBelow !== undefined && (blankAbove !== undefined || opensBlock))
    return { start: lineStart, end: end + blankBelow.length, text: '' };
  const closesBlock = matchAt(/\s*(\}|$)/y, text, end) !== undefined;
  return { start: lineStart - (closesBlock ? (blankAbove?.length ?? 0) : 0), end, text: '' };
}

/** The statement that makes a hook of this function, such as `afterEach(() => …)`. */
export function hookOf(fn: ts.Node): ts.Statement | undefined {
  if (!isFunction(fn) || !fn.body || fn.parameters.length > 0) return undefined;
  const { phase, body } = placeOf(fn.body);
  const statement = fn.parent.parent;
  return body === fn && /^(before|after)/.test(phase) && ts.isExpressionStatement(statement)
    ? statement
    : undefined;
}

function matchAt(sticky: RegExp, text: string, position: number): string | undefined {
  sticky.lastIndex = position;
  return sticky.exec(text)?.[0];
}
