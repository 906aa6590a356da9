import { ts } from 'ts-morph';
import { append } from '../collections.ts';
import { Unconvertible } from '../model.ts';
import { contains, isFunction, withWrappers } from '../syntax.ts';
import type { Cause, Draft } from './draft.ts';
import { hookOf } from './leftovers.ts';
import { indentOf } from './style.ts';

const AROUND_VALUES = 10;
const LAZY_OPERATORS = new Set([
  ts.SyntaxKind.AmpersandAmpersandToken,
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.QuestionQuestionToken,
]);

/** Statements in braces, for the place of a node. */
export function block(out: Draft, node: ts.Node, lines: readonly string[]): string {
  const { newline, indentStep, semicolon } = out.style;
  const indent = indentOf(node);
  if (lines.length === 0) return '{}';
  return `{${lines.map(line => `${newline}${indent}${indentStep}${line}${semicolon}`).join('')}${newline}${indent}}`;
}

/** Replaces an expression whose value is not used by several statements. */
export function replaceByStatements(
  out: Draft,
  node: ts.Expression,
  cause: Cause,
  write: () => string[],
): void {
  const outer = withWrappers(node);
  const { parent } = outer;
  if (ts.isExpressionStatement(parent) && isInList(parent))
    out.replace(outer, cause, () => write().join(separator(out, parent)));
  else if (ts.isExpressionStatement(parent)) out.replace(parent, cause, () => block(out, parent, write()));
  else if (ts.isArrowFunction(parent))
    out.replace(outer, cause, () => {
      const lines = write();
      return lines.length === 1 ? lines[0]! : block(out, parent, lines);
    });
  else
    throw new Unconvertible(
      node,
      'This becomes several statements, which cannot stand inside an expression.',
      'Make it a statement of its own.',
    );
}

/** Takes out a call whose value is not used, with the hook that it is the whole body of. */
export function removeCall(out: Draft, node: ts.Expression, cause: Cause): void {
  const { parent } = withWrappers(node);
  const statement = ts.isExpressionStatement(parent) ? parent : hookOf(parent);
  if (statement) out.remove(statement, cause);
  else replaceByStatements(out, node, cause, () => []);
}

/** Of two additions to one statement, the one with the higher `place` comes later. */
export function addAfter(
  out: Draft,
  statement: ts.Statement,
  cause: Cause,
  write: () => string[],
  place = 0,
): void {
  const { newline, semicolon } = out.style;
  const added = (): string[] => write().map(line => newline + indentOf(statement) + line + semicolon);
  out.replace(statement, cause, () => out.text(statement) + added().join(''), AROUND_VALUES + place);
}

/** Puts statements before the one that holds `node`. Of several, those for inner and earlier nodes come first. */
export function addBefore(out: Draft, node: ts.Node, cause: Cause, write: () => string[]): void {
  const host = ts.findAncestor(
    node,
    each => (ts.isStatement(each) && isInList(each)) || isShortBody(each) || isObstacle(each, node),
  )!;
  if (isObstacle(host, node))
    throw new Unconvertible(
      node,
      'It is made and arranged in one expression, at a place that has no room for a statement.',
      'Put the mock into a variable first.',
    );
  const isFirst = !out.preludes.has(host);
  append(out.preludes, host, { end: node.end, write: () => write().map(line => out.blamedOn(cause, line)) });
  const lines = (): string[] =>
    out.preludes
      .get(host)!
      .toSorted((a, b) => a.end - b.end)
      .flatMap(each => each.write());
  const rewritten = (): string =>
    isShortBody(host)
      ? block(out, host.parent, [
          ...lines(),
          `return ${out.text(ts.isParenthesizedExpression(host) ? host.expression : host)}`,
        ])
      : [...lines(), out.text(host)].join(separator(out, host));
  if (isFirst) out.replace(host, cause, rewritten, AROUND_VALUES + 2);
}

export function isInList({ parent }: ts.Node): boolean {
  return (
    ts.isBlock(parent) ||
    ts.isSourceFile(parent) ||
    ts.isCaseOrDefaultClause(parent) ||
    ts.isModuleBlock(parent)
  );
}

function isShortBody(node: ts.Node): boolean {
  return ts.isArrowFunction(node.parent) && node.parent.body === node;
}

/** Whether `inner` may run at another time than the start of the statement around this. */
function isObstacle(node: ts.Node, inner: ts.Node): boolean {
  if (ts.isBinaryExpression(node))
    return LAZY_OPERATORS.has(node.operatorToken.kind) && contains(node.right, inner);
  if (ts.isVariableDeclarationList(node)) return !contains(node.declarations[0]!, inner);
  return (
    isFunction(node) ||
    ts.isClassLike(node) ||
    ts.isConditionalExpression(node) ||
    ts.isIfStatement(node) ||
    ts.isIterationStatement(node, false)
  );
}

function separator({ style }: Draft, statement: ts.Node): string {
  return style.semicolon + style.newline + indentOf(statement);
}

/**
 * Takes out a `@ts-ignore` or `@ts-expect-error` above the node's line, and keeps its explanation. It covers one
 * line, where a formatter may spread the new code over several, so that code has to compile without it.
 */
export function removeDirective(out: Draft, node: ts.Node, cause: Cause): void {
  const statement = ts.findAncestor(node, ts.isStatement)!;
  const { text } = out.file;
  const found = /(\/\/ *)(@ts-(?:ignore|expect-error)[-: ]*)(.*)\r?\n[ \t]*$/.exec(
    text.slice(statement.pos, statement.getStart()),
  );
  const isCovered =
    ts.isVariableStatement(statement) || !text.slice(statement.getStart(), node.getStart()).includes('\n');
  if (!found || !isCovered) return;
  const [start, [, opening, directive, explanation]] = [statement.pos + found.index, found];
  if (explanation)
    out.replaceText(start + opening!.length, start + opening!.length + directive!.length, cause, '');
  else out.replaceText(start, statement.getStart(), cause, '');
}
