import { ts } from 'ts-morph';
import { append, unique } from '../collections.ts';
import { runsBefore } from '../flow/lifecycle.ts';
import { isCallable } from '../flow/types.ts';
import type { Creation } from '../model.ts';
import type { Plan } from '../planning/plan.ts';
import { isAssignment, isCast, isDiscarded, isNullish, nameOf, unwrap } from '../syntax.ts';
import type { Cause, Draft } from './draft.ts';

/**
 * A variable that gets a double and mainly serves to arrange and verify it, as `const send = mailer.send as jest.Mock`
 * does. What it is given gets the one `mockOf` that each of those uses would need.
 */
export interface Alias {
  readonly variable: ts.VariableDeclaration;
  readonly mocks: readonly Creation[];
  readonly values: readonly ts.Expression[];
  /** The reads that want the double. */
  readonly otherReads: readonly ts.Expression[];
}

/** A read of a variable through which a use reaches its mock. */
interface Reach {
  readonly read: ts.Expression;
  readonly mocks: readonly Creation[];
}

const known = new WeakMap<Plan, Map<ts.Node, Alias>>();

/** By each read through which a use reaches the mock. */
export function aliasesOf(plan: Plan): Map<ts.Node, Alias> {
  if (!known.has(plan)) known.set(plan, findAliases(plan));
  return known.get(plan)!;
}

function findAliases(plan: Plan): Map<ts.Node, Alias> {
  const { survey, handles } = plan;
  const reaches = new Map<ts.VariableDeclaration, Reach[]>();
  for (const use of survey.uses) {
    for (const step of use.steps) {
      const { holder, access } = survey.targetOf(step);
      const read = survey.origins.core(holder);
      const slot = ts.isIdentifier(read) ? survey.context.slots.readBy(read) : undefined;
      // A cast may be what gives the object its member.
      const needsCast =
        (!!access || step.level === 'mock') &&
        !!ts.findAncestor(read, node => (node === holder.parent ? 'quit' : isCast(node)));
      if (slot && ts.isVariableDeclaration(slot) && !handles.slots.has(slot) && !needsCast)
        append(reaches, slot, { read, mocks: survey.mocksOf(use) });
    }
  }
  const clearedByName = new Set(
    [...plan.sweeps.flatMap(({ named }) => named), ...plan.hooked].map(({ variable }) => variable.name),
  );
  return new Map(
    [...reaches].flatMap(([variable, all]) => {
      const alias = clearedByName.has(nameOf(variable)!) ? undefined : aliasFor(plan, variable, all);
      return alias ? all.map(({ read }) => [read, alias] as const) : [];
    }),
  );
}

function aliasFor(
  plan: Plan,
  variable: ts.VariableDeclaration,
  reaches: readonly Reach[],
): Alias | undefined {
  const { units, origins, context } = plan.survey;
  const [writes, reads] = [context.slots.into(variable), context.slots.outOf(variable)];
  const reaching = new Set<ts.Node>(reaches.map(({ read }) => read));
  const others = reads.filter(({ at }) => !reaching.has(at));
  const isWorthIt = others.length === 0 ? reaching.size >= writes.length : reaching.size > others.length + 1;
  const isExported = (ts.getCombinedModifierFlags(variable) & ts.ModifierFlags.Export) !== 0;
  const isLocal = !isExported && reads.every(({ at }) => at.getSourceFile() === variable.getSourceFile());
  // Of several values that cannot be followed, one may be no double.
  const areDoubles =
    (writes.length === 1 || origins.ofSlot(variable).ends.length === 0) &&
    writes.every(({ value }) => value && fits(plan, variable, value));
  // A variable that is read before it is set gave `undefined`, and has no `instance`.
  const areSet = others.every(({ value }) => value && writes.some(({ at }) => runsBefore(at, value)));
  const isOneUnit = unique(reaches.map(({ mocks }) => units.of(mocks[0]!))).length === 1;
  if (!isWorthIt || !isLocal || !areDoubles || !areSet || !isOneUnit) return undefined;
  return {
    variable,
    mocks: reaches[0]!.mocks,
    values: writes.map(({ value }) => value!),
    otherReads: others.map(({ value }) => value!),
  };
}

/** Whether `mockOf(value)` can take the value's place. */
function fits({ survey, handles }: Plan, { type }: ts.VariableDeclaration, value: ts.Expression): boolean {
  const { checker } = survey.context;
  const isChained = isAssignment(value.parent) && !isDiscarded(value.parent);
  if (isChained || isNullish(value) || handles.givesMock(value)) return false;
  const declared = type && checker.getTypeFromTypeNode(type);
  return !declared || (declared === checker.getTypeAtLocation(value) && !isCallable(declared));
}

/** If this does not compile, each use gets its own `mockOf`. */
export function writeAlias(out: Draft, plan: Plan, alias: Alias): void {
  const { variable, mocks, values, otherReads } = alias;
  const aliases = aliasesOf(plan);
  const takeBack = (): void => {
    for (const [read, each] of aliases) if (each === alias) aliases.delete(read);
  };
  const cause: Cause = { plan, mocks, node: variable, takeBack };
  const { type } = variable;
  if (type) out.replace(type, cause, () => `${out.name('Mock')}<${out.text(type)}>`, 1);
  for (const value of values) {
    const double = type ? value : withoutOldCast(plan, value);
    out.replace(value, cause, () => `${out.name('mockOf')}(${out.text(double)})`, 2);
  }
  for (const read of otherReads) {
    const key = ts.isShorthandPropertyAssignment(read.parent) ? `${read.getText()}: ` : '';
    out.replace(read, cause, () => `${key}${out.text(read)}.instance`, 1);
  }
}

/** `jest.mocked` says nothing to `mockOf`, nor does a cast of a function to the old library's type. */
function withoutOldCast({ survey }: Plan, value: ts.Expression): ts.Expression {
  const core = survey.origins.core(value);
  if (survey.reading.casts.has(value)) return (value as ts.CallExpression).arguments[0]!;
  const isRetypedFunction =
    core === unwrap(value) &&
    survey.typesIn(value).length > 0 &&
    isCallable(survey.context.checker.getTypeAtLocation(core));
  return isRetypedFunction ? core : value;
}
