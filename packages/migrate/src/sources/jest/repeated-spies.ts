import { ts } from 'ts-morph';
import { placeOf, runsBefore, runsOncePerSuite } from '../../conversion/flow/lifecycle.ts';
import type { Creation, StartOver } from '../../conversion/model.ts';
import type { Event, Survey } from '../../conversion/planning/survey.ts';
import { rootOf } from '../../conversion/syntax.ts';

/** A second `spyOn` gives the first spy again, with its calls and answers. Here it lays a new one on top. */
export function leaveRepeatedSpies(survey: Survey, group: readonly Creation[]): void {
  for (const second of group) {
    const first = group.find(
      other => isMetInOneTest(survey, other, second) || isMetInLaterTest(survey, other, second),
    );
    if (!first) continue;
    survey.units.leave([first, second], {
      node: second.node,
      reason: 'This member may still have a spy, which spyOn would give again with its calls.',
      remedy: 'Restore that spy first, or use it here.',
    });
  }
}

function isMetInOneTest(survey: Survey, first: Creation, second: Creation): boolean {
  if (first === second || runsBefore(first.node, second.node) !== true) return false;
  if (
    undoings(survey, first, ['restore']).some(
      node => runsBefore(first.node, node) && runsBefore(node, second.node),
    )
  )
    return false;
  const isLaterUse = ({ node, action }: Event): boolean =>
    action.kind !== 'restore' && runsBefore(second.node, node) !== false;
  const isSameBody = placeOf(first.node).body === placeOf(second.node).body;
  return (
    survey.eventsOf(first).some(isLaterUse) ||
    does(survey, second, ['restore', 'reset', ...(isSameBody ? ['verify'] : [])])
  );
}

function isMetInLaterTest(survey: Survey, first: Creation, second: Creation): boolean {
  const isAgain =
    first === second
      ? ['beforeEach', 'helper'].includes(placeOf(first.node).phase)
      : first.node.pos < second.node.pos;
  const { betweenTests } = survey.context;
  if (
    !isAgain ||
    !outlivesTests(survey, first.of!) ||
    betweenTests.includes('restore') ||
    undoings(survey, first, ['restore']).length > 0
  )
    return false;
  const keepsCalls =
    betweenTests.length === 0 &&
    [first, second].every(spy => undoings(survey, spy, ['clear', 'reset']).length === 0);
  return does(survey, second, ['restore', ...(keepsCalls ? ['verify', 'inspect'] : [])]);
}

function does(survey: Survey, spy: Creation, kinds: readonly string[]): boolean {
  return survey.eventsOf(spy).some(({ action }) => kinds.includes(action.kind));
}

function undoings(survey: Survey, spy: Creation, kinds: readonly StartOver['kind'][]): ts.Node[] {
  const own = survey.eventsOf(spy).filter(({ action }) => kinds.includes(action.kind as StartOver['kind']));
  const sweeps = survey.sweepsOver(spy).filter(sweep => sweep.kinds.some(kind => kinds.includes(kind)));
  return [...own, ...sweeps].map(({ node }) => node);
}

/** An import, a global, or a variable that is set once for a suite. */
function outlivesTests({ context: { slots } }: Survey, target: ts.Expression): boolean {
  const root = rootOf(target);
  const slot = slots.readBy(root);
  return slot ? slots.into(slot).some(({ at }) => runsOncePerSuite(at)) : ts.isIdentifier(root);
}
