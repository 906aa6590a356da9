import { ts } from 'ts-morph';
import { append } from '../collections.ts';
import { placeOf, runsBefore } from '../flow/lifecycle.ts';
import { OLD_TYPE } from '../flow/types.ts';
import type { Creation } from '../model.ts';
import { flatText, isAccess } from '../syntax.ts';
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
    const optional = survey.eventsOf(mock).find(event => allowsForNoSpy(survey, event));
    if (optional)
      units.leave([mock], {
        node: optional.node,
        reason: 'This line also runs where the member has no spy.',
        remedy: 'Keep the spy in a variable, and write the ?. after that.',
      });
  }
}

/** As in `api.load.restore?.()`. */
function allowsForNoSpy({ origins }: Survey, { use }: Event): boolean {
  if (!use || !ts.isCallExpression(use.node) || !use.node.questionDotToken) return false;
  return use.steps.some(({ subject }) => isAccess(origins.core(subject)));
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
