import { ts } from 'ts-morph';
import type { Creation } from '../model.ts';
import { isAccess, memberName, unwrap, withWrappers } from '../syntax.ts';
import type { Survey } from './survey.ts';

/** What `new` makes of an old mock function inherits from it. Here it is a plain object, and no class can be the answer. */
export function leaveUsedPrototypes(survey: Survey): void {
  for (const mock of survey.reading.creations) {
    const node =
      classAnswerOf(survey, mock) ?? (mock.shape === 'function' ? prototypeUseOf(survey, mock) : undefined);
    if (node)
      survey.units.leave([mock], {
        node,
        reason: 'It stands for a class, and what new makes of it would not have its prototype.',
        remedy: 'Answer with a function that returns an instance of a real class.',
      });
  }
}

function classAnswerOf(survey: Survey, mock: Creation): ts.Node | undefined {
  const isClass = (node: ts.Expression): boolean =>
    ts.isClassExpression(unwrap(node)) ||
    (ts.isIdentifier(node) && ts.isClassLike(survey.context.project.declarationOf(node) ?? node));
  const calls = survey
    .eventsOf(mock)
    .flatMap(({ action }) =>
      action.kind === 'arrange'
        ? action.answers
            .filter(({ name }) => name === 'calls')
            .map(({ from }) => from ?? firstCallOf(mock.node))
        : [],
    );
  return calls.flatMap(call => call?.arguments.slice(0, 1) ?? []).find(isClass);
}

/** `vi.fn(f)` in `vi.fn(f).mockName('f')`. */
function firstCallOf(node: ts.Expression): ts.CallExpression | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  return (isAccess(node.expression) ? firstCallOf(node.expression.expression) : undefined) ?? node;
}

function prototypeUseOf({ context, guesses, origins }: Survey, mock: Creation): ts.Node | undefined {
  const names = guesses.storagesOf(mock).flatMap(({ name }) => (name && /^[A-Z]/.test(name) ? [name] : []));
  const mentions = names.flatMap(name => context.project.mentionsOf(name));
  return [...origins.spreadOf(mock).values, ...mentions].find(value => {
    const { parent } = withWrappers(value);
    if (ts.isBinaryExpression(parent))
      return parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword && unwrap(parent.right) === value;
    return isAccess(parent)
      ? memberName(parent) === 'prototype'
      : ts.isCallExpression(parent) && /instanceOf$/i.test(parent.expression.getText());
  });
}
