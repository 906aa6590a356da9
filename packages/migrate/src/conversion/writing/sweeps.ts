import { unique } from '../collections.ts';
import type { Hooked } from '../planning/configured.ts';
import type { Plan } from '../planning/plan.ts';
import type { Named, SweepPlan } from '../planning/sweeps.ts';
import { writeAction } from './actions.ts';
import type { Cause, Draft } from './draft.ts';
import { addAfter, block, removeCall, replaceByStatements } from './statements.ts';
import { subjectOfCreation } from './subjects.ts';

/** Adds what a call such as `sinon.restore()` does not do for the new mocks. Unless it is spent, the call stays. */
export function writeSweep(
  out: Draft,
  plan: Plan,
  { sweep, patches, named, reached }: SweepPlan,
  isSpent: boolean,
): void {
  const { units } = plan.survey;
  const restored = patches.filter(mock => units.converts([mock]));
  const cleared = named.filter(({ mock }) => units.converts([mock]));
  const { node } = sweep;
  const sandbox = plan.sandboxes.get(sweep.sandbox!);
  const isGone = isSpent || (!!sandbox && units.converts(sandbox.mocks));
  const cause: Cause = {
    plan,
    mocks: isGone
      ? reached.filter(mock => units.converts([mock]))
      : [...restored, ...cleared.map(({ mock }) => mock)],
    node,
  };
  // An earlier run may have added it for other mocks.
  const restores = restored.length > 0 && !/^[;\s]*restoreAll\(\)/.test(out.file.text.slice(node.end));
  if (!restores && cleared.length === 0) return isGone ? removeCall(out, node, cause) : undefined;
  replaceByStatements(out, node, cause, () => [
    ...(isGone ? [] : [out.text(node)]),
    ...(restores ? [`${out.name('restoreAll')}()`] : []),
    ...startingOver(out, plan, cleared),
  ]);
}

/** One hook for the mocks of a suite, after the last of their variables. */
export function writeHook(out: Draft, plan: Plan, hooked: readonly Hooked[]): void {
  const node = hooked.toSorted((a, b) => a.after.pos - b.after.pos).at(-1)!.after;
  const cause = { plan, mocks: hooked.map(({ mock }) => mock), node };
  addAfter(
    out,
    node,
    cause,
    () => [`beforeEach(() => ${block(out, node, startingOver(out, plan, hooked))})`],
    1,
  );
}

function startingOver(out: Draft, plan: Plan, named: readonly Named[]): string[] {
  return unique(
    named.flatMap(({ mock, variable: { name, holdsMock }, action }) =>
      writeAction(
        out,
        subjectOfCreation(out, plan, mock, holdsMock ? name : `${out.name('mockOf')}(${name})`, undefined),
        action,
      ),
    ),
  );
}
