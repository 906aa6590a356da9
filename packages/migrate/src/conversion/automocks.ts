import { ts } from 'ts-morph';
import { ForeignMocks } from './planning/foreign-mocks.ts';
import type { Survey } from './planning/survey.ts';
import { flatText, isAccess } from './syntax.ts';

/** The first use of each member of an automocked module that a file arranges or checks. No line of the tests makes these mocks. */
export function automockedMembers({ context, reading, origins, uses }: Survey): ts.Node[] {
  // The mocks in a factory are counted where they are made.
  const moduleMocks = reading.moduleMocks.filter(
    ({ arguments: [, second] }) => !second || ts.isObjectLiteralExpression(second),
  );
  if (moduleMocks.length === 0) return [];
  const foreign = new ForeignMocks(context, { ...reading, moduleMocks }, origins);
  const isAutomocked = (node: ts.Expression): boolean =>
    [node, ...origins.of(node).ends].some(end => foreign.isFromMockedModule(end));
  const known = new Set(uses);
  const members = new Map<string, ts.Node>();
  for (const use of reading.uses) {
    if (known.has(use) || use.isTentative || !context.project.isEditable(use.node)) continue;
    for (const subject of use.steps.map(step => origins.core(step.subject))) {
      const key = `${subject.getSourceFile().fileName} ${flatText(subject)}`;
      if (
        !members.has(key) &&
        (isAutomocked(subject) || (isAccess(subject) && isAutomocked(origins.core(subject.expression))))
      )
        members.set(key, subject);
    }
  }
  return [...members.values()];
}
