import { basename } from 'node:path';
import { ts } from 'ts-morph';
import type { Creation, Problem } from './model.ts';
import type { Plan } from './planning/plan.ts';
import type { Conversion, Finding, FoundMock } from './result.ts';
import { flatText, isAssignment, lineOf, nameOf, withWrappers } from './syntax.ts';

/** What became of each mock, and what a person should look at. */
export function report(plans: readonly Plan[]): Omit<Conversion, 'texts'> {
  const mocks: FoundMock[] = [];
  const findings = new Map<string, Finding>();
  const engines: Conversion['engines'] = new Set();
  const note = (kind: Finding['kind'], { node, reason, remedy }: Problem): void => {
    const finding = { ...positionOf(node), kind, reason, remedy };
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
      else if (!unit.problems.some(({ node }) => isSameLine(node, creation.node)))
        note('left', pointerTo(unit.problems[0]!, creation));
      if (!leftUnits.has(unit)) for (const problem of unit.problems) note('left', problem);
      leftUnits.add(unit);
    }
    for (const use of reading.uses.filter(isGiven))
      if (use.checksNothing) note('checks-nothing', use.checksNothing);
    for (const problem of reading.stays.filter(isGiven)) note('stays', problem);
  }
  return {
    mocks: mocks.toSorted(byPosition),
    findings: [...findings.values()].toSorted(byPosition),
    engines,
  };
}

function pointerTo({ node }: Problem, creation: Creation): Problem {
  const where =
    node.getSourceFile() === creation.node.getSourceFile()
      ? 'line '
      : `${basename(node.getSourceFile().fileName)}:`;
  return {
    node: creation.node,
    reason: `${nameOfMock(creation.node, creation)} is left whole, because of ${where}${lineOf(node)}.`,
    remedy: 'Settle that place, and run the command again.',
  };
}

function nameOfMock(node: ts.Expression, { of, patched }: Creation): string {
  const { parent } = withWrappers(node);
  if (isAssignment(parent)) return flatText(parent.left);
  const name = ts.hasOnlyExpressionInitializer(parent) ? nameOf(parent) : undefined;
  return (
    name ?? (of ? flatText(of) + (patched ? `.${patched.name}` : '') : `${flatText(node).split('(')[0]}()`)
  );
}

function positionOf(node: ts.Node): { file: string; line: number } {
  return { file: node.getSourceFile().fileName, line: lineOf(node) };
}

function isSameLine(a: ts.Node, b: ts.Node): boolean {
  return a.getSourceFile() === b.getSourceFile() && lineOf(a) === lineOf(b);
}

function byPosition(a: { file: string; line: number }, b: { file: string; line: number }): number {
  return a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1;
}
