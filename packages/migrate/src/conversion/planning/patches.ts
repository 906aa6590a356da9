import { append } from '../collections.ts';
import { runsBefore } from '../flow/lifecycle.ts';
import type { Creation } from '../model.ts';
import { flatText } from '../syntax.ts';
import type { Event, Survey } from './survey.ts';

/** The patches of each file that name the same member of the same object. */
export function rivalPatches({ reading, origins }: Survey): Creation[][] {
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
  const { reading, origins, units } = survey;
  // An old patch and a new one would not restore each other.
  for (const group of rivalPatches(survey))
    for (const mock of group)
      units.tie([mock, ...group.filter(other => runsBefore(other.node, mock.node) !== false)]);
  for (const mock of reading.creations) {
    if (!mock.patched) continue;
    const doubles = origins.of(mock.of!).mocks;
    units.leave([...doubles, ...(doubles.length > 0 ? [mock] : [])], {
      node: mock.node,
      reason: 'It patches an object that is itself a mock.',
      remedy: 'Arrange that member of the mock directly.',
    });
    const late = usedAfterRestoring(survey, mock);
    if (late)
      units.leave([mock], {
        node: late.node,
        reason: 'The spy is used after it was restored.',
        remedy: 'Move this above the line that restores it.',
      });
  }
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
      events.some(other => isOver(other, event)),
  );
}
