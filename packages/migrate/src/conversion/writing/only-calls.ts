import { ts } from 'ts-morph';
import type { Step, Use } from '../model.ts';
import type { Survey } from '../planning/survey.ts';
import { findInside, flatText } from '../syntax.ts';

/**
 * The steps to write for the uses that `times.only` shortens. "It was called once" and "it was called with 1" are one
 * verification, whether one assertion says both or two in a row do. The use that only counted has no steps left.
 */
export function stepsWithOnly(survey: Survey): Map<Use, readonly Step[]> {
  const byStatement = new Map(survey.uses.map(use => [use.node.parent, use]));
  const shortened = new Map<Use, readonly Step[]>();
  for (const use of survey.uses) {
    const [first, second] = use.steps;
    if (use.inOrder || use.steps.length > 2 || shortened.has(use)) continue;
    if (second) {
      const only = joined(survey, first!, second);
      if (only) shortened.set(use, [only]);
      continue;
    }
    const next = byStatement.get(statementRightAfter(use.node.parent)!);
    if (!first || next?.steps.length !== 1 || shortened.has(next)) continue;
    for (const [counting, checking] of [
      [use, next],
      [next, use],
    ] as const) {
      const only = joined(survey, counting.steps[0]!, checking.steps[0]!);
      if (only && !hasComment(counting.node.parent)) shortened.set(counting, []).set(checking, [only]);
    }
  }
  return shortened;
}

function joined(survey: Survey, counting: Step, checking: Step): Step | undefined {
  const [{ action: count }, { action: check }] = [counting, checking];
  if (count.kind !== 'verify' || check.kind !== 'verify' || counting.level !== 'function') return undefined;
  const isOnce = count.count === 1 && !count.args && !count.onlyIfCalled;
  const isDemand = (check.count === 'some' || check.count === 1) && !!check.args && !check.onlyIfCalled;
  return isOnce && isDemand && count.because === check.because && haveOneSubject(survey, counting, checking)
    ? { ...checking, action: { ...check, isOnly: true } }
    : undefined;
}

/** `next().send` may be another mock each time. */
function haveOneSubject({ origins }: Survey, first: Step, second: Step): boolean {
  const [a, b] = [origins.core(first.subject), origins.core(second.subject)];
  const mayVary = (node: ts.Node): boolean => ts.isCallExpression(node) || ts.isPostfixUnaryExpression(node);
  return a === b || (flatText(a) === flatText(b) && !findInside(a, mayVary));
}

/** With no comment between the two, which may be about either. */
function statementRightAfter(node: ts.Node): ts.Node | undefined {
  if (!ts.isExpressionStatement(node) || !ts.isBlock(node.parent)) return undefined;
  const { statements } = node.parent;
  const next = statements[statements.indexOf(node) + 1];
  const isAdjacent = next && node.getSourceFile().text.slice(node.end, next.getStart()).trim() === '';
  return isAdjacent && ts.isExpressionStatement(next) ? next : undefined;
}

function hasComment(statement: ts.Node): boolean {
  const { text } = statement.getSourceFile();
  return /\/[/*]/.test(statement.getText()) || !!ts.getTrailingCommentRanges(text, statement.end);
}
