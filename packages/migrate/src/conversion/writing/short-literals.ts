import { ts } from 'ts-morph';
import type { Cause, Draft } from './draft.ts';

const MOST_CHARACTERS = 70;

/**
 * Prettier keeps an object spread over lines once it is, and then spreads all the calls around it too. So the short
 * ones in new code go on one line, and Prettier spreads again those that do not fit.
 */
export function joinShortLiterals(out: Draft, root: ts.Node, cause: Cause): void {
  if (!out.conventions.hasPrettier) return;
  root.forEachChild(function visit(node) {
    if (ts.isBlock(node)) return;
    if (ts.isObjectLiteralExpression(node) && isShort(node)) join(out, node, cause);
    node.forEachChild(visit);
  });
}

function isShort(literal: ts.ObjectLiteralExpression): boolean {
  const text = literal.getText();
  const mayHaveComment = /\/[/*]/.test(text);
  return (
    /^\{\s*\n/.test(text) &&
    literal.properties.length > 0 &&
    !mayHaveComment &&
    text.replaceAll(/\s+/g, ' ').length <= MOST_CHARACTERS
  );
}

function join(out: Draft, { properties, end }: ts.ObjectLiteralExpression, cause: Cause): void {
  const { bracePadding } = out.style;
  for (const [index, property] of properties.entries())
    out.replaceText(property.pos, property.getStart(), cause, index === 0 ? bracePadding : ' ');
  out.replaceText(properties.at(-1)!.end, end - 1, cause, bracePadding);
}
