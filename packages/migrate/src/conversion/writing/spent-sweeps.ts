import { ts } from 'ts-morph';
import { isInSetUpFile } from '../flow/lifecycle.ts';
import type { Sweep } from '../model.ts';
import type { Survey } from '../planning/survey.ts';
import { findInside, linksAfter, rootOf } from '../syntax.ts';
import { bindingsOf } from './import-syntax.ts';
import { isVariableName } from './leftovers.ts';

/** What makes nothing that `sinon.restore()` or `sinon.reset()` could reach. */
const HARMLESS = /^(assert|match|createSandbox|restore|reset(History|Behavior)?)\b/;

/** The calls such as `sinon.restore()` that have nothing of sinon's left to reach, and so can go. */
export function spentSweeps(survey: Survey): Set<Sweep> {
  const { reading, context, units } = survey;
  if (!reading.creations.some(({ source }) => source === 'sinon')) return new Set();
  const converted = new Set<ts.Node>(
    [
      ...reading.creations
        .filter(mock => units.converts([mock]))
        .flatMap(mock => mock.standsFor ?? [mock.node]),
      ...survey.uses.filter(use => units.converts(survey.mocksOf(use))).map(({ node }) => node),
    ].map(rootOf),
  );
  const withSinon = new Set(context.project.files.filter(file => stillUsesSinon(survey, file, converted)));
  // `verifyAndRestore` and a sandbox's calls have work of their own.
  const sweeps = reading.sweeps.filter(({ sandbox, node }) => !sandbox && !node.getText().includes('verify'));
  const tidyFiles = new Set(
    sweeps
      .filter(({ kinds, node }) => kinds.includes('restore') && !isInSetUpFile(node))
      .map(({ node }) => node.getSourceFile()),
  );
  // What a helper, or a test file that never restores, leaves behind is there for any file's call to reach.
  if ([...withSinon].some(file => !tidyFiles.has(file))) return new Set();
  return new Set(
    sweeps.filter(({ node }) =>
      isInSetUpFile(node) ? withSinon.size === 0 : !withSinon.has(node.getSourceFile()),
    ),
  );
}

/** `converted` has the names that start the converted mocks and uses. */
function stillUsesSinon(survey: Survey, file: ts.SourceFile, converted: ReadonlySet<ts.Node>): boolean {
  if (!/sinon/i.test(file.text)) return false;
  const candidates = new Set([
    'sinon',
    'Sinon',
    ...file.statements.flatMap(bindingsOf).map(({ text }) => text),
  ]);
  const isLeft = (node: ts.Node): boolean => {
    // As in `export * from 'sinon'`, which cannot be followed.
    if (ts.isStringLiteral(node)) return node.text === 'sinon';
    if (!isVariableName(node) || !candidates.has(node.text) || converted.has(node)) return false;
    const path = pathOf(survey, node);
    return path !== undefined && !HARMLESS.test(path || (linksAfter(node)[0]?.name ?? ''));
  };
  return file.statements.some(
    each => bindingsOf(each).length === 0 && findInside(each, isLeft, ts.isTypeReferenceNode),
  );
}

/** `stub` for sinon's `stub`, and `''` for sinon itself. */
function pathOf({ context }: Survey, node: ts.Identifier): string | undefined {
  const name = context.names.of(node);
  if (name?.module === 'sinon') return name.path;
  return name?.module === '' && /^[sS]inon$/.test(name.path) ? '' : undefined;
}
