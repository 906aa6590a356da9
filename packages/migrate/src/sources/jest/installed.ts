import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { ts } from 'ts-morph';

interface Manifest {
  readonly version?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
}

/** The manifest of the package that a file would load, for behaviour that differs between versions. */
export function installed(name: string, at: ts.Node): Manifest | undefined {
  for (let folder = dirname(at.getSourceFile().fileName); ; folder = dirname(folder)) {
    const path = join(folder, 'node_modules', name, 'package.json');
    if (existsSync(path)) return JSON.parse(readFileSync(path, 'utf8')) as Manifest;
    if (dirname(folder) === folder) return undefined;
  }
}

/** Then `restoreAllMocks` also reset every other mock, and a reset did not go back to the first implementation. */
export function isBeforeVitest3(engine: string, at: ts.Node): boolean {
  return engine === 'vitest' && Number.parseInt(installed(engine, at)?.version ?? '', 10) < 3;
}
