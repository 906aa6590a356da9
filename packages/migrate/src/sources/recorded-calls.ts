import { ts } from 'ts-morph';
import type { Context } from '../conversion/context.ts';
import { placeOf } from '../conversion/flow/lifecycle.ts';
import { type Inspect } from '../conversion/model.ts';
import { findInside, isAccess, isAssignedTo, memberName, nameOf, rootOf } from '../conversion/syntax.ts';
import { unsupported } from './pieces.ts';

const CHANGES = /^(pop|shift|splice|sort|reverse|push|unshift)$/;

/** An engine's list of each call's arguments, together with the index or the `length` that follows it. */
export function argumentLists(
  { slots }: Context,
  list: ts.Expression,
): { node: ts.Expression; write: Inspect['write'] } {
  const { parent } = list;
  if (
    isAssignedTo(list) ||
    (isAccess(parent) && (isAssignedTo(parent) || CHANGES.test(memberName(parent) ?? '')))
  )
    throw unsupported(list, 'Changing the recorded calls');
  if (ts.isPropertyAccessExpression(parent) && parent.name.text === 'length')
    return { node: parent, write: calls => `${calls}.length` };
  if (ts.isElementAccessExpression(parent) && parent.expression === list) {
    const next = parent.parent;
    if (ts.isNonNullExpression(next))
      return { node: next, write: (calls, out) => `${calls}[${out.text(parent.argumentExpression)}]!.args` };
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
  if (slot && mayStillBeCalled(list, nameOf(slot)))
    throw unsupported(list, 'A list of calls that is kept while it grows');
  return { node: list, write: (calls, out) => `${calls}.map(${out.arrow('call', 'call.args')})` };
}

/** Whether the list is changed later in its block, or anything is called there but assertions and its own methods. */
function mayStillBeCalled(node: ts.Node, variable: string | undefined): boolean {
  const statement = ts.findAncestor(node, ts.isStatement)!;
  if (placeOf(node).phase !== 'test' || !ts.isBlock(statement.parent)) return true;
  const isHarmless = ({ expression }: ts.CallExpression | ts.NewExpression): boolean => {
    const name = (isAccess(expression) && memberName(expression)) || '';
    return (
      /^(mockRestore|restore)$/.test(name) ||
      (!CHANGES.test(name) && ['expect', 'assert', variable].includes(rootOf(expression).getText()))
    );
  };
  const mayCall = (each: ts.Node): boolean =>
    ts.isAwaitExpression(each) || (ts.isCallOrNewExpression(each) && !isHarmless(each));
  return statement.parent.statements.some(each => each.pos >= statement.end && findInside(each, mayCall));
}
