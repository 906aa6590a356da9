import { ts } from 'ts-morph';
import { placeOf, runsBefore } from '../../conversion/flow/lifecycle.ts';
import type { Creation } from '../../conversion/model.ts';
import type { Event, Survey } from '../../conversion/planning/survey.ts';
import { contains, findInside, isFunction } from '../../conversion/syntax.ts';

/** Whether sinon's count of the stub's calls may be other than 0 at an arrangement, or go back to 0 after it. */
export function mayHaveCalls(survey: Survey, mock: Creation, { node, member }: Event): boolean {
  const isCleared = survey
    .eventsNear(mock, node)
    .some(event => event.action.kind === 'clear' && (event.member ?? member) === member);
  if (isCleared || survey.sweepsOver(mock).some(({ kinds }) => kinds.includes('clear'))) return true;
  if (node === mock.node) return false;
  if (!mock.patched) {
    const values = survey.near(survey.origins.spreadOf(mock).values, value => value, node);
    return values.some(
      value =>
        !survey.holders.has(value) && !survey.origins.slotFedBy(value) && runsBefore(value, node) !== false,
    );
  }
  // Anything that runs can call a patched method.
  if (placeOf(mock.node).body !== placeOf(node).body) return true;
  const uses = survey.eventsNear(mock, node).map(event => event.node);
  const runsBetween = (each: ts.Node): boolean =>
    (ts.isCallOrNewExpression(each) || ts.isAwaitExpression(each)) &&
    mock.node.end <= each.pos &&
    each.end <= node.pos &&
    !uses.some(use => contains(use, each));
  const { body } = placeOf(node);
  return findInside(body, runsBetween, each => each !== body && isFunction(each)) !== undefined;
}
