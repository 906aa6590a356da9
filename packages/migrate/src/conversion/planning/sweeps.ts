import { ts } from 'ts-morph';
import { placeOf, runsBefore, runsOncePerSuite } from '../flow/lifecycle.ts';
import type { Creation, StartOver, Sweep } from '../model.ts';
import { contains, isDiscarded, isFunction, nameOf } from '../syntax.ts';
import type { Handles } from './handles.ts';
import type { Survey } from './survey.ts';

/** What a call such as `clearAllMocks()` must do besides, since it reaches the new mocks on one engine at most. */
export interface SweepPlan {
  readonly sweep: Sweep;
  /** All the mocks that the old call reached. */
  readonly reached: readonly Creation[];
  readonly patches: readonly Creation[];
  readonly named: readonly {
    readonly mock: Creation;
    readonly variable: string;
    readonly kind: 'clear' | 'reset';
  }[];
}

export function planSweeps(survey: Survey, handles: Handles): SweepPlan[] {
  return survey.reading.sweeps.map(sweep => {
    const { node, kinds, sandbox } = sweep;
    const around = isInSetUpFile(node) ? survey.reading.creations : survey.guesses.inReachOf(node);
    const reached = around.filter(mock => mock.sandbox === sandbox);
    const patches = kinds.includes('restore') ? reached.filter(({ shape }) => shape === 'patch') : [];
    survey.requireEditable(patches, node);
    if (!isDiscarded(node))
      survey.units.leave(reached, {
        node,
        reason: 'The result of this call is used.',
        remedy: 'Make the call a statement.',
      });
    if (patches.length > 0) spareOtherPatches(survey, sweep, around);
    const kind = kinds.find(each => each !== 'restore');
    const affected = kind
      ? reached.filter(
          mock =>
            !patches.includes(mock) && feels(survey, mock, kind) && livesThrough(survey, mock, node, kind),
        )
      : [];
    const named = affected.flatMap(mock => {
      const variable =
        kinds.length > 1 || (kind === 'reset' && mock.patched)
          ? undefined
          : variableAt(survey, handles, mock, node);
      if (variable !== undefined) survey.requireEditable([mock], node);
      else
        survey.units.leave([mock], {
          node,
          reason: `This call ${kind}s it along with all mocks, which no call does for every engine.`,
          remedy: `Make the mock anew for each test, or ${kind} it by name.`,
        });
      return variable === undefined ? [] : [{ mock, variable, kind: kind! }];
    });
    return { sweep, reached, patches, named };
  });
}

/** Leaves the mocks that rest on what the runner's configuration does between tests. */
export function leaveConfigured(survey: Survey, kinds: readonly StartOver['kind'][]): void {
  const isRestored = survey.context.project.files.some(
    ({ text }) => /\bafterEach\b.*\brestoreAll\b/s.test(text) && text.includes('semantic-mocking'),
  );
  for (const mock of survey.reading.creations) {
    const isShared = survey.sitesOf(mock).some(runsOncePerSuite);
    for (const kind of kinds) {
      const staysPatched = !!mock.patched && kind !== 'clear' && !isRestored;
      if (!staysPatched && !(isShared && feels(survey, mock, kind))) continue;
      survey.units.leave([mock], {
        node: mock.node,
        reason: `The runner's configuration ${kind}s it between tests, which would not reach the new mock.`,
        remedy: staysPatched
          ? 'Add afterEach(restoreAll) to a set-up file, and run the command again.'
          : 'Make the mock anew in beforeEach.',
      });
    }
  }
}

function isInSetUpFile(node: ts.Node): boolean {
  return !/\b(describe|suite|it|test)(\.\w+)*\s*\(/.test(node.getSourceFile().text);
}

/** `restoreAll()` knows no sandboxes. */
function spareOtherPatches(survey: Survey, { node, sandbox }: Sweep, around: readonly Creation[]): void {
  const isAfterTest = isInSetUpFile(node) || placeOf(node).phase.startsWith('after');
  for (const mock of around) {
    if (
      !mock.patched ||
      mock.sandbox === sandbox ||
      (isAfterTest && !survey.sitesOf(mock).some(runsOncePerSuite))
    )
      continue;
    if (runsBefore(mock.node, node) === false) continue;
    survey.units.leave([mock], {
      node,
      reason: 'It outlasts the restoring of another sandbox, which restoreAll() would not allow.',
      remedy: 'Use one sandbox.',
    });
  }
}

function feels(survey: Survey, mock: Creation, kind: StartOver['kind']): boolean {
  return survey
    .eventsOf(mock)
    .some(
      ({ action }) =>
        action.kind === 'verify' ||
        action.kind === 'inspect' ||
        (kind !== 'clear' && action.kind === 'arrange'),
    );
}

function livesThrough(survey: Survey, mock: Creation, sweep: ts.Node, kind: 'clear' | 'reset'): boolean {
  const isUndone = survey.eventsOf(mock).some(({ action }) => action.kind === 'restore');
  const staysInPlace =
    !!mock.patched &&
    kind === 'reset' &&
    !isUndone &&
    !survey.reading.sweeps.some(({ kinds }) => kinds.includes('restore'));
  const { phase, suite } = placeOf(sweep);
  return survey.sitesOf(mock).some(site => {
    const isElsewhere = site.getSourceFile() !== sweep.getSourceFile();
    if (isInSetUpFile(sweep)) return staysInPlace || runsOncePerSuite(site);
    if (runsOncePerSuite(site) && phase === 'afterAll') return isElsewhere || !contains(suite, site);
    if (runsOncePerSuite(site)) return isElsewhere || runsBefore(site, sweep) !== false;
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

/** The name of a variable that surely holds the mock there. */
function variableAt(survey: Survey, handles: Handles, mock: Creation, node: ts.Node): string | undefined {
  const slot = survey.origins.slotFedBy(mock.node);
  if (
    !slot ||
    !handles.slots.has(slot) ||
    !ts.isVariableDeclaration(slot) ||
    runsBefore(mock.node, node) !== true
  )
    return undefined;
  const name = nameOf(slot)!;
  const visible = survey.context.checker.resolveName(name, node, ts.SymbolFlags.Variable, true);
  return visible?.declarations?.includes(slot) ? name : undefined;
}
