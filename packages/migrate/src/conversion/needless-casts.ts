import { ts } from 'ts-morph';
import { isUntyped } from './flow/types.ts';
import { isCast, unwrap, walk } from './syntax.ts';
import type { Span } from './writing/draft.ts';
import type { Splice } from './writing/import-syntax.ts';

/** The casts in and around the new parts of a compiled file. Of `x as unknown as T`, that is the outer one. */
export function touchedCasts(file: ts.SourceFile, spans: readonly Span[]): ts.AsExpression[] {
  const casts: ts.AsExpression[] = [];
  walk(file, node => {
    if (!ts.isAsExpression(node) || isCast(node.parent) || ts.isConstTypeReference(node.type)) return;
    if (spans.some(({ start, end }) => start < node.end && node.getStart() < end)) casts.push(node);
  });
  return casts;
}

/** Takes out those that the new types have made needless, as in `calls('send')[0].args[0] as string`. */
export function needlessCasts(
  file: ts.SourceFile,
  checker: ts.TypeChecker,
  spans: readonly Span[],
): Splice[] {
  function isNeedless(cast: ts.AsExpression): boolean {
    const value = unwrap(cast);
    const [type, asserted] = [checker.getTypeAtLocation(value), checker.getTypeAtLocation(cast)];
    if (isUntyped(type) || isUntyped(asserted)) return false;
    const place = checker.getContextualType(cast);
    if (place && checker.isTypeAssignableTo(type, place)) return true;
    // Without a place that has a type, the cast is what gives a literal its own.
    if (
      ts.isObjectLiteralExpression(value) ||
      ts.isArrayLiteralExpression(value) ||
      ts.isLiteralExpression(value)
    )
      return false;
    const isAlike = checker.isTypeAssignableTo(type, asserted) && checker.isTypeAssignableTo(asserted, type);
    return type === asserted || (isAlike && !/\bany\b/.test(checker.typeToString(type)));
  }
  const operandOf = (node: ts.Expression): ts.Expression =>
    ts.isAsExpression(node) ? operandOf(node.expression) : node;
  return touchedCasts(file, spans)
    .filter(isNeedless)
    .map(cast => ({ start: operandOf(cast).end, end: cast.end, text: '' }));
}
