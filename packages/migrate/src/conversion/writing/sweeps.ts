import { ts } from 'ts-morph';
import { unique } from '../collections.ts';
import type { Plan } from '../planning/plan.ts';
import type { SweepPlan } from '../planning/sweeps.ts';
import { contains, isAssignment, rootOf } from '../syntax.ts';
import { writeAction } from './actions.ts';
import { subjectOfCreation } from './subjects.ts';
import type { Cause, Draft } from './draft.ts';
import { replaceByStatements } from './statements.ts';

/** Adds what a call such as `sinon.restore()` no longer does. The call stays, for mocks and fake timers that do. */
export function writeSweep(out: Draft, plan: Plan, { sweep, patches, named, reached }: SweepPlan): void {
  const { units } = plan.survey;
  const restored = patches.filter(mock => units.converts([mock]));
  const cleared = named.filter(({ mock }) => units.converts([mock]));
  const { node } = sweep;
  const leftovers = sweep.sandbox && units.converts(reached) ? unusedSandbox(plan, node) : undefined;
  const cause: Cause = {
    plan,
    mocks: leftovers ? reached : [...restored, ...cleared.map(({ mock }) => mock)],
    node,
  };
  if (cause.mocks.length === 0) return;
  const lines = (): string[] => [
    ...(leftovers ? [] : [out.text(node)]),
    ...(restored.length > 0 || (leftovers && cleared.length === 0) ? [`${out.name('restoreAll')}()`] : []),
    ...unique(
      cleared.flatMap(({ mock, variable, action }) =>
        writeAction(
          out,
          subjectOfCreation(
            out,
            plan,
            mock,
            variable.holdsMock ? variable.name : `${out.name('mockOf')}(${variable.name})`,
            undefined,
          ),
          action,
        ),
      ),
    ),
  ];
  if (leftovers && cleared.length === 0) out.replace(node, cause, () => lines()[0]!);
  else replaceByStatements(out, node, cause, lines);
  for (const statement of leftovers ?? []) out.remove(statement, cause);
}

/** The statements that make a sandbox, if nothing is left of it but this one call that restores it. */
function unusedSandbox({ survey }: Plan, call: ts.CallExpression): ts.Statement[] | undefined {
  const { slots } = survey.context;
  const slot = slots.readBy(rootOf(call));
  if (!slot || !ts.isVariableDeclaration(slot) || !call.getText().endsWith('restore()')) return undefined;
  const declaration = slot.parent.parent;
  if (
    !ts.isVariableStatement(declaration) ||
    declaration.modifiers ||
    declaration.declarationList.declarations.length > 1
  )
    return undefined;
  const mocks = survey.guesses.inFile(call.getSourceFile()).filter(mock => survey.units.converts([mock]));
  const isGone = (at: ts.Node): boolean =>
    contains(call, at) || mocks.some(({ node }) => rootOf(node) === at);
  const writes = slots
    .into(slot)
    .filter(({ at }) => isAssignment(at.parent))
    .map(({ at }) => at.parent.parent);
  return slots.outOf(slot).every(({ at }) => isGone(at)) && writes.every(ts.isExpressionStatement)
    ? [declaration, ...writes]
    : undefined;
}
