import { ts } from 'ts-morph';
import { Unconvertible, type Step, type Use } from '../model.ts';
import type { Plan } from '../planning/plan.ts';
import { findInside, isDiscarded, isFunction, withWrappers } from '../syntax.ts';
import { countOf, writeAction } from './actions.ts';
import type { Draft } from './draft.ts';
import { joinShortLiterals } from './short-literals.ts';
import { block, isInList, replaceByStatements } from './statements.ts';
import { indentOf } from './style.ts';
import { subjectOfStep } from './subjects.ts';

const explained = new WeakSet<Draft>();

export function writeUse(out: Draft, plan: Plan, use: Use, steps: readonly Step[]): void {
  const { node } = use;
  const cause = { plan, mocks: plan.survey.mocksOf(use), node, use };
  requireWritable(plan, use);
  const count = steps.reduce((sum, { action }) => sum + countOf(action), 0);
  const { parent } = withWrappers(node);
  const comment = count > 0 && ts.isExpressionStatement(parent) ? commentOn(out, parent, steps) : '';
  const lines = (): string[] =>
    steps
      .flatMap(step => writeAction(out, subjectOfStep(out, plan, step, plan.loosened.of(use)), step.action))
      .map((line, index) => (index === 0 ? comment + line : line));
  if (steps.some(({ action }) => action.kind === 'arrange' || action.kind === 'verify'))
    joinShortLiterals(out, node, cause);
  if (use.inOrder)
    out.replace(node, cause, () => `${out.name('inOrder')}(() => ${block(out, node, lines())})`);
  else if (count === 1) out.replace(node, cause, () => lines()[0]!);
  else if (count === 0 && ts.isExpressionStatement(parent)) out.remove(parent, cause);
  else replaceByStatements(out, node, cause, lines);
  for (const other of use.alsoReplaced ?? []) out.replace(other.node, cause, () => other.code(out));
}

/** `mockReset(settings)` as `settings.reset('save')` looks like a slip, so the first one in a file says why. */
function commentOn(out: Draft, statement: ts.Statement, steps: readonly Step[]): string {
  const isNarrowed = steps.some(({ action }) => action.kind === 'reset' && action.members?.length);
  if (!isNarrowed || !isInList(statement) || explained.has(out)) return '';
  explained.add(out);
  return `// By name, since reset() would also drop the values that tests assign.${out.style.newline}${indentOf(statement)}`;
}

function requireWritable(plan: Plan, use: Use): void {
  const { node, steps } = use;
  for (const step of steps) {
    const { action } = step;
    const { holder, mocks, path } = plan.survey.targetOf(step);
    if (path && plan.loosened.of(use).has('signature'))
      throw new Unconvertible(
        node,
        'The types of the deep mock do not allow this line.',
        'Make it fit them.',
      );
    const waits = (each: ts.Node): boolean => ts.isAwaitExpression(each) || ts.isYieldExpression(each);
    const waiting =
      'args' in action && action.args?.items.find(item => findInside(item.node, waits, isFunction));
    if (waiting)
      throw new Unconvertible(
        waiting.node,
        'An expected argument is awaited, which a selector cannot do.',
        'Put it into a variable first.',
      );
    if (action.kind === 'arrange' && !isDiscarded(node))
      throw new Unconvertible(
        node,
        'The result of this arrangement is used.',
        'Arrange in a statement of its own.',
      );
    if (mocks.some(mock => mock.patched?.isProperty) && !plan.handles.givesMock(holder))
      throw new Unconvertible(
        node,
        'The spy of a property is reached by a way that cannot be followed.',
        'Keep the spy in a variable of its own.',
      );
  }
}
