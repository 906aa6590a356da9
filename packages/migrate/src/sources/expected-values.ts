import { ts } from 'ts-morph';
import type { Context } from '../conversion/context.ts';
import { isCallable, isPrimitive, mayBeUndefined, roughTypeOf } from '../conversion/flow/types.ts';
import { Unconvertible, type Argument, type Code } from '../conversion/model.ts';
import { findInside, isCast, isFunction, isUndefined, unwrap } from '../conversion/syntax.ts';
import { fixed, matcher, operand, quoted, textOf } from './pieces.ts';

/** Whether the library compares it by identity in any case, so that it needs no matcher. */
export function isPlainValue({ checker, slots }: Context, node: ts.Expression): boolean {
  const slot = slots.readBy(node);
  const { initializer } = (slot ?? {}) as Partial<ts.VariableDeclaration>;
  // A cast can make an object look like a text.
  if (initializer && isCast(initializer) && ts.isObjectLiteralExpression(unwrap(initializer))) return false;
  const type = roughTypeOf(checker, unwrap(node));
  return isUndefined(node) || isPrimitive(type) || isCallable(type);
}

/** An expected value. An object is handed to the named matcher. */
export function valueArgument(
  context: Context,
  node: ts.Expression,
  comparison: string,
  code: Code = textOf(node),
): Argument {
  if (ts.isSpreadElement(node)) {
    const item = context.checker.getTypeAtLocation(node.expression).getNumberIndexType();
    if (item && isPrimitive(item)) return { node, code };
    return { node, code: out => `...${operand(node.expression)(out)}.map(${out.name('arg')}.${comparison})` };
  }
  const isPlain = isPlainValue(context, node);
  const mayBeMissing =
    isUndefined(node) ||
    ts.isElementAccessExpression(node) ||
    (ts.isPropertyAccessExpression(node) &&
      !context.checker.getTypeAtLocation(node.expression).getNonNullableType().getProperty(node.name.text)) ||
    mayBeUndefined(roughTypeOf(context.checker, node));
  // The two matchers for equality ask for a passed argument themselves.
  const accepts = mayBeMissing && (isPlain || comparison === 'same') ? 'undefined' : undefined;
  if (isPlain) return { node, code, accepts, isValue: true };
  return { node, code: matcher(comparison, code), accepts, compared: { by: comparison, node, code } };
}

/** The expressions that are the items and field values of nested literals. */
export function leavesOf(expression: ts.Expression): ts.Expression[] {
  const node = unwrap(expression);
  if (ts.isArrayLiteralExpression(node))
    return node.elements.flatMap(item => leavesOf(ts.isSpreadElement(item) ? item.expression : item));
  if (!ts.isObjectLiteralExpression(node)) return [expression];
  return node.properties.flatMap(each => {
    if (ts.isPropertyAssignment(each)) return leavesOf(each.initializer);
    return ts.isSpreadAssignment(each)
      ? leavesOf(each.expression)
      : ts.isShorthandPropertyAssignment(each)
        ? [each.name]
        : [];
  });
}

/** Refuses a value that may be one of the old library's matchers, by way of a variable or a helper. */
export function refuseHiddenMatcher(
  { slots }: Context,
  value: ts.Expression,
  isMatcher: (node: ts.Node) => boolean,
): void {
  const seen = new Set<ts.Node>();
  const leadsToMatcher = (node: ts.Node): boolean => {
    if (isMatcher(node)) return true;
    const isName =
      ts.isCallExpression(node) ||
      (ts.isIdentifier(node) && (node.parent as ts.NamedDeclaration).name !== node) ||
      ts.isShorthandPropertyAssignment(node.parent);
    const slot = isName ? slots.readBy(node as ts.Expression) : undefined;
    if (!slot || seen.has(slot) || !/mockito|sinon|mock-extended/.test(slot.getSourceFile().text))
      return false;
    seen.add(slot);
    const loop =
      ts.isVariableDeclaration(slot) && ts.isForOfStatement(slot.parent.parent)
        ? slot.parent.parent.expression
        : undefined;
    return [loop, ...slots.into(slot).map(flow => flow.value)].some(
      each => each && findInside(each, leadsToMatcher, isFunction),
    );
  };
  if (findInside(value, leadsToMatcher, isFunction))
    throw new Unconvertible(
      value,
      "This argument may hold one of the old library's matchers, by way of a variable or a helper.",
      'Write the matcher right here.',
    );
}

export function isError({ checker }: Context, node: ts.Expression): boolean {
  const type = roughTypeOf(checker, node);
  return (
    ['name', 'message', 'stack'].every(name => type.getProperty(name)) &&
    !ts.isObjectLiteralExpression(unwrap(node))
  );
}

/** A field that was written by its name alone needs that name before other code. */
export function withKey(value: ts.Node, code: Code): Code {
  return ts.isShorthandPropertyAssignment(value.parent) ? out => `${value.getText()}: ${code(out)}` : code;
}

/** What a variable was given, if it is given nothing else, or else the expression itself. */
export function onlyValueOf(context: Context, expression: ts.Expression): ts.Expression {
  const node = unwrap(expression);
  const slot = ts.isIdentifier(node) ? context.slots.readBy(node) : undefined;
  const [only, ...others] = slot && ts.isVariableDeclaration(slot) ? context.slots.into(slot) : [];
  return only?.value && others.length === 0 ? unwrap(only.value) : node;
}

/** Whether it surely is an `Error`, and no object that is only typed as one. */
export function isNewError(context: Context, node: ts.Expression): boolean {
  const value = onlyValueOf(context, node);
  return ts.isNewExpression(value) && isError(context, value) && !ts.isSpreadAssignment(node.parent);
}

/** Matches any error that has these fields of the given one. */
export function errorWith(error: ts.Expression, fields: readonly ('name' | 'message')[]): Code {
  const node = unwrap(error);
  const [text, ...more] =
    ts.isNewExpression(node) && node.expression.getText() === 'Error' ? (node.arguments ?? []) : [];
  const plain = text && more.length === 0 ? { name: quoted('Error'), message: textOf(text) } : undefined;
  const valueOf = (field: 'name' | 'message'): Code =>
    plain?.[field] ?? (out => `${out.text(node)}.${field}`);
  const written: Code = out => `{ ${fields.map(field => `${field}: ${valueOf(field)(out)}`).join(', ')} }`;
  return withKey(error, matcher('instanceOf', fixed('Error'), written));
}
