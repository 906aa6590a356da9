import { ts } from 'ts-morph';
import type { Arguments } from '../../conversion/model.ts';
import { unwrap } from '../../conversion/syntax.ts';

// How the arguments of two `withArgs` relate.

export function lengthOf(args: Arguments | undefined): number {
  return args?.items.length ?? 0;
}

export function sameText(a: Arguments | undefined, b: Arguments | undefined): boolean {
  return (
    lengthOf(a) === lengthOf(b) &&
    (a?.items ?? []).every(({ node }, index) => node.getText() === b!.items[index]!.node.getText())
  );
}

/** Whether no call can match both, as two different literals at one place show. */
export function areApart(a: Arguments | undefined, b: Arguments | undefined): boolean {
  return (a?.items ?? []).some(({ node }, index) => {
    const [own, other] = [unwrap(node), b?.items[index] && unwrap(b.items[index].node)];
    return !!other && ts.isLiteralExpression(own) && ts.isLiteralExpression(other) && own.text !== other.text;
  });
}

/** `withArgs` gives an earlier stub again if that one's matchers accept the new values. */
export function mayBeTakenFor(later: Arguments | undefined, earlier: Arguments | undefined): boolean {
  if (!later || !earlier || lengthOf(later) !== lengthOf(earlier) || areApart(later, earlier)) return false;
  return earlier.items.some(
    ({ node }, index) =>
      /\bmatch\b/.test(node.getText()) && node.getText() !== later.items[index]!.node.getText(),
  );
}
