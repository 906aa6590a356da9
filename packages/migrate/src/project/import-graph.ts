import { isBuiltin } from 'node:module';
import { ts } from 'ts-morph';
import { isInstalled } from '../files/paths.ts';
import type { Configs } from './configs.ts';
import type { Resolve } from './resolver.ts';

/** An import that does not lead to source code. */
export interface DeadEnd {
  readonly importer: string;
  readonly specifier: string;
  /** The declaration file that it leads to, if any. */
  readonly declarations: string | undefined;
}

/** Who imports what, among the project's own files. */
export interface ImportGraph {
  /** The files that import a file, directly or through others. */
  readonly dependentsOf: (files: Iterable<string>) => Set<string>;
  readonly deadEnds: readonly DeadEnd[];
}

/** Scans the texts for imports without parsing them. */
export function importGraphOf(
  texts: Iterable<readonly [file: string, text: string]>,
  configs: Configs,
  resolve: Resolve,
): ImportGraph {
  const importers = new Map<string, Set<string>>();
  const deadEnds: DeadEnd[] = [];
  for (const [importer, text] of texts) {
    for (const { fileName: specifier } of ts.preProcessFile(text, true, true).importedFiles) {
      if (isBuiltin(specifier)) continue;
      const target = resolve(specifier, importer, configs.of(importer))?.resolvedFileName;
      if (target !== undefined && isInstalled(target)) continue;
      if (target === undefined || /\.d\.[cm]?ts$/.test(target))
        deadEnds.push({ importer, specifier, declarations: target });
      else importers.set(target, (importers.get(target) ?? new Set<string>()).add(importer));
    }
  }

  function dependentsOf(files: Iterable<string>): Set<string> {
    const found = new Set(files);
    for (const file of found) for (const importer of importers.get(file) ?? []) found.add(importer);
    return found;
  }

  return { dependentsOf, deadEnds };
}
