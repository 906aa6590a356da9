import type { ts } from 'ts-morph';
import { placeOf, runsBefore, runsOncePerSuite } from '../flow/lifecycle.ts';
import type { Creation } from '../model.ts';
import { contains, isFunction } from '../syntax.ts';
import type { Event, Survey } from './survey.ts';

const MOST_HELPERS = 3;
const MOST_CALLS = 50;

/** Whether `first` may still be in effect on this mock when `second` happens. */
export function mayPrecede(survey: Survey, mock: Creation, first: Event, second: Event): boolean {
  const isApart = (a: ts.Node, b: ts.Node): boolean =>
    placeOf(a).phase !== 'helper' && !survey.neighbours.of(a.getSourceFile()).includes(b.getSourceFile());
  if (isApart(first.node, second.node) || isApart(second.node, first.node))
    return runsOncePerSuite(mock.node);
  const undoing = survey
    .eventsNear(mock, second.node)
    .filter(
      ({ action, member }) =>
        (action.kind === 'reset' || action.kind === 'restore') &&
        (member === undefined || member === first.member),
    )
    .map(({ node }) => node);
  const [home, there] = [placeOf(mock.node).body, placeOf(second.node).body];
  // Each run of the code that makes a mock makes one of its own.
  if (home === there && placeOf(first.node).phase !== 'helper')
    return placeOf(first.node).body === home && holdsUntil(first.node, second.node, undoing, false);
  const isShared = survey.isShared(mock, second.node);
  const inSameBody = occasionsOf(survey, first.node, second.node, there).filter(
    node => placeOf(node).body === there,
  );
  if (inSameBody.some(node => holdsUntil(node, second.node, undoing, false))) return true;
  if (home === there)
    return occasionsOf(survey, first.node, second.node, there).some(
      node => placeOf(node).phase === 'helper' && placeOf(node).body !== there,
    );
  const [starts, ends] = [
    occasionsOf(survey, first.node, second.node),
    occasionsOf(survey, second.node, first.node),
  ];
  return starts.some(start => ends.some(end => start !== end && holdsUntil(start, end, undoing, isShared)));
}

function holdsUntil(
  first: ts.Node,
  second: ts.Node,
  undoing: readonly ts.Node[],
  isShared: boolean,
): boolean {
  const isInOtherTests =
    first.getSourceFile() !== second.getSourceFile() &&
    ![first, second].some(node => placeOf(node).phase === 'helper');
  if (isInOtherTests) return [first, second].some(node => placeOf(node).phase !== 'test');
  if (runsBefore(first, second) !== false)
    return !undoing.some(node => runsBefore(first, node) && runsBefore(node, second));
  const isEarlierTest =
    first.pos < second.pos || (placeOf(second).phase !== 'test' && contains(placeOf(second).suite, first));
  const isBetween = (node: ts.Node): boolean =>
    first.end <= node.pos && node.end <= second.pos && placeOf(node).phase !== 'helper';
  const isUndone = undoing.some(
    node => runsBefore(first, node) === true || runsBefore(node, second) === true || isBetween(node),
  );
  return isShared && isEarlierTest && !isUndone;
}

/** The places in tests and hooks from which a node runs, or the node itself where they cannot be told. */
function occasionsOf(survey: Survey, node: ts.Node, other: ts.Node, stop?: ts.Node, depth = 0): ts.Node[] {
  const { phase, body } = placeOf(node);
  if (phase !== 'helper' || body === stop || !isFunction(body) || depth === MOST_HELPERS) return [node];
  const calls = survey
    .near(survey.context.slots.outOf(body), ({ at }) => at, other)
    .filter(({ at }) => !contains(body, at));
  // Pairing the calls of two helpers that the whole suite uses would take too long.
  if (calls.some(({ value }) => !value) || (calls.length > MOST_CALLS && placeOf(other).phase === 'helper'))
    return [node];
  return calls.flatMap(({ at }) => occasionsOf(survey, at, other, stop, depth + 1));
}
