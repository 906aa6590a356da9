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

/** Before Vitest 3, `restoreAllMocks` also reset every other mock. */
export function restoringResets(engine: 'jest' | 'vitest', at: ts.Node): boolean {
  return engine === 'vitest' && Number.parseInt(installed(engine, at)?.version ?? '', 10) < 3;
}
