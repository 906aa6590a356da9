import { ts } from 'ts-morph';
import { placeOf } from '../flow/lifecycle.ts';
import { isDeclaredMethod } from '../flow/types.ts';
import { findInside } from '../syntax.ts';
import type { Draft } from './draft.ts';
import { startOf } from './import-order.ts';
import type { Splice } from './import-syntax.ts';

/** The comments that head a file in which the project's linter would misread the new code. */
export function lintComments(file: ts.SourceFile, draft: Draft): Splice[] {
  const { assertionRule: rule, unboundMethodRules } = draft.conventions;
  const comments = draft.unbindsMethods
    ? unboundMethodRules.map(name => `eslint-disable ${name} -- these methods are mocks`)
    : [];
  if (rule?.isError && findInside(file, isOnlyAssertion))
    comments.push(`eslint ${rule.name}: ${JSON.stringify(['error', rule.mendedOptions])}`);
  const start = startOf(file.statements[0]!);
  return comments
    .filter(comment => !file.text.includes(`/* ${comment.split(' ', 2).join(' ')}`))
    .map(comment => ({ start, end: start, text: `/* ${comment} */${draft.style.newline}` }));
}

function isOnlyAssertion(node: ts.Node): boolean {
  if (!ts.isPropertyAccessExpression(node) || !/^verify(Nth)?$/.test(node.name.text)) return false;
  const { phase, body } = placeOf(node);
  const isExpect = (each: ts.Node): boolean =>
    ts.isCallExpression(each) && each.expression.getText() === 'expect';
  return phase === 'test' && !findInside(body, isExpect);
}

/** Whether the expression takes a declared method as a value, which a lint rule may refuse. */
export function isUnboundMethod(checker: ts.TypeChecker, node: ts.Expression): boolean {
  return ts.isPropertyAccessExpression(node) && isDeclaredMethod(checker.getSymbolAtLocation(node.name));
}
