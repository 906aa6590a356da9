import { dirname, posix } from 'node:path';
import { readText } from '../files/originals.ts';
import type { DeadEnd } from './import-graph.ts';
import { manifestIn, packageFolderOf } from './manifests.ts';
import { memoize } from './memoize.ts';
import { mentionsMocks } from './mock-words.ts';

/**
 * The helpers that an import may mean although the compiler cannot follow it, as with an alias that only the
 * runner knows. Converting such a helper would break the uses that cannot be seen.
 */
export function helpersWithHiddenUses(
  helpers: readonly string[],
  deadEnds: readonly DeadEnd[],
): Map<string, DeadEnd> {
  const declaresMocks = memoize((path: string) => mentionsMocks(readText(path) ?? ''));
  const packageNameOf = memoize((folder: string) => manifestIn(packageFolderOf(folder) ?? folder)?.name);
  const byLastPart = new Map<string, DeadEnd>();
  const byDeclarations = new Map<string, DeadEnd>();
  const byPackage = new Map<string, DeadEnd>();
  for (const deadEnd of deadEnds) {
    const { specifier, declarations } = deadEnd;
    const isRelative = specifier.startsWith('.');
    if (declarations === undefined) {
      // A relative import that leads nowhere is broken for the runner too.
      if (!isRelative) byLastPart.set(nameOf(specifier), deadEnd);
    } else {
      byDeclarations.set(withoutExtension(declarations), deadEnd);
      if (!isRelative && declaresMocks(declarations)) byPackage.set(packageIn(specifier), deadEnd);
    }
  }

  const hidden = new Map<string, DeadEnd>();
  for (const helper of helpers) {
    const deadEnd =
      byLastPart.get(nameOf(helper)) ??
      byDeclarations.get(withoutExtension(helper)) ??
      byPackage.get(packageNameOf(dirname(helper)) ?? '');
    if (deadEnd && deadEnd.importer !== helper) hidden.set(helper, deadEnd);
  }
  return hidden;
}

function withoutExtension(path: string): string {
  return path.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, '');
}

/** `helpers` for `test/helpers.ts`, `test/helpers/index.ts`, `@/helpers` and `#helpers`. */
function nameOf(path: string): string {
  return posix.basename(withoutExtension(path).replace(/\/index$/, '')).replace(/^[@#~$]/, '');
}

function packageIn(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}
