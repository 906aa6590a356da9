import { ts } from 'ts-morph';
import { automockedMembers } from './automocks.ts';
import type { Creation, Problem } from './model.ts';
import type { Plan } from './planning/plan.ts';
import type { Unit } from './planning/units.ts';
import type { Conversion, Finding, FoundMock } from './result.ts';
import { flatText, isAssignment, lineOf, nameOf, withWrappers } from './syntax.ts';

/** What became of each mock, and what a person should look at. */
export function report(plans: readonly Plan[]): Omit<Conversion, 'texts' | 'choices'> {
  const mocks: FoundMock[] = [];
  const findings = new Map<string, Finding>();
  const engines: Conversion['engines'] = new Set();
  const note = (
    kind: Finding['kind'],
    { node, reason, remedy }: Problem,
    held: Finding['mocks'] = [],
  ): void => {
    const finding = { ...positionOf(node), kind, reason, remedy, mocks: held };
    findings.set(JSON.stringify(finding), finding);
  };
  for (const { survey } of plans) {
    const { reading, units, context } = survey;
    const isGiven = ({ node }: { node: ts.Node }): boolean => context.project.isEditable(node);
    const leftUnits = new Set<object>();
    for (const creation of reading.creations.filter(isGiven)) {
      const unit = units.of(creation);
      const converted = unit.problems.length === 0;
      for (const node of creation.standsFor ?? [creation.node])
        mocks.push({
          source: creation.source,
          ...positionOf(node),
          name: nameOfMock(node, creation),
          converted,
        });
      if (converted) engines.add(creation.engine);
      if (converted || leftUnits.has(unit)) continue;
      leftUnits.add(unit);
      for (const problem of firstOfEach(unit.problems)) note('left', problem, mocksOf(unit));
    }
    for (const use of reading.uses.filter(isGiven))
      if (use.checksNothing) note('checks-nothing', use.checksNothing);
    for (const problem of reading.stays.filter(isGiven)) note('stays', problem);
  }
  return {
    mocks: mocks.toSorted(byPosition),
    otherMocks: plans
      .flatMap(({ survey }) => automockedMembers(survey))
      .map(node => ({ ...positionOf(node), madeBy: 'automocked modules' })),
    findings: [...findings.values()].toSorted(byPosition),
    engines,
  };
}

/** One cause can show at hundreds of places. */
function firstOfEach(problems: readonly Problem[]): Problem[] {
  const lasting = problems.find(({ isLasting }) => isLasting);
  return lasting
    ? [lasting]
    : problems.filter(({ reason }, index) => problems.findIndex(other => other.reason === reason) === index);
}

/** Each with the place where it is made, since the cause may be far from there. */
function mocksOf({ mocks }: Unit): Finding['mocks'] {
  return mocks.flatMap(mock =>
    (mock.standsFor ?? [mock.node]).map(node => ({ ...positionOf(node), name: nameOfMock(node, mock) })),
  );
}

function nameOfMock(node: ts.Expression, { of, patched }: Creation): string {
  const { parent } = withWrappers(node);
  if (isAssignment(parent)) return flatText(parent.left);
  const name = ts.hasOnlyExpressionInitializer(parent) ? nameOf(parent) : undefined;
  return (
    name ??
    (of
      ? flatText(of) + (patched ? `.${patched.name}` : '')
      : ts.isCallExpression(node)
        ? `${flatText(node).split('(')[0]}()`
        : 'an object of stubs')
  );
}

function positionOf(node: ts.Node): { file: string; line: number } {
  return { file: node.getSourceFile().fileName, line: lineOf(node) };
}

function byPosition(a: { file: string; line: number }, b: { file: string; line: number }): number {
  return a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1;
}
