import { ts } from 'ts-morph';
import { groupBy } from '../../conversion/collections.ts';
import {
  outlivesTests,
  placeOf,
  runsBefore,
  runsInLine,
  runsOncePerSuite,
} from '../../conversion/flow/lifecycle.ts';
import type { Answer, Creation, StartOver } from '../../conversion/model.ts';
import type { Event, Survey } from '../../conversion/planning/survey.ts';
import { contains, flatText, rootOf } from '../../conversion/syntax.ts';

/** A second `spyOn` gives the first spy again, with its calls and answers. Here it lays a new one on top. */
export function leaveRepeatedSpies(survey: Survey): void {
  for (const second of survey.reading.creations.filter(({ patched }) => patched)) {
    const group = survey.guesses
      .inReachOf(second.node)
      .filter(
        other => other.patched?.name === second.patched!.name && mayBeSameObject(survey, other, second),
      );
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
  if (first === second ? !mayRepeat(survey, first) : !mayRunBefore(survey, first.node, second.node))
    return false;
  if (
    undoings(survey, first, ['restore']).some(
      node => runsBefore(first.node, node) && runsBefore(node, second.node),
    )
  )
    return false;
  // The spy of a prototype is also given for each instance, and what is arranged on it holds for all.
  if (flatText(first.of!).endsWith('.prototype') && !flatText(second.of!).endsWith('.prototype')) return true;
  const isLaterUse = ({ node, action }: Event): boolean =>
    action.kind !== 'restore' && runsBefore(second.node, node) !== false;
  return (
    survey.eventsOf(first).some(isLaterUse) ||
    isEndedOnlyWith(survey, first, second) ||
    queues(survey, first) ||
    does(survey, second, ['restore', 'reset', 'verify', 'inspect'])
  );
}

/** The first spy's restore ended the second too, which would now stay for the rest of the test, or for later ones. */
function isEndedOnlyWith(survey: Survey, first: Creation, second: Creation): boolean {
  const { slots, runner } = survey.context;
  const staysForLaterTests =
    undoings(survey, second, ['restore']).length === 0 &&
    (runner.betweenTestsVaries || !runner.betweenTests.includes('restore')) &&
    outlivesTests(slots, first.of!);
  return survey
    .eventsOf(first)
    .filter(({ action, node }) => action.kind === 'restore' && runsBefore(second.node, node) !== false)
    .some(({ node }) => staysForLaterTests || !placeOf(node).phase.startsWith('after'));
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
  return (
    (queues(survey, first) &&
      undoings(survey, first, ['reset']).length === 0 &&
      !betweenTests.includes('reset')) ||
    does(survey, second, ['restore', ...(keepsCalls ? ['verify', 'inspect'] : [])])
  );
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
    (!factory || !/Actual/.test(factory.getText()) || factory.getText().includes(spy.patched!.name)) &&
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

function queues(survey: Survey, spy: Creation): boolean {
  const isOnce = ({ from }: Answer): boolean => from?.expression.getText().endsWith('Once') ?? false;
  return survey.eventsOf(spy).some(({ action }) => action.kind === 'arrange' && action.answers.some(isOnce));
}

/** Two objects differ only if each is made in a place of its own, or their types have nothing to do with each other. */
function mayBeSameObject(
  { origins, guesses, context: { checker } }: Survey,
  a: Creation,
  b: Creation,
): boolean {
  const [own, other] = [a, b].map(({ of }) => origins.of(of!).ends) as [ts.Node[], ts.Node[]];
  if (flatText(origins.core(a.of!)) === flatText(origins.core(b.of!)) || own.some(end => other.includes(end)))
    return true;
  const isMade = (end: ts.Node): boolean => ts.isNewExpression(end) || ts.isObjectLiteralExpression(end);
  if ([...own, ...other].every(isMade)) return false;
  const [type, otherType] = [a, b].map(({ of }) => checker.getTypeAtLocation(origins.core(of!)));
  return guesses.areRelated(type!, otherType, a.patched!.name);
}

/** The node, or the calls of the helper that it is in. */
function placesOf(survey: Survey, node: ts.Node, near: ts.Node): ts.Node[] {
  const { phase, body } = placeOf(node);
  return phase === 'helper'
    ? survey.near(survey.context.slots.outOf(body), ({ at }) => at, near).map(({ at }) => at)
    : [node];
}

function mayRunBefore(survey: Survey, first: ts.Node, second: ts.Node): boolean {
  const later = placesOf(survey, second, first);
  return (
    runsBefore(first, second) ??
    placesOf(survey, first, second).some(a => later.some(b => runsBefore(a, b) !== false))
  );
}

/** Whether one test may run it twice on one object: in a loop, or by calling its helper again. */
function mayRepeat(survey: Survey, { node, of }: Creation): boolean {
  const { body } = placeOf(node);
  const { ends } = survey.origins.of(of!);
  if (
    ends.length > 0 &&
    ends.every(end => ts.isNewExpression(end) && contains(ts.findAncestor(node, ts.isBlock) ?? body, end))
  )
    return false;
  const places = [...groupBy(placesOf(survey, node, node), each => each.getSourceFile()).values()];
  const isRepeated = (each: ts.Node): boolean => !runsInLine(each, placeOf(each).body);
  return (
    isRepeated(node) ||
    places.some(inFile =>
      inFile.some(a => isRepeated(a) || inFile.some(b => a !== b && runsBefore(a, b) !== false)),
    )
  );
}
