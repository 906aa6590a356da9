import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { ts } from 'ts-morph';
import { remembered } from '../conversion/collections.ts';

interface Manifest {
  readonly version?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
}

const manifests = new WeakMap<ts.SourceFile, Map<string, Manifest | undefined>>();

/** The manifest of the package that a file would load, for behaviour that differs between versions. */
export function installed(name: string, at: ts.Node): Manifest | undefined {
  const file = at.getSourceFile();
  if (!manifests.has(file)) manifests.set(file, new Map());
  return remembered(manifests.get(file)!, name, () => manifestAbove(dirname(file.fileName), name));
}

function manifestAbove(folder: string, name: string): Manifest | undefined {
  const path = join(folder, 'node_modules', name, 'package.json');
  if (!existsSync(path)) return dirname(folder) === folder ? undefined : manifestAbove(dirname(folder), name);
  const { version, dependencies } = JSON.parse(readFileSync(path, 'utf8')) as Required<Manifest>;
  return { version, dependencies };
}

/** The major version of a package. One that is not installed counts as the newest. */
export function majorOf(name: string, at: ts.Node): number {
  const version = installed(name, at)?.version;
  return version === undefined ? Infinity : Number.parseInt(version, 10);
}
