import { ts } from 'ts-morph';
import { append } from '../collections.ts';
import { placeOf, runsBefore } from '../flow/lifecycle.ts';
import { OLD_TYPE } from '../flow/types.ts';
import type { Creation, Use } from '../model.ts';
import { flatText, isAccess, memberName } from '../syntax.ts';
import { memberAt } from './guesses.ts';
import type { Event, Survey } from './survey.ts';

/** The patches of each file that name the same member of the same object. */
function rivalPatches({ reading, origins }: Survey): Creation[][] {
  const groups = new Map<string, Creation[]>();
  for (const mock of reading.creations) {
    if (mock.patched)
      append(
        groups,
        `${mock.node.getSourceFile().fileName} ${flatText(origins.core(mock.of!))} ${mock.patched.name}`,
        mock,
      );
  }
  return [...groups.values()];
}

/** What holds for patches of any library. */
export function reviewPatches(survey: Survey): void {
  const { reading, units } = survey;
  // An old patch and a new one would not restore each other.
  for (const group of rivalPatches(survey))
    for (const mock of group)
      units.tie([mock, ...group.filter(other => runsBefore(other.node, mock.node) !== false)]);
  for (const mock of reading.creations) {
    if (!mock.patched) continue;
    const doubles = doublesBehind(survey, mock.of!);
    units.leave([...doubles, ...(doubles.length > 0 ? [mock] : [])], {
      node: mock.node,
      reason: 'It patches an object that is itself a mock.',
      remedy: 'Arrange that member of the mock directly.',
    });
    const late = usedAfterRestoring(survey, mock) ?? usedAfterSweep(survey, mock);
    if (late)
      units.leave([mock], {
        node: late.node,
        reason: 'The spy is used after it was restored.',
        remedy: 'Move this above the line that restores it.',
      });
  }
  for (const use of reading.uses) leaveRestoredInPassing(survey, use);
}

/** `api.load.restore?.()` also runs where there is no spy, and `api[name].restore()` does not say which it ends. */
function leaveRestoredInPassing(survey: Survey, use: Use): void {
  const { origins, guesses, units, context } = survey;
  const [step] = use.steps;
  if (!step || !ts.isCallExpression(use.node)) return;
  const subject = origins.core(step.subject);
  const { mocks, ends } = origins.of(subject);
  if (mocks.length > 0 && ends.length === 0) return;
  const known = survey.mocksOf(use);
  const declaration = ts.isIdentifier(subject)
    ? context.checker.getSymbolAtLocation(subject)?.valueDeclaration
    : undefined;
  const isOneOfMany = declaration
    ? ts.isParameter(declaration) ||
      (ts.isVariableDeclaration(declaration) && ts.isForOfStatement(declaration.parent.parent))
    : isAccess(subject) && memberName(subject) === undefined;
  const isUnnamed = known.length === 0 && isOneOfMany && step.action.kind === 'restore';
  if (!isUnnamed && !use.node.questionDotToken) return;
  const meant = isUnnamed
    ? guesses.inReachOf(use.node).filter(({ node }) => runsBefore(node, use.node) !== false)
    : known;
  units.leave(
    meant.filter(({ patched }) => patched),
    {
      node: use.node,
      reason: 'This line does not say which spy it means, or also runs where there is none.',
      remedy: 'Keep the spy in a variable, and use that here.',
    },
  );
}

/** The mocks that the target of a patch may be the double of. */
export function doublesBehind(survey: Survey, target: ts.Expression): Creation[] {
  const followed = survey.origins.of(target).mocks;
  return survey.targets
    .ofDouble({ subject: target, level: 'mock' })
    .mocks.filter(mock => followed.includes(mock) || isTypedAsMock(survey, target, mock));
}

/** A real object has the mocked type too, but the mock was put into a member of that name or has the old type. */
function isTypedAsMock(
  { context, guesses, origins }: Survey,
  target: ts.Expression,
  mock: Creation,
): boolean {
  const names = origins.of(target).ends.map(end => memberAt(end)?.name ?? '');
  const type = context.checker.typeToString(context.checker.getTypeAtLocation(target));
  return OLD_TYPE.test(type) || guesses.storagesOf(mock).some(({ name }) => names.includes(name!));
}

function usedAfterRestoring(survey: Survey, mock: Creation): Event | undefined {
  const events = survey.eventsOf(mock);
  const slot = survey.origins.slotFedBy(mock.node);
  const successors = slot ? survey.origins.ofSlot(slot).mocks : [];
  const isOver = (restore: Event, later: Event): boolean =>
    restore.action.kind === 'restore' &&
    runsBefore(mock.node, restore.node) !== false &&
    runsBefore(restore.node, later.node) === true &&
    !successors.some(({ node }) => runsBefore(restore.node, node) && runsBefore(node, later.node));
  return events.find(
    event =>
      ['arrange', 'verify', 'inspect'].includes(event.action.kind) &&
      survey.eventsNear(mock, event.node).some(other => isOver(other, event)),
  );
}

/** A spy that a suite shares is gone after the first sweep. */
function usedAfterSweep(survey: Survey, mock: Creation): Event | undefined {
  const sweeps = survey.sweepsOver(mock).filter(({ kinds }) => kinds.includes('restore'));
  const isShared = survey.isShared(mock);
  const isOver = ({ node }: { node: ts.Node }, later: ts.Node): boolean =>
    (isShared && placeOf(node).phase.endsWith('Each') && runsBefore(mock.node, node) !== false) ||
    (!!runsBefore(mock.node, node) && !!runsBefore(node, later));
  return survey
    .eventsOf(mock)
    .find(
      ({ action, use, node }) =>
        use && action.kind === 'arrange' && sweeps.some(sweep => isOver(sweep, node)),
    );
}
