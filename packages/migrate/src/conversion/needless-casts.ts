import { ts } from 'ts-morph';
import { isUntyped } from './flow/types.ts';
import { isAccess, walk } from './syntax.ts';
import type { Span } from './writing/draft.ts';
import type { Splice } from './writing/import-syntax.ts';

/** The casts of a compiled file that the new types have made needless, as in `calls('send')[0].args[0] as string`. */
export function needlessCasts(
  file: ts.SourceFile,
  checker: ts.TypeChecker,
  spans: readonly Span[],
): Splice[] {
  const splices: Splice[] = [];
  walk(file, node => {
    if (!ts.isAsExpression(node) || !isAccess(node.expression)) return;
    const { expression } = node;
    if (!spans.some(({ start }) => start === expression.getStart())) return;
    const type = checker.getTypeAtLocation(expression);
    if (!isUntyped(type) && type === checker.getTypeFromTypeNode(node.type))
      splices.push({ start: expression.end, end: node.end, text: '' });
  });
  return splices;
}
