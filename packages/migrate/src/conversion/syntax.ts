import { ts } from 'ts-morph';

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;
type Wrapper =
  ts.ParenthesizedExpression | ts.AssertionExpression | ts.NonNullExpression | ts.SatisfiesExpression;

/** One `.name` or `.name(…)` after an expression. */
export interface Link {
  readonly name: string;
  readonly call: ts.CallExpression | undefined;
  /** The expression up to and with this link. */
  readonly node: ts.Expression;
}

export function isCast(node: ts.Node): node is ts.AssertionExpression | ts.SatisfiesExpression {
  return ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node);
}

function isWrapper(node: ts.Node): node is Wrapper {
  return ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node) || isCast(node);
}

/** Without parentheses, casts and `!`. */
export function unwrap(node: ts.Expression): ts.Expression {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** With the parentheses, casts and `!` around it. */
export function withWrappers(node: ts.Expression): ts.Expression {
  return isWrapper(node.parent) ? withWrappers(node.parent) : node;
}

/** The casts between an expression and a wrapped form of it. */
export function castsAround(node: ts.Node, outer: ts.Node): ts.TypeNode[] {
  if (node === outer) return [];
  return [...(isCast(node.parent) ? [node.parent.type] : []), ...castsAround(node.parent, outer)];
}

export function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** The name that is accessed, unless it is computed. */
export function memberName(node: Access): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isStringLiteralLike(node.argumentExpression) ? node.argumentExpression.text : undefined;
}

/** The name of a declaration or a property, unless it is computed or a pattern. */
export function nameOf(node: ts.Node): string | undefined {
  const { name } = node as ts.NamedDeclaration;
  return name && (ts.isMemberName(name) || ts.isStringLiteralLike(name)) ? name.text : undefined;
}

export function callOf(callee: ts.Node): ts.CallExpression | undefined {
  const { parent } = callee;
  return ts.isCallExpression(parent) && parent.expression === callee ? parent : undefined;
}

/** The accesses and calls that follow an expression, from the inside out. */
export function linksAfter(start: ts.Expression): Link[] {
  const inner = withWrappers(start);
  const { parent } = inner;
  if (!ts.isPropertyAccessExpression(parent) || parent.expression !== inner) return [];
  const call = callOf(parent);
  const node = call ?? parent;
  return [{ name: parent.name.text, call, node }, ...linksAfter(node)];
}

/** The identifier or `this` that a chain of accesses and calls starts at. */
export function rootOf(node: ts.Expression): ts.Expression {
  const inner = unwrap(node);
  const goesOn = isAccess(inner) || ts.isCallExpression(inner) || ts.isNewExpression(inner);
  return goesOn ? rootOf(inner.expression) : inner;
}

export function isAssignment(node: ts.Node): node is ts.AssignmentExpression<ts.EqualsToken> {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
}

export function isAssignedTo(node: ts.Expression): boolean {
  const outer = withWrappers(node);
  return isAssignment(outer.parent) && outer.parent.left === outer;
}

export function isUndefined(node: ts.Expression): boolean {
  const inner = unwrap(node);
  return (ts.isIdentifier(inner) && inner.text === 'undefined') || ts.isVoidExpression(inner);
}

export function isNullish(node: ts.Expression): boolean {
  return isUndefined(node) || unwrap(node).kind === ts.SyntaxKind.NullKeyword;
}

/** Whether nothing takes the value. An arrow function's short body counts, as in a hook. */
export function isDiscarded(node: ts.Expression): boolean {
  const { parent } = withWrappers(node);
  if (ts.isAwaitExpression(parent) || ts.isVoidExpression(parent)) return isDiscarded(parent);
  return ts.isExpressionStatement(parent) || ts.isArrowFunction(parent);
}

export function walk(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node);
  node.forEachChild(child => walk(child, visit));
}

/** The first node that passes, the given one too. It does not look into what `skips` accepts. */
export function findInside(
  node: ts.Node,
  test: (node: ts.Node) => boolean,
  skips?: (node: ts.Node) => boolean,
): ts.Node | undefined {
  if (test(node)) return node;
  return skips?.(node) ? undefined : node.forEachChild(child => findInside(child, test, skips));
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return outer.getSourceFile() === inner.getSourceFile() && outer.pos <= inner.pos && inner.end <= outer.end;
}

/** What a function returns. */
export function returnedBy({ body }: ts.FunctionLikeDeclaration): ts.Expression[] {
  if (!body) return [];
  if (!ts.isBlock(body)) return [body];
  const returned: ts.Expression[] = [];
  const collect = (node: ts.Node): void => {
    if (ts.isReturnStatement(node) && node.expression) returned.push(node.expression);
    else if (!ts.isFunctionLike(node)) node.forEachChild(collect);
  };
  collect(body);
  return returned;
}

export function isFunction(node: ts.Node): node is ts.FunctionLikeDeclaration {
  return ts.isFunctionLike(node) && 'body' in node;
}

export function isJavaScript(node: ts.Node): boolean {
  return /\.[cm]?jsx?$/.test(node.getSourceFile().fileName);
}

export function lineOf(node: ts.Node): number {
  return node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line + 1;
}

/** The text on one line, for comparing and for messages. */
export function flatText(node: ts.Node): string {
  return node.getText().replaceAll(/\s*\n\s*/g, '');
}

/** Whether a member is taken as a value, other than by an assertion or a method of the old library. */
export function isDetached(access: Access): boolean {
  const outer = withWrappers(access);
  const { parent } = outer;
  if (isAccess(parent)) return memberName(parent) === 'bind';
  if (!ts.isCallExpression(parent)) return !isAssignedTo(access) && !ts.isTypeQueryNode(parent);
  return (
    parent.expression !== outer &&
    !/^(expect|mock(Clear|Reset))$|\bassert\.|called(Before|After)$/.test(parent.expression.getText())
  );
}
