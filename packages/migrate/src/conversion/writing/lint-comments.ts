import { ts } from 'ts-morph';
import { placeOf } from '../flow/lifecycle.ts';
import type { MisreadingRule } from '../conventions.ts';
import { findInside } from '../syntax.ts';
import type { Draft } from './draft.ts';
import { startOf } from './import-order.ts';
import type { Splice } from './import-syntax.ts';

/** The comments that head a file in which the project's linter would misread the new code. */
export function lintComments(
  file: ts.SourceFile,
  draft: Draft,
  misreading: ReadonlySet<MisreadingRule>,
): Splice[] {
  const { assertionRule: rule, misreadingRules } = draft.conventions;
  const names = [...misreadingRules]
    .filter(([name, kind]) => misreading.has(kind) && !isTurnedOff(file, name))
    .map(([name]) => name);
  const comments = names.length > 0 ? [`eslint-disable ${names.join(', ')} -- for the mocks`] : [];
  if (rule?.isError && !file.text.includes(`/* eslint ${rule.name}:`) && findInside(file, isOnlyAssertion))
    comments.push(`eslint ${rule.name}: ${JSON.stringify(['error', rule.mendedOptions])}`);
  const start = startOf(file.statements[0]!);
  return comments.map(comment => ({ start, end: start, text: `/* ${comment} */${draft.style.newline}` }));
}

function isTurnedOff(file: ts.SourceFile, rule: string): boolean {
  return file.text.match(/\/\* eslint-disable [^*]*/g)?.some(comment => comment.includes(rule)) ?? false;
}

function isOnlyAssertion(node: ts.Node): boolean {
  if (!ts.isPropertyAccessExpression(node) || !/^verify(Nth)?$/.test(node.name.text)) return false;
  const { phase, body } = placeOf(node);
  const isExpect = (each: ts.Node): boolean =>
    ts.isCallExpression(each) && each.expression.getText() === 'expect';
  return phase === 'test' && !findInside(body, isExpect);
}
