import { readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';

/** A path as the compiler spells it. */
export function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

/** The one spelling of an absolute path, with links followed. Its last parts need not exist. */
export function realPath(path: string): string {
  try {
    return withSlashes(realpathSync.native(path));
  } catch {
    return withSlashes(dirname(path) === path ? path : join(realPath(dirname(path)), basename(path)));
  }
}

/** A path as the user reads it. */
export function shownFrom(cwd: string, path: string): string {
  return withSlashes(relative(cwd, path)) || '.';
}

/** A folder and all above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** The entries of a folder. One that cannot be read has none. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Whether a path is the folder, or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  return `${path}/`.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}

/** Whether a path belongs to an installed package. */
export function isInstalled(path: string): boolean {
  return path.includes('/node_modules/');
}
