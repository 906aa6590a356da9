import { ts } from 'ts-morph';
import { placeOf, runsInLine } from '../../conversion/flow/lifecycle.ts';
import { isCallable, isUntyped } from '../../conversion/flow/types.ts';
import type { Arrange, Creation } from '../../conversion/model.ts';
import { restoresAfterEach } from '../../conversion/planning/configured.ts';
import { mayPrecede } from '../../conversion/planning/precedence.ts';
import type { Event, Survey } from '../../conversion/planning/survey.ts';
import { isAccess, unwrap } from '../../conversion/syntax.ts';
import { leavesOf } from '../expected-values.ts';
import { leaveListedLiterals } from '../literals.ts';
import { unsupported } from '../pieces.ts';
import { wishOf } from '../value-kinds.ts';
import { comparesOtherwise } from './arguments.ts';
import { LINGERING } from './behaviours.ts';
import { mayHaveCalls } from './earlier-calls.ts';
import { areApart, lengthOf, mayBeTakenFor, sameText } from './overlap.ts';

type Arranged = Event & { readonly action: Arrange };

const TAKEN_FOR_MATCHER = {
  reason: 'sinon takes this withArgs for an earlier one whose matcher accepts its values.',
  remedy: 'Put the one with the matcher last, or make the two exclude each other.',
};

function isArranged(event: Event): event is Arranged {
  return event.action.kind === 'arrange';
}

export function review(survey: Survey): void {
  leaveListedLiterals(survey);
  const isRestored = restoresAfterEach(survey);
  for (const mock of survey.reading.creations) {
    leaveOverridingStubs(survey, mock);
    const events = survey.eventsOf(mock);
    const arrangements = events.filter(isArranged);
    const isReset =
      events.some(({ action }) => action.kind === 'reset') ||
      survey.sweepsOver(mock).some(({ kinds }) => kinds.includes('reset'));
    for (const event of arrangements) {
      const near = survey.eventsNear(mock, event.node).filter(isArranged);
      const rivals = near.filter(other => other !== event && other.member === event.member);
      const earlier = rivals
        .filter(other => mayMatter(other.action, event.action))
        .filter(other =>
          other.node === event.node
            ? near.indexOf(other) < near.indexOf(event)
            : mayPrecede(survey, mock, other, event),
        );
      const reason = conflictOf(survey, mock, event, earlier, rivals, isReset);
      if (reason) survey.units.leave([mock], { node: event.node, ...reason });
    }
    for (const event of events) {
      leaveOtherComparison(survey, mock, event);
      const picked =
        'args' in event.action && event.action.kind !== 'arrange' && /\.withArgs\(/.test(event.node.getText())
          ? event.action.args
          : undefined;
      const isTaken = (other: Arranged): boolean =>
        other.member === event.member &&
        mayBeTakenFor(picked, other.action.args) &&
        mayPrecede(survey, mock, other, event);
      if (picked && survey.eventsNear(mock, event.node).filter(isArranged).some(isTaken))
        survey.units.leave([mock], { node: event.node, ...TAKEN_FOR_MATCHER });
    }
    if (mock.patched && mock.sandbox && !ts.isCallExpression(mock.sandbox) && !isRestored)
      leaveInForeignSandbox(survey, mock);
    const restore =
      mock.shape === 'patch' ? undefined : events.find(({ action }) => action.kind === 'restore');
    if (restore)
      survey.units.leave(
        [mock],
        unsupported(restore.node, 'Restoring what is not a patch of one member').problem,
      );
  }
}

/** Among the overrides of a stub instance, sinon takes a stub for the method, and all else for what that returns. */
function leaveOverridingStubs({ context, guesses, targets, units }: Survey, instance: Creation): void {
  const { node, shape, problem } = instance;
  const overrides = shape === 'object' && ts.isCallExpression(node) ? node.arguments[1] : undefined;
  if (!overrides) return;
  const mayBeFunction = (type: ts.Type): boolean => isUntyped(type) || isCallable(type);
  const named = leavesOf(overrides)
    .filter(value => mayBeFunction(context.checker.getTypeAtLocation(value)))
    .flatMap(subject => targets.ofDouble({ subject, level: 'function' }).mocks);
  // Where they are not written out, any stub that is stored under the name of a method may be one.
  const type = context.checker.getTypeAtLocation(node);
  const isStoredAsMethod = (mock: Creation): boolean =>
    guesses
      .storagesOf(mock)
      .some(({ name }) => name === undefined || isUntyped(type) || !!type.getProperty(name));
  const stubs = [
    ...named,
    ...(problem ? guesses.near(node, mock => mock.shape === 'function' && isStoredAsMethod(mock)) : []),
  ];
  units.tie([instance, ...stubs]);
  units.leave(stubs, {
    node: overrides,
    reason: 'A stub may take the place of a method here, which only one of sinon can.',
    remedy: "Arrange the instance's own method, and take the override away.",
  });
}

function leaveOtherComparison(survey: Survey, mock: Creation, { action, node }: Event): void {
  if (!('args' in action) || !action.args) return;
  const wish = action.kind === 'verify' ? wishOf(action.count) : 'both';
  if (comparesOtherwise(survey.context, action.args, wish))
    survey.units.leave([mock], {
      node,
      reason:
        'sinon compares what this argument may hold by rules of its own, so the test could pass where it fails today.',
      remedy: 'Use sinon.match.same, or sinon.match with a function that says what counts.',
    });
}

/** A test kit that hands out a sandbox also restores it, out of sight. */
function leaveInForeignSandbox(survey: Survey, mock: Creation): void {
  if (survey.sweepsOver(mock).some(({ kinds }) => kinds.includes('restore'))) return;
  survey.units.leave([mock], {
    node: mock.node,
    reason: 'Its sandbox is made and restored elsewhere, which would not restore the new spy.',
    remedy: 'Add afterEach(restoreAll) to a set-up file, and run the command again.',
  });
}

function conflictOf(
  survey: Survey,
  mock: Creation,
  event: Arranged,
  earlier: readonly Arranged[],
  rivals: readonly Arranged[],
  isReset: boolean,
): { reason: string; remedy: string } | undefined {
  const { action } = event;
  const [answer] = action.answers;
  const length = lengthOf(action.args);
  if (answer?.needsOneCallback && callbacksOf(survey, mock, event) !== 1)
    return {
      reason: 'yields calls the first function argument, and it is not known that there is only one.',
      remedy: 'Use yieldsRight or callsArgWith.',
    };
  const lingers = ({ answers }: Arrange): boolean => LINGERING.has(answers[0]!);
  if (
    earlier.some(
      ({ action: other }) =>
        lengthOf(other.args) === length &&
        !areApart(other.args, action.args) &&
        (lingers(other) || lingers(action)) &&
        other.answers[0]!.from?.expression.getLastToken()?.getText() !==
          answer!.from?.expression.getLastToken()?.getText() &&
        other.place === action.place,
    )
  )
    return {
      reason: 'sinon combines this behaviour with an earlier one, where an answer here replaces it.',
      remedy: 'Write the two as one callsFake.',
    };
  if (earlier.some(({ action: other }) => mayBeTakenFor(action.args, other.args))) return TAKEN_FOR_MATCHER;
  if (action.place !== undefined) {
    const places = earlier.flatMap(({ action: other }) =>
      other.place !== undefined && sameText(other.args, action.args) ? [other.place] : [],
    );
    const isNext = places.length === action.place && places.every((place, index) => place === index);
    const isFresh =
      !mayHaveCalls(survey, mock, event) &&
      !survey.isShared(mock, event.node) &&
      runsInLine(event.node, placeOf(event.node).body);
    if (isNext && !isFresh)
      return {
        reason: 'onCall counts all calls of the stub, and it may have had some by this line.',
        remedy: 'Arrange it right after it is made, anew for each test.',
      };
    if (
      isNext &&
      rivals.every(
        ({ action: other }) =>
          !other.args || sameText(other.args, action.args) || areApart(other.args, action.args),
      )
    )
      return undefined;
    return {
      reason:
        'onCall counts all calls of the stub, which a queue of answers matches only from the first call on.',
      remedy: 'Give an answer for each call up to this one, in order.',
    };
  }
  if (
    !earlier.some(({ action: other }) => lengthOf(other.args) > length && !areApart(other.args, action.args))
  )
    return undefined;
  // A default loses to every other arrangement, as the stub's own behaviour does to withArgs.
  const isOnlyGeneral =
    length === 0 &&
    !isReset &&
    !rivals.some(
      other =>
        lengthOf(other.action.args) === 0 &&
        other.action.rank !== 'default' &&
        mayPrecede(survey, mock, other, event),
    );
  if (isOnlyGeneral) return void (action.rank = 'default');
  return {
    reason: 'In sinon an earlier, longer withArgs wins over this, where here the latest arrangement would.',
    remedy: 'Arrange the general case first.',
  };
}

/** Two plain answers for all calls replace each other, here as there. */
function mayMatter(...pair: Arrange[]): boolean {
  return pair.some(({ args, place, answers }) => args ?? (place !== undefined || LINGERING.has(answers[0]!)));
}

/** The most parameters of one signature that take a function. */
function callbacksOf(
  { context: { checker } }: Survey,
  { patched, of, node }: Creation,
  { member, use }: Event,
): number | undefined {
  const subject = use && unwrap(use.steps[0]!.subject);
  const owner = patched ? of! : subject && isAccess(subject) ? subject.expression : node;
  const symbol = checker.getTypeAtLocation(owner).getProperty(patched?.name ?? member ?? '');
  const name = symbol?.declarations?.[0] && ts.getNameOfDeclaration(symbol.declarations[0]);
  const signatures = name ? checker.getTypeAtLocation(name).getNonNullableType().getCallSignatures() : [];
  const counts = signatures.map(
    ({ parameters }) => parameters.filter(each => isCallable(checker.getTypeOfSymbol(each))).length,
  );
  return counts.length > 0 ? Math.max(...counts) : undefined;
}
