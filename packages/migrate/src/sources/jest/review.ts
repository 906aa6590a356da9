import { ts } from 'ts-morph';
import { placeOf, runsInLine } from '../../conversion/flow/lifecycle.ts';
import type { Arrange, Creation, Step } from '../../conversion/model.ts';
import { mayPrecede } from '../../conversion/planning/precedence.ts';
import type { Event, Survey } from '../../conversion/planning/survey.ts';
import { contains } from '../../conversion/syntax.ts';
import { leavesOf } from '../expected-values.ts';
import { leaveListedLiterals } from '../literals.ts';
import { leaveRepeatedSpies } from './repeated-spies.ts';
import { keepImplementation, leaveEmptyingReset } from './resets.ts';
import { SpiedMocks } from './spied-mocks.ts';
import { reviewStartingOver } from './starting-over.ts';

export function review(survey: Survey): void {
  leaveListedLiterals(survey);
  const spiedMocks = new SpiedMocks(survey);
  for (const mock of survey.reading.creations) if (mock.patched) spiedMocks.review(mock);
  for (const mock of survey.reading.creations) spiedMocks.leaveIfWrapped(mock);
  for (const mock of survey.reading.creations) leaveEmptyingReset(survey, mock);
  for (const use of survey.uses) use.steps = use.steps.flatMap(step => forItsShape(survey, step));
  const moduleMocks = new Set(survey.reading.moduleMocks);
  const mustQueue = new Set<Arrange>();
  for (const mock of survey.reading.creations) {
    const arrangements = survey.eventsOf(mock).filter(({ action }) => action.kind === 'arrange');
    for (const event of arrangements) {
      const action = event.action as Arrange;
      if (!action.args && action.rank !== 'queued') continue;
      const rivals = survey
        .eventsNear(mock, event.node)
        .filter(
          other =>
            other.action.kind === 'arrange' && other.node !== event.node && other.member === event.member,
        );
      if (action.args) leaveHiddenCalledWith(survey, mock, event, rivals);
      if (action.rank === 'queued' && !isLastWord(survey, mock, event, rivals)) mustQueue.add(action);
    }
    leaveHoisted(survey, mock, moduleMocks);
    leaveWithOuterMock(survey, mock);
    keepImplementation(survey, mock);
  }
  for (const use of survey.uses) use.steps = withoutQueues(use.steps, mustQueue);
  for (const { setup } of survey.reading.creations)
    setup.splice(0, Infinity, ...withoutQueues(setup, mustQueue));
  leaveRepeatedSpies(survey);
  reviewStartingOver(survey);
}

/** `mockRestore` only resets what is no spy, and after Jest's `mockReset` a spy no longer runs the original. */
function forItsShape(survey: Survey, step: Step): Step[] {
  const { kind } = step.action;
  if (kind !== 'restore' && kind !== 'reset') return [step];
  const { mocks } = survey.targetOf(step);
  const patches = mocks.filter(({ shape }) => shape === 'patch');
  if (patches.length === 0) return kind === 'reset' ? [step] : [{ ...step, action: { kind: 'reset' } }];
  if (kind === 'restore' && patches.length < mocks.length)
    return [{ ...step, action: { kind: 'reset' } }, step];
  const goesQuiet = kind === 'reset' && patches[0]!.engine === 'jest';
  return goesQuiet
    ? [step, { ...step, action: { kind: 'arrange', answers: [{ name: 'ignores' }] } }]
    : [step];
}

/** Whether no later arrangement could get ahead of this one, or behind it in the queue. */
function isLastWord(survey: Survey, mock: Creation, event: Event, rivals: readonly Event[]): boolean {
  const { body, phase } = placeOf(event.node);
  const isRepeated =
    !runsInLine(event.node, body) ||
    (phase === 'helper' && !contains(body, mock.node)) ||
    survey.isShared(mock, event.node);
  return !isRepeated && !rivals.some(other => mayPrecede(survey, mock, event, other));
}

/** A queue that nothing else meets is an ordinary sequence. */
function withoutQueues<Item extends { action: Step['action']; member?: string }>(
  items: readonly Item[],
  mustQueue: ReadonlySet<Arrange>,
): Item[] {
  const merged = new Set<Item>();
  items.forEach((item, index) => {
    const { action } = item;
    if (action.kind !== 'arrange' || action.rank !== 'queued' || mustQueue.has(action)) return;
    const next = items[index + 1];
    if (
      next?.action.kind === 'arrange' &&
      next.member === item.member &&
      !next.action.rank &&
      !next.action.args
    ) {
      next.action.answers = [...action.answers, ...next.action.answers];
      merged.add(item);
    } else if (action.answers.length === 1 && (!next || next.member !== item.member)) action.rank = 'once';
  });
  return items.filter(item => !merged.has(item));
}

function leaveHiddenCalledWith(survey: Survey, mock: Creation, event: Event, rivals: readonly Event[]): void {
  const hides = (other: Event): boolean =>
    !(other.action as Arrange).args &&
    (mock.engine === 'vitest' || !(other.action as Arrange).rank) &&
    mayPrecede(survey, mock, other, event);
  if (!rivals.some(hides)) return;
  survey.units.leave([mock], {
    node: event.node,
    reason:
      'mock-extended ignores a calledWith once the method has an answer for all calls, which it may have here.',
    remedy: 'Delete this line if it has no effect, or reset the method first.',
  });
}

/** The runner moves a module's factory above the imports. */
function leaveHoisted(survey: Survey, mock: Creation, calls: ReadonlySet<ts.Node>): void {
  const nodes = [...survey.origins.spreadOf(mock).values, ...survey.eventsOf(mock).map(({ node }) => node)];
  const isInModule = (each: ts.Node): boolean =>
    calls.has(each) || (ts.isSourceFile(each) && each.fileName.includes('/__mocks__/'));
  const node = nodes.find(each => ts.findAncestor(each, isInModule));
  if (node)
    survey.units.leave([mock], {
      node,
      reason: 'It is part of a mocked module.',
      remedy: 'Keep it, or hand the tested code a mock in place of the module.',
      isLasting: true,
    });
}

/** An old mock wraps the objects that it starts with, and would answer for a double's methods itself. */
function leaveWithOuterMock(survey: Survey, outer: Creation): void {
  if (outer.source !== 'mock-extended') return;
  for (const node of outer.partial ? leavesOf(outer.partial) : []) {
    const inner = survey.origins.of(node).mocks.filter(({ shape }) => shape === 'object');
    const problem = {
      node,
      reason: 'It is a starting value of a mock that is left.',
      remedy: 'Settle that mock first.',
    };
    if (inner.length > 0) survey.units.leaveWith(outer, inner, problem);
  }
}
