import { ts } from 'ts-morph';
import { isInSetUpFile, placeOf } from '../flow/lifecycle.ts';
import type { Creation } from '../model.ts';
import { nameOf } from '../syntax.ts';
import type { Handles } from './handles.ts';
import type { Survey } from './survey.ts';
import { feels, type Named } from './sweeps.ts';
import { membersToReset } from './writes.ts';

/** A shared mock that a new `beforeEach`, after this statement, clears or resets as the configuration did. */
export interface Hooked extends Named {
  readonly after: ts.Statement;
}

/** What the runner's configuration does to all mocks between tests reaches the new ones on one engine at most. */
export function planConfigured(survey: Survey, handles: Handles): Hooked[] {
  const isRestored = restoresAfterEach(survey);
  return survey.reading.creations.flatMap(mock => {
    const kinds = survey.betweenTests(mock);
    const kind = kinds.includes('reset') ? 'reset' : kinds.find(each => each === 'clear');
    const undoesSpies = kinds.some(each => each !== 'clear');
    const staysPatched = undoesSpies && !isRestored;
    const leave = (remedy: string): [] => {
      const reason =
        "The runner's configuration starts it over between tests, which would not reach the new mock.";
      survey.units.leave([mock], { node: mock.node, reason, remedy });
      return [];
    };
    const isReached =
      (mock.patched && undoesSpies) || (kind && survey.isShared(mock) && feels(survey, mock, kind));
    if (isReached && survey.context.runner.betweenTestsVaries)
      return leave('Give all configurations the same setting, or make the mock anew in beforeEach.');
    if (mock.patched && staysPatched)
      return leave('Add afterEach(restoreAll) to a set-up file, and run the command again.');
    if (mock.patched && undoesSpies)
      return survey.isShared(mock) ? leave('Make the spy anew in beforeEach.') : [];
    if (!kind || !survey.isShared(mock) || !feels(survey, mock, kind)) return [];
    const slot = variableFor(survey, mock);
    if (!slot) return leave('Make the mock anew in beforeEach.');
    const members = kind === 'reset' ? membersToReset(survey, [mock], slot) : undefined;
    const variable = { name: nameOf(slot)!, holdsMock: handles.slots.has(slot) };
    return [
      {
        mock,
        variable,
        action: { kind, ...(members && { members }) },
        after: slot.parent.parent as ts.Statement,
      },
    ];
  });
}

/** Whether a set-up file has the library's own hook. No conversion writes it so, and so none changes the answer. */
export function restoresAfterEach({ context }: Survey): boolean {
  return context.project.files.some(
    file => /\bafterEach[(:]\s*restoreAll\b/.test(file.text) && isInSetUpFile(file),
  );
}

/** A variable of a suite that holds the mock for all its tests, and that no `beforeEach` comes before. */
function variableFor({ context, origins }: Survey, { node }: Creation): ts.VariableDeclaration | undefined {
  const slot = origins.slotFedBy(node);
  if (!slot || !ts.isVariableDeclaration(slot) || origins.ofSlot(slot).mocks.length > 1) return undefined;
  const [declared, made] = [placeOf(slot), placeOf(node)];
  const { text } = slot.getSourceFile();
  const isInSuite =
    declared.phase === 'suite' && declared.suite === made.suite && /\b(it|test)(\.\w+)*\s*\(/.test(text);
  const hasHook =
    context.checker.resolveName('beforeEach', slot, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false) !==
    undefined;
  const isGlobal = !/\b(it|test)\b[^;]*\}\s*(from|= require)/.test(text);
  return isInSuite && (hasHook || isGlobal) && !/\bbeforeEach\(/.test(text.slice(0, slot.pos))
    ? slot
    : undefined;
}
