import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../files/originals.ts';
import { foldersUpFrom } from '../files/paths.ts';

/** What the command reads of a package.json. */
export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly workspaces?: unknown;
  readonly jest?: unknown;
  readonly scripts?: Readonly<Record<string, string>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
}

const WORKSPACE_FILES = ['pnpm-workspace.yaml', 'lerna.json', 'nx.json', 'rush.json'];

/** The package.json of this very folder, if it can be read. */
export function manifestIn(folder: string): Manifest | undefined {
  try {
    return (JSON.parse(readText(join(folder, 'package.json')) ?? 'null') as Manifest | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** A folder and those above it, up to the root of its git repository. */
export function projectFoldersUpFrom(folder: string): string[] {
  const folders = foldersUpFrom(folder);
  const top = folders.findIndex(above => existsSync(join(above, '.git')));
  return top < 0 ? folders : folders.slice(0, top + 1);
}

/** The nearest folder with a package.json. */
export function packageFolderOf(folder: string): string | undefined {
  return projectFoldersUpFrom(folder).find(above => existsSync(join(above, 'package.json')));
}

/** The outermost folder whose code may import from this one: its workspace, its repository or its package. */
export function workspaceFolderOf(folder: string): string | undefined {
  const outermost = projectFoldersUpFrom(folder).findLast(above => {
    const has = (name: string): boolean => existsSync(join(above, name));
    return WORKSPACE_FILES.some(has) || has('.git') || manifestIn(above)?.workspaces !== undefined;
  });
  return outermost ?? packageFolderOf(folder);
}

/** Whether a package.json lists a dependency. */
export function lists(manifest: Manifest | undefined, name: string): boolean {
  return (manifest?.dependencies?.[name] ?? manifest?.devDependencies?.[name]) !== undefined;
}

/** Whether a package.json at or above a folder lists a dependency. */
export function declares(name: string, folder: string): boolean {
  return projectFoldersUpFrom(folder).some(above => lists(manifestIn(above), name));
}

/** The manifest of the package that code in a folder gets under this name. */
export function findInstalled(name: string, folder: string): Manifest | undefined {
  for (const above of foldersUpFrom(folder)) {
    const manifest = manifestIn(join(above, 'node_modules', name));
    if (manifest) return manifest;
  }
  return undefined;
}
