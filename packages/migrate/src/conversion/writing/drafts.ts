import { ts } from 'ts-morph';
import { groupBy, remembered } from '../collections.ts';
import type { Conventions } from '../conventions.ts';
import { attempt, Unconvertible, type Creation } from '../model.ts';
import type { Plan } from '../planning/plan.ts';
import { isAccess } from '../syntax.ts';
import { aliasesOf, writeAlias } from './aliases.ts';
import { writeHandleType, writePlainType } from './annotations.ts';
import { doubleCallFor, writeCreation } from './creations.ts';
import { Draft } from './draft.ts';
import { stepsWithOnly } from './only-calls.ts';
import { spentSweeps } from './spent-sweeps.ts';
import { removeDirective } from './statements.ts';
import { writeHook, writeSweep } from './sweeps.ts';
import { writeUse } from './uses.ts';

type Write = (node: ts.Node, mocks: readonly Creation[], write: (out: Draft) => void) => void;

/** The edits for all units that are converted. A unit that turns out to have no spelling is left. */
export function makeDrafts(
  plans: readonly Plan[],
  options: ts.CompilerOptions,
  conventionsFor: (file: string) => Conventions,
): Draft[] {
  const drafts = new Map<ts.SourceFile, Draft>();
  const draftOf = (node: ts.Node): Draft =>
    remembered(
      drafts,
      node.getSourceFile(),
      () => new Draft(node.getSourceFile(), options, conventionsFor(node.getSourceFile().fileName)),
    );
  const failures: (() => void)[] = [];
  for (const plan of plans) {
    const { units } = plan.survey;
    units.settle();
    const guarded: Write = (node, mocks, write) =>
      attempt(
        () => write(draftOf(node)),
        problem => void failures.push(() => units.leave(mocks, problem)),
      );
    writePlan(plan, (node, mocks, write) =>
      units.converts(mocks) ? guarded(node, mocks, write) : undefined,
    );
    const hooked = plan.hooked.filter(({ mock }) => units.converts([mock]));
    for (const group of groupBy(hooked, ({ after }) => after.parent).values())
      writeHook(draftOf(group[0]!.after), plan, group);
    const spent = spentSweeps(plan.survey);
    for (const each of plan.sweeps) {
      const mocks = each.reached.filter(mock => units.converts([mock]));
      if (mocks.length > 0)
        guarded(each.sweep.node, mocks, out =>
          writeSweep(out, plan, each, spent.has(each.sweep) && !out.conventions.sharesSinon),
        );
    }
  }
  for (const leave of failures) leave();
  return failures.length === 0 ? [...drafts.values()] : makeDrafts(plans, options, conventionsFor);
}

function writePlan(plan: Plan, write: Write): void {
  const { survey, handles } = plan;
  const writeValue = (value: ts.Expression, mocks: readonly Creation[]): void => {
    if (handles.wantsDouble(value)) write(value, mocks, out => writeDouble(out, plan, value, mocks));
  };
  for (const creation of survey.reading.creations) {
    write(creation.node, [creation], out => writeCreation(out, plan, creation));
    if (!doubleCallFor(plan, creation)) writeValue(creation.node, [creation]);
  }
  for (const alias of new Set(aliasesOf(plan).values()))
    write(alias.variable, alias.mocks, out => writeAlias(out, plan, alias));
  const shortened = stepsWithOnly(survey);
  for (const use of survey.uses)
    write(use.node, survey.mocksOf(use), out => writeUse(out, plan, use, shortened.get(use) ?? use.steps));
  for (const item of [...survey.reading.creations, ...survey.uses]) {
    const actions = 'steps' in item ? item.steps : item.setup;
    const isRetyped =
      'patched' in item && ts.isVariableDeclaration(item.node.parent) && !!item.node.parent.type;
    if (!isRetyped && !actions.some(({ action }) => action.kind === 'arrange' || action.kind === 'verify'))
      continue;
    const { node } = item;
    const mocks = 'steps' in item ? survey.mocksOf(item) : [item];
    write(node, mocks, out => removeDirective(out, node, { plan, mocks, node }));
  }
  for (const { mocks, statements } of plan.sandboxes.values())
    for (const node of statements) write(node, mocks, out => out.remove(node, { plan, mocks, node }));
  for (const slot of handles.slots) {
    const { mocks } = survey.origins.ofSlot(slot);
    write(slot, mocks, out => writeHandleType(out, plan, slot, mocks));
    for (const { value } of survey.context.slots.outOf(slot)) if (value) writeValue(value, mocks);
  }
  for (const [type, mocks] of plan.types)
    write(type.node, mocks, out => writePlainType(out, plan, type, mocks));
}

/** Leads from a `Mock` to what the old expression gave. */
function writeDouble(out: Draft, plan: Plan, node: ts.Expression, mocks: readonly Creation[]): void {
  if (mocks[0]!.patched?.isProperty)
    throw new Unconvertible(
      node,
      'The spy of a property is passed on as a value.',
      'Keep the spy in a variable of its own.',
    );
  const key = ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ` : '';
  const { parent } = node;
  const whole = ts.isNonNullExpression(parent) ? parent : node;
  const dot =
    (isAccess(parent) || ts.isCallExpression(parent)) && parent.questionDotToken && parent.expression === node
      ? '?.'
      : '.';
  out.replace(whole, { plan, mocks, node }, () => `${key}${out.text(whole)}${dot}instance`, 1);
}
