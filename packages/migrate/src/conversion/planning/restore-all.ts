import { basename } from 'node:path';
import { ts } from 'ts-morph';
import {
  isInSetUpFile,
  isOncePerSuite,
  outlivesTests,
  placeOf,
  runsBefore,
  startsOf,
  type Start,
} from '../flow/lifecycle.ts';
import { packageFolderOf } from '../flow/neighbours.ts';
import type { Project } from '../flow/project.ts';
import type { Creation } from '../model.ts';
import { callOf, contains, lineOf, walk } from '../syntax.ts';
import type { Survey } from './survey.ts';

const PATCHERS = /^(spyOn|spyOnMethod|stubMethod|spyOnFunction|spyOnModule|allInstances|nextInstance)$/;

/** `restoreAll()` knows no sandboxes, so a patch that must outlast it stays with its old library. */
export function spareFromRestoreAll(survey: Survey, node: ts.Node, mocks: readonly Creation[]): void {
  for (const mock of mocks) {
    if (!mock.patched && !mock.isSpy) continue;
    const undoings = [
      ...survey.sweepsOver(mock).filter(({ kinds }) => kinds.includes('restore')),
      ...survey
        .eventsOf(mock)
        .filter(({ action }) => action.kind === 'restore' || (action.kind === 'reset' && mock.isSpy)),
    ];
    const isUndone = undoings.some(each => placeOf(each.node).phase !== 'afterAll');
    const isOverByThen =
      !startsAround(survey, mock.node, node).some(isOncePerSuite) &&
      (isHook(node) || isUndone || !outlivesTests(survey.context.slots, mock.of!));
    if (isAfterTest(node) && isOverByThen) continue;
    const isElsewhere = !isHook(node) && runsBefore(mock.node, node) === false;
    if (isElsewhere && (undoings.length > 0 || node.pos < mock.node.pos)) continue;
    survey.units.leave([mock], {
      node,
      reason: 'It stays in place past this line, where restoreAll() would take the new spy off.',
      remedy: 'Make it anew in beforeEach, or restore it along with the others.',
    });
  }
}

/** A patch that is made with this library already cannot be left, so the mocks that would bring in `restoreAll()` are. */
export function spareExistingPatches(survey: Survey, node: ts.Node, mocks: readonly Creation[]): void {
  const { body, phase, suite } = placeOf(node);
  const names = libraryNamesIn(survey.context.project);
  if (names.some(name => name.text === 'restoreAll' && contains(body, name))) return;
  const isInPlace = (start: Start): boolean => {
    if (phase === 'afterAll' && contains(suite, start.node)) return false;
    return (isOncePerSuite(start) || !isAfterTest(node)) && runsBefore(start.node, node) !== false;
  };
  const patch = names.find(
    name => PATCHERS.test(name.text) && startsAround(survey, name.parent, node).some(isInPlace),
  );
  if (patch)
    survey.units.leave(mocks, {
      node,
      reason: `restoreAll() in place of this line would also take off the ${patch.text} at ${basename(patch.getSourceFile().fileName)}:${lineOf(patch)}.`,
      remedy: 'Make that one anew in beforeEach, or restore each of these by its name.',
    });
}

/** The same as `spareFromRestoreAll` for each `restoreAll` that the project has already, unless the old call for that patch is next to it. */
export function spareFromExistingRestores(survey: Survey): void {
  for (const node of libraryNamesIn(survey.context.project).filter(({ text }) => text === 'restoreAll')) {
    const { body } = placeOf(node);
    const isRestoredAnyway = (mock: Creation): boolean =>
      survey.betweenTests(mock).includes('restore') ||
      survey
        .sweepsOver(mock)
        .some(sweep => sweep.kinds.includes('restore') && placeOf(sweep.node).body === body);
    spareFromRestoreAll(
      survey,
      node,
      survey.mocksAround(node).filter(mock => !isRestoredAnyway(mock)),
    );
  }
}

/** As in `afterEach(restoreAll)`. */
function isHook(node: ts.Node): boolean {
  return ts.isCallExpression(node.parent) && node.parent.expression !== node;
}

function isAfterTest(node: ts.Node): boolean {
  return isHook(node) || isInSetUpFile(node) || placeOf(node).phase.startsWith('after');
}

/** The places that make a patch for the tests that a line runs with. */
function startsAround({ context, neighbours }: Survey, patch: ts.Node, line: ts.Node): Start[] {
  const here = line.getSourceFile();
  const reaches = (from: ts.SourceFile, to: ts.SourceFile): boolean =>
    isInSetUpFile(from) &&
    (from === here || neighbours.isLoadedForAll(from)) &&
    to.fileName.startsWith(packageFolderOf(from));
  return startsOf(context.slots, patch).filter(({ node }) => {
    const there = node.getSourceFile();
    return neighbours.of(here).includes(there) || reaches(there, here) || reaches(here, there);
  });
}

const libraryNames = new WeakMap<Project, ts.Identifier[]>();

/** Where the project patches or restores with this library. */
function libraryNamesIn(project: Project): ts.Identifier[] {
  if (libraryNames.has(project)) return libraryNames.get(project)!;
  const found: ts.Identifier[] = [];
  for (const file of project.files.filter(({ text }) => /['"]@?semantic-mocking['"/]/.test(text))) {
    walk(file, node => {
      if (!ts.isIdentifier(node)) return;
      const isUsed = !ts.isImportSpecifier(node.parent) && !ts.isBindingElement(node.parent);
      if (node.text === 'restoreAll' ? isUsed : PATCHERS.test(node.text) && callOf(node)) found.push(node);
    });
  }
  libraryNames.set(project, found);
  return found;
}
