import { ts } from 'ts-morph';
import { outlivesTests, placeOf, runsBefore, runsOncePerSuite } from '../../conversion/flow/lifecycle.ts';
import type { Creation, StartOver } from '../../conversion/model.ts';
import type { Event, Survey } from '../../conversion/planning/survey.ts';
import { contains, flatText, rootOf } from '../../conversion/syntax.ts';

/** A second `spyOn` gives the first spy again, with its calls and answers. Here it lays a new one on top. */
export function leaveRepeatedSpies(survey: Survey, group: readonly Creation[]): void {
  for (const second of group) {
    if (isOnMockFunction(survey, second))
      survey.units.leave([second, ...survey.targets.functionsIn(second)], {
        node: second.node,
        reason: 'This member is a mock function already, which spyOn would give as it is.',
        remedy: 'Use that mock function here.',
      });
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
  const queues = (spy: Creation): boolean =>
    survey
      .eventsOf(spy)
      .some(
        ({ action }) =>
          action.kind === 'arrange' &&
          action.answers.some(({ from }) => /Once$/.test(from?.expression.getText() ?? '')),
      );
  return (
    survey.eventsOf(first).some(isLaterUse) ||
    queues(first) ||
    does(survey, second, ['restore', 'reset', 'verify', 'inspect'])
  );
}

function isMetInLaterTest(survey: Survey, first: Creation, second: Creation): boolean {
  const isAgain =
    first === second
      ? ['beforeEach', 'helper'].includes(placeOf(first.node).phase)
      : first.node.pos < second.node.pos;
  const { runner } = survey.context;
  const betweenTests = runner.betweenTestsVaries ? [] : runner.betweenTests;
  if (
    !isAgain ||
    !outlivesTests(survey.context.slots, first.of!) ||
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
  return [...own, ...sweeps]
    .map(({ node }) => node)
    .filter(
      node =>
        placeOf(node).phase !== 'afterAll' ||
        (runsOncePerSuite(spy.node) && contains(placeOf(node).suite, spy.node)),
    );
}

function isOnMockFunction(survey: Survey, spy: Creation): boolean {
  const root = rootOf(spy.of!);
  const isAutomatic = ({ arguments: [path, factory] }: ts.CallExpression): boolean =>
    !!path &&
    !factory &&
    spy.node
      .getSourceFile()
      .statements.some(
        each =>
          /^(import|const)\b/.test(each.getText()) &&
          flatText(each).includes(path.getText().slice(1, -1)) &&
          new RegExp(`\\b${root.getText().replaceAll(/\W/g, '.')}\\b`).test(each.getText()),
      );
  return (
    survey.targets.functionsIn(spy).length > 0 ||
    survey.reading.moduleMocks.some(call => contains(spy.node.getSourceFile(), call) && isAutomatic(call))
  );
}
