import { ts } from 'ts-morph';
import { isCallable, isPrimitive, isPublic, mayBeUndefined } from '../conversion/flow/types.ts';
import {
  Unconvertible,
  type Answer,
  type Argument,
  type Code,
  type Count,
  type Creation,
  type Inspect,
  type Problem,
} from '../conversion/model.ts';
import type { Context } from '../conversion/source.ts';
import { placeOf } from '../conversion/flow/lifecycle.ts';
import { findInside, isAccess, isAssignedTo, isFunction, isUndefined, unwrap } from '../conversion/syntax.ts';

// Pieces of new code that several sources need.

export const textOf =
  (node: ts.Node): Code =>
  out =>
    out.text(node);

export const fixed =
  (text: string): Code =>
  () =>
    text;

export const quoted =
  (text: string): Code =>
  out =>
    out.quote(text);

/** A call of one of `arg`'s matchers. */
export function matcher(name: string, ...args: Code[]): Code {
  return out => `${out.name('arg')}.${name}(${args.map(each => each(out)).join(', ')})`;
}

/** `arg.is` with a predicate on `value`. */
export function predicate(body: Code): Code {
  return matcher('is', out => out.arrow('value', body(out)));
}

/** The node's text with other code for some nodes inside it. */
export function textWith(node: ts.Node, parts: readonly (readonly [ts.Node, Code])[]): Code {
  return out => {
    let done = node.getStart();
    const pieces = parts.map(([part, code]) => {
      const before = out.slice(done, part.getStart());
      done = part.end;
      return before + code(out);
    });
    return pieces.join('') + out.slice(done, node.end);
  };
}

/** An answer that takes the old call's arguments as they are written. */
export function answerFrom(name: string, call: ts.CallExpression): Answer {
  const isEmpty = call.arguments.length === 0 && (name === 'returns' || name === 'resolves');
  return { name, from: call, args: isEmpty ? undefined : out => out.slice(call.arguments.pos, call.end - 1) };
}

export function countFrom(node: ts.Expression): Count {
  return ts.isNumericLiteral(node) ? Number(node.text) : textOf(node);
}

/** The operand as it can stand next to an operator. */
export function operand(node: ts.Expression): Code {
  return ts.isLeftHandSideExpression(node) || ts.isPrefixUnaryExpression(node)
    ? textOf(node)
    : out => `(${out.text(node)})`;
}

/** Whether the library compares it by identity in any case, so that it needs no matcher. */
export function isPlainValue({ checker }: Context, node: ts.Expression): boolean {
  const type = checker.getTypeAtLocation(unwrap(node));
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
  const mayBeMissing = isUndefined(node) || mayBeUndefined(context.checker.getTypeAtLocation(node));
  // The two matchers for equality ask for a passed argument themselves.
  const accepts = mayBeMissing && (isPlain || comparison === 'same') ? 'undefined' : undefined;
  return { node, code: isPlain ? code : matcher(comparison, code), accepts };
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
    return slots.into(slot).some(flow => flow.value && findInside(flow.value, leadsToMatcher, isFunction));
  };
  if (findInside(value, leadsToMatcher, isFunction))
    throw new Unconvertible(
      value,
      "This argument may hold one of the old library's matchers, by way of a variable or a helper.",
      'Write the matcher right here.',
    );
}

/** The public members of a class's instances that are data, and that some code uses. */
export function dataFieldsOf({ checker, project }: Context, type: ts.Type): string[] {
  return type
    .getProperties()
    .filter(
      symbol =>
        symbol.flags & ts.SymbolFlags.Property && isPublic(symbol) && project.accessesMember(symbol.name),
    )
    .filter(symbol => !isCallable(checker.getTypeOfSymbol(symbol)))
    .map(({ name }) => name);
}

/** Selects the calls and does nothing with them, as the old line did. */
export const NO_CHECK: Inspect['write'] = calls => calls;

export function emptyAssertion(node: ts.Node, what: string): Problem {
  return {
    node,
    reason: `This checks nothing: ${what}.`,
    remedy: 'Write the verification that was meant, or delete the line.',
  };
}

export function unsupported(node: ts.Node, name: string): Unconvertible {
  return new Unconvertible(
    node,
    `${name} has no counterpart with the same meaning.`,
    'Rewrite this line by hand, and run the command again.',
  );
}

export function fakeTimers(node: ts.Node): Problem {
  return { node, reason: 'Fake timers are not mocks.', remedy: 'Keep them. They work beside the new mocks.' };
}

/** The member that a spy is put on. */
export function patchedMember(
  { checker }: Context,
  node: ts.Expression,
  isProperty: boolean,
): NonNullable<Creation['patched']> {
  const type = checker.getTypeAtLocation(unwrap(node));
  if (!type.isStringLiteral()) throw unsupported(node, 'A member whose name is computed');
  return { name: type.value, node, isProperty };
}

/** A function type from a tuple of parameters and a result, unless one of them says nothing. */
export function signatureFrom(parameters: ts.TypeNode, result: ts.TypeNode): Code | undefined {
  if (/^any(\[\])?$/.test(parameters.getText()) && result.getText() === 'any') return undefined;
  const list: Code = out => (parameters.getText() === '[]' ? '' : `...args: ${out.text(parameters)}`);
  return out => `(${list(out)}) => ${out.text(result)}`;
}

export function literalWithout(literal: ts.ObjectLiteralExpression, dropped: ReadonlySet<ts.Node>): Code {
  const { properties } = literal;
  if (dropped.size === 0) return out => out.slice(literal.getStart(), literal.end);
  const tail = properties.hasTrailingComma ? properties.end - 1 : properties.end;
  const kept = properties.filter(each => !dropped.has(each));
  return out =>
    `{${kept.map(({ pos, end }) => out.slice(pos, end)).join(',')}${out.slice(tail, literal.end)}`;
}

/** An engine's list of each call's arguments, together with the index or the `length` that follows it. */
export function argumentLists(
  { slots }: Context,
  list: ts.Expression,
): { node: ts.Expression; write: Inspect['write'] } {
  const { parent } = list;
  if (isAssignedTo(list) || (isAccess(parent) && isAssignedTo(parent)))
    throw unsupported(list, 'Changing the recorded calls');
  if (ts.isPropertyAccessExpression(parent) && parent.name.text === 'length')
    return { node: parent, write: calls => `${calls}.length` };
  if (ts.isElementAccessExpression(parent) && parent.expression === list) {
    const next = parent.parent;
    const isNeeded =
      (isAccess(next) && !next.questionDotToken) ||
      (ts.isVariableDeclaration(next) && !ts.isIdentifier(next.name));
    return {
      node: parent,
      write: (calls, out) =>
        `${calls}[${out.text(parent.argumentExpression)}]${isNeeded ? out.present : '?'}.args`,
    };
  }
  const slot = slots.fedBy(list);
  if (slot && mayStillBeCalled(list)) throw unsupported(list, 'A list of calls that is kept while it grows');
  return { node: list, write: (calls, out) => `${calls}.map(${out.arrow('call', 'call.args')})` };
}

/** Whether anything but assertions and declarations follows in its block. */
function mayStillBeCalled(node: ts.Node): boolean {
  const statement = ts.findAncestor(node, ts.isStatement)!;
  if (placeOf(node).phase !== 'test' || !ts.isBlock(statement.parent)) return true;
  const later = statement.parent.statements.filter(({ pos }) => pos >= statement.end);
  return later.some(
    each =>
      /\bawait\b/.test(each.getText()) ||
      !/^(expect|assert|const|let)\b|\.(mockRestore|restore)\(\)/.test(each.getText()),
  );
}
