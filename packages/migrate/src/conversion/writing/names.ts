import { ts } from 'ts-morph';
import { isLiteralProperty } from '../flow/project.ts';
import type { Creation } from '../model.ts';
import { findInside, isAccess, isAssignment, memberName, nameOf, unwrap, withWrappers } from '../syntax.ts';
import { isVariableName } from './leftovers.ts';

/** What an expression calls a mock, leaving aside that it is one: `Store` for `this.mockStore`. */
export function wordFor(expression: string): string {
  const name = /[\w$]+(?=\W*$)/.exec(expression.replace(/\.prototype$/, ''))?.[0] ?? '';
  const bare = name.replace(/^(mock(ed)?|fake|stub(bed)?|spied)(?=[A-Z_])|(?<=.)(Mock|Stub|Spy)$/g, '');
  return /[a-z]\w*/i.exec(bare)?.[0] ?? 'mocked';
}

/** `invoker` for `gitInvoker`. */
export function lastWordOf(name: string): string {
  return /[A-Z]?[a-z]+(?=[^a-z]*$)/.exec(name)?.[0].toLowerCase() ?? name.toLowerCase();
}

export function isKeyword(name: string): boolean {
  const kind = ts.identifierToKeywordKind(ts.factory.createIdentifier(name));
  return (
    name === 'await' ||
    name === 'arguments' ||
    (kind !== undefined && kind <= ts.SyntaxKind.LastFutureReservedWord)
  );
}

/** Names for a mock that needs a variable, the best first: after its field, and then after that field's owner too. */
export function variableNamesFor({ node, of, patched, shape }: Creation): string[] {
  const suffix = patched ? 'Spy' : 'Mock';
  const [field, ...owners] = patched ? [patched.name, wordFor(of!.getText())] : pathTo(node);
  const kind = shape === 'function' ? 'fn' : wordFor(of?.getText() ?? typeNameIn(node));
  const name = camelCase([field?.replace(/(Mock|Stub|Spy)$/, '') || kind]) || 'member';
  const qualified = owners.slice(0, 1).map(owner => camelCase([owner, name]));
  return [name, ...qualified].map(each => each + suffix);
}

/** The names of the places that a value is put into, from the inside out. */
function pathTo(value: ts.Expression): string[] {
  const outer = withWrappers(value);
  const { parent } = outer;
  // As in `stubGlobal('fetch', …)`.
  const before = ts.isCallExpression(parent) && parent.arguments[parent.arguments.indexOf(outer) - 1];
  if (before && ts.isStringLiteralLike(before) && /^\w+$/.test(before.text)) return [before.text];
  if (isLiteralProperty(parent)) {
    const call = parent.parent.parent;
    if (ts.isCallExpression(call) && call.expression.getText().endsWith('.defineProperty'))
      return pathTo(parent.parent);
    // Of `{ provide: Mailer, useValue: … }`, only the token says what it is.
    const token = parent.parent.properties.find(each => nameOf(each) === 'provide');
    if (token && ts.isPropertyAssignment(token)) return [wordFor(token.initializer.getText())];
    return [nameOf(parent) ?? [], pathTo(parent.parent)].flat();
  }
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent))
    return [nameOf(parent) ?? []].flat();
  if (!isAssignment(parent)) return [];
  const target = unwrap(parent.left);
  if (!isAccess(target)) return [wordFor(target.getText())];
  return [memberName(target) ?? [], wordFor(target.expression.getText())].flat();
}

function typeNameIn(creation: ts.Expression): string {
  const type = findInside(creation, ts.isTypeReferenceNode) as ts.TypeReferenceNode | undefined;
  return type?.typeName.getText() ?? 'object';
}

/** `catService` for `CatService` and for `CAT_SERVICE`. */
function camelCase(names: readonly string[]): string {
  const words = names.flatMap(name => name.match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*/g) ?? []);
  return words
    .map(word => word.toLowerCase())
    .map((word, index) => (index === 0 ? word : word[0]!.toUpperCase() + word.slice(1)))
    .join('');
}

/** The block, or the short body of an arrow function, that gets a variable for this expression. */
export function scopeOf(node: ts.Node): ts.Node {
  return ts.findAncestor(
    node.parent,
    each => ts.isBlock(each) || ts.isSourceFile(each) || ts.isArrowFunction(each),
  )!;
}

/** Whether a new variable of this name would clash with another, or hide one. */
export function isInSight(name: string, scope: ts.Node): boolean {
  // The binder leaves the names that a scope declares on its node.
  const declares = (node: ts.Node): boolean =>
    (node as { locals?: ts.SymbolTable }).locals?.has(ts.escapeLeadingUnderscores(name)) === true;
  return (
    !!findInside(scope, node => isVariableName(node) && node.text === name) ||
    !!ts.findAncestor(scope, declares)
  );
}
