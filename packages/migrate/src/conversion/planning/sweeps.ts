import { ts } from 'ts-morph';
import { isInSetUpFile, isOncePerSuite, placeOf, runsBefore } from '../flow/lifecycle.ts';
import type { Creation, StartOver, Sweep } from '../model.ts';
import { contains, isDiscarded, isFunction, nameOf } from '../syntax.ts';
import type { Handles } from './handles.ts';
import { spareExistingPatches, spareFromRestoreAll } from './restore-all.ts';
import type { Event, Survey } from './survey.ts';
import { membersToReset } from './writes.ts';

/** What a call such as `clearAllMocks()` must do besides, since it reaches the new mocks on one engine at most. */
export interface SweepPlan {
  readonly sweep: Sweep;
  /** All the mocks that the old call reached. */
  readonly reached: readonly Creation[];
  readonly patches: readonly Creation[];
  readonly named: readonly Named[];
}

/** A mock that starts over by the name of its variable. */
export interface Named {
  readonly mock: Creation;
  readonly variable: Variable;
  readonly action: StartOver;
}

interface Variable {
  readonly name: string;
  /** Or else its double. */
  readonly holdsMock: boolean;
}

export function planSweeps(survey: Survey, handles: Handles): SweepPlan[] {
  return survey.reading.sweeps.map(sweep => {
    const { node, kinds, sandbox } = sweep;
    const around = survey.mocksAround(node);
    const reached = around.filter(mock => mock.sandbox === sandbox);
    const patches = kinds.includes('restore') ? reached.filter(({ shape }) => shape === 'patch') : [];
    survey.requireEditable(patches, node);
    if (!isDiscarded(node))
      survey.units.leave(reached, {
        node,
        reason: 'The result of this call is used.',
        remedy: 'Make the call a statement.',
      });
    if (patches.length > 0) spareExistingPatches(survey, node, patches);
    if (patches.length > 0)
      spareFromRestoreAll(
        survey,
        node,
        around.filter(mock => mock.sandbox !== sandbox),
      );
    const kind = kinds.find(each => each !== 'restore');
    const affected = kind
      ? reached.filter(
          mock =>
            !patches.includes(mock) &&
            feels(survey, mock, kind, node) &&
            livesThrough(survey, mock, node, kind),
        )
      : [];
    const named = affected.flatMap(mock => {
      const variable =
        (kind === 'reset' && mock.patched) || sweep.keepsCalls
          ? undefined
          : variableAt(survey, handles, mock, node);
      const members = kind === 'reset' ? membersToReset(survey, [mock], node) : undefined;
      if (variable !== undefined) survey.requireEditable([mock], node);
      else
        survey.units.leave([mock], {
          node,
          reason: `This call ${kind}s it along with all mocks, which no call does for every engine.`,
          remedy: `Make the mock anew for each test, or ${kind} it by name.`,
        });
      return variable === undefined
        ? []
        : [{ mock, variable, action: { kind: kind!, ...(members && { members }) } }];
    });
    return { sweep, reached, patches, named };
  });
}

/** Whether any use of the mock, but those in suites that are over by then, would tell the difference. */
export function feels(survey: Survey, mock: Creation, kind: StartOver['kind'], sweep?: ts.Node): boolean {
  const isOver = ({ node }: Event): boolean => {
    if (!sweep || isInSetUpFile(sweep) || placeOf(sweep).phase === 'helper' || placeOf(node).phase !== 'test')
      return false;
    return node.getSourceFile() !== sweep.getSourceFile() || node.end <= placeOf(sweep).suite.pos;
  };
  return (sweep && !isInSetUpFile(sweep) ? survey.eventsNear(mock, sweep) : survey.eventsOf(mock))
    .filter(event => !isOver(event))
    .some(
      ({ action }) =>
        action.kind === 'verify' ||
        action.kind === 'inspect' ||
        (kind !== 'clear' && action.kind === 'arrange'),
    );
}

function livesThrough(survey: Survey, mock: Creation, sweep: ts.Node, kind: 'clear' | 'reset'): boolean {
  const isUndone = (): boolean => survey.eventsOf(mock).some(({ action }) => action.kind === 'restore');
  const staysInPlace =
    !!mock.patched &&
    kind === 'reset' &&
    !isUndone() &&
    !survey.sweepsOver(mock).some(({ kinds }) => kinds.includes('restore'));
  const { phase, suite } = placeOf(sweep);
  return survey.sitesOf(mock, isInSetUpFile(sweep) ? undefined : sweep).some(start => {
    const site = start.node;
    const isElsewhere = site.getSourceFile() !== sweep.getSourceFile();
    if (isInSetUpFile(sweep)) return staysInPlace || isOncePerSuite(start);
    if (isOncePerSuite(start) && phase === 'afterAll')
      return (
        isElsewhere ||
        (!contains(suite, site) &&
          survey
            .eventsOf(mock)
            .some(
              ({ node }) =>
                node.pos >= suite.end ||
                (!contains(suite, node) &&
                  placeOf(node).phase !== 'test' &&
                  runsBefore(node, sweep) !== false),
            ))
      );
    if (isOncePerSuite(start)) return isElsewhere || runsBefore(site, sweep) !== false;
    if (phase.startsWith('after')) return staysInPlace && contains(suite, site);
    return runsBefore(site, sweep) ?? !isFirstOfHook(sweep);
  });
}

function isFirstOfHook(node: ts.Node): boolean {
  const { body, phase } = placeOf(node);
  const block = isFunction(body) ? body.body : undefined;
  return (
    phase.startsWith('before') && !!block && (!ts.isBlock(block) || contains(block.statements[0]!, node))
  );
}

/** A variable that surely holds the mock there. */
function variableAt(survey: Survey, handles: Handles, mock: Creation, node: ts.Node): Variable | undefined {
  const { checker, slots } = survey.context;
  const slot = survey.origins
    .spreadOf(mock)
    .slots.find(
      each =>
        ts.isVariableDeclaration(each) &&
        checker
          .resolveName(nameOf(each)!, node, ts.SymbolFlags.Variable, true)
          ?.declarations?.includes(each) &&
        survey.origins.ofSlot(each).ends.length === 0 &&
        slots.into(each).some(({ at }) => runsBefore(at, node)),
    );
  if (slot) survey.units.tie(survey.origins.ofSlot(slot).mocks);
  return slot && { name: nameOf(slot)!, holdsMock: handles.slots.has(slot) };
}
