import { ts } from 'ts-morph';
import { isInSetUpFile, outlivesTests, placeOf, runsBefore } from '../flow/lifecycle.ts';
import type { Creation } from '../model.ts';
import { walk } from '../syntax.ts';
import type { Survey } from './survey.ts';

/** `restoreAll()` knows no sandboxes, so a patch that must outlast it stays with its old library. */
export function spareFromRestoreAll(survey: Survey, node: ts.Node, mocks: readonly Creation[]): void {
  const isHook = ts.isCallExpression(node.parent) && node.parent.expression !== node;
  const isAfterTest = isHook || isInSetUpFile(node) || placeOf(node).phase.startsWith('after');
  for (const mock of mocks) {
    if (!mock.patched && !mock.isSpy) continue;
    const isUndone =
      survey.sweepsOver(mock).length > 0 ||
      survey.eventsOf(mock).some(({ action }) => action.kind === 'restore' || action.kind === 'reset');
    const isOverByThen =
      !survey.isShared(mock, isInSetUpFile(node) ? undefined : node) &&
      (isHook || isUndone || !outlivesTests(survey.context.slots, mock.of!));
    if (isAfterTest && isOverByThen) continue;
    if (!isHook && runsBefore(mock.node, node) === false && (isUndone || node.pos < mock.node.pos)) continue;
    survey.units.leave([mock], {
      node,
      reason: 'It stays in place past this line, where restoreAll() would take the new spy off.',
      remedy: 'Make it anew in beforeEach, or restore it along with the others.',
    });
  }
}

/** The same for each `restoreAll` that the project has already, unless the old call for that patch is next to it. */
export function spareFromExistingRestores(survey: Survey): void {
  const { project } = survey.context;
  for (const file of project.files.filter(
    ({ text }) => /\brestoreAll\b/.test(text) && text.includes('semantic-mocking'),
  )) {
    walk(file, node => {
      if (
        !ts.isIdentifier(node) ||
        node.text !== 'restoreAll' ||
        ts.isImportSpecifier(node.parent) ||
        ts.isBindingElement(node.parent)
      )
        return;
      const { body } = placeOf(node);
      const isRestoredThere = (mock: Creation): boolean =>
        survey
          .sweepsOver(mock)
          .some(sweep => sweep.kinds.includes('restore') && placeOf(sweep.node).body === body);
      const mocks = survey.mocksAround(node).filter(mock => !isRestoredThere(mock));
      spareFromRestoreAll(
        survey,
        node,
        mocks.filter(mock => !survey.betweenTests(mock).includes('restore')),
      );
    });
  }
}
