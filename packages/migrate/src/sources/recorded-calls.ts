import { ts } from 'ts-morph';
import type { Context } from '../conversion/context.ts';
import { placeOf } from '../conversion/flow/lifecycle.ts';
import { type Inspect } from '../conversion/model.ts';
import { isAccess, isAssignedTo } from '../conversion/syntax.ts';
import { unsupported } from './pieces.ts';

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
