import { spawnSync } from 'node:child_process';
import { readdirSync, statSync, type Stats } from 'node:fs';
import { resolve } from 'node:path';
import { escapePath, globSync, isDynamicPattern } from 'tinyglobby';
import { InputError } from './input-error.ts';
import { foldersUpFrom, isInstalled, isWithin, realPath, withSlashes } from './paths.ts';

const SOURCE = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const DECLARATION = /\.d\.[cm]?ts$/;
const INSTALLED = '**/node_modules/**';

/** The source files that the command line names, as real paths. A path that starts with `!` takes files away. */
export function findNamedFiles(paths: readonly string[], cwd: string): string[] {
  const excluded = new Set(paths.filter(isExclusion).flatMap(path => filesMatching(path.slice(1), cwd)));
  const named = paths.filter(path => !isExclusion(path)).flatMap(path => requireFiles(path, cwd));
  const files = [...new Set(named)].filter(file => !excluded.has(file));
  if (files.length === 0)
    throw new InputError('No file is left after the paths that start with "!". Name more, or exclude less.');
  return files.toSorted();
}

/** The source files below a folder, without installed packages, hidden folders and what git ignores. */
export function sourceFilesIn(folder: string): string[] {
  const ignored = ignoredByGit(folder).map(path => escapePath(path) + (path.endsWith('/') ? '**' : ''));
  const options = {
    cwd: folder,
    absolute: true,
    followSymbolicLinks: false,
    ignore: [INSTALLED, ...ignored],
  };
  return globSync('**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}', options).filter(isSource);
}

/** The links in named folders that lead to source files which are not among the `named` ones. */
export function linksNotFollowed(
  paths: readonly string[],
  cwd: string,
  named: ReadonlySet<string>,
): string[] {
  const excluded = paths.filter(isExclusion).map(path => withSlashes(resolve(cwd, path.slice(1))));
  const folders = paths
    .filter(path => !isExclusion(path))
    .map(path =>
      statOf(resolve(cwd, path)) ? realPath(resolve(cwd, path)) : splitGlob(withSlashes(path), cwd).base,
    )
    .filter(folder => statOf(folder)?.isDirectory());
  const links = [...new Set(folders)].flatMap(folder =>
    linksIn(folder, new Set(ignoredByGit(folder).map(path => withSlashes(resolve(folder, path))))),
  );
  return [...new Set(links)]
    .filter(link => !excluded.some(path => isWithin(path, link)) && !isInstalled(`${realPath(link)}/`))
    .filter(link => statOf(link) && filesMatching(link, cwd).some(file => !named.has(file)));
}

function linksIn(folder: string, ignored: ReadonlySet<string>): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap(entry => {
      const path = withSlashes(resolve(folder, entry.name));
      if (entry.name.startsWith('.') || entry.name === 'node_modules' || ignored.has(path)) return [];
      return entry.isSymbolicLink() ? [path] : entry.isDirectory() ? linksIn(path, ignored) : [];
    });
  } catch {
    return [];
  }
}

function isExclusion(path: string): boolean {
  return path.startsWith('!') && !path.startsWith('!(');
}

function isSource(path: string): boolean {
  return SOURCE.test(path) && !DECLARATION.test(path);
}

function requireFiles(path: string, cwd: string): string[] {
  const files = filesMatching(path, cwd);
  if (files.length > 0) return files;
  const found = statOf(resolve(cwd, path));
  if (found?.isDirectory()) {
    throw new InputError(
      `The folder "${path}" has no TypeScript or JavaScript file, apart from hidden ones, those in node_modules and those that git ignores. Name the folder of your tests.`,
    );
  }
  if (found) {
    throw new InputError(
      `"${path}" is not a TypeScript or JavaScript source file. Name test files, or their folder.`,
    );
  }
  throw new InputError(
    `"${path}" matches no TypeScript or JavaScript file. Check its spelling: paths start from ${cwd}.`,
  );
}

function filesMatching(path: string, cwd: string): string[] {
  // A name such as `[id].test.ts` is a file before it is a pattern.
  const literal = realPath(resolve(cwd, path));
  const found = statOf(literal);
  if (found) return found.isDirectory() ? sourceFilesIn(literal) : [literal].filter(isSource);
  return isDynamicPattern(withSlashes(path)) ? filesOfGlob(withSlashes(path), cwd) : [];
}

/** The folder that a pattern starts from, and the rest of it. */
function splitGlob(pattern: string, cwd: string): { base: string; rest: string } {
  const parts = pattern.split('/');
  const fixed = parts.slice(
    0,
    Math.max(
      0,
      parts.findIndex(part => part && isDynamicPattern(part)),
    ),
  );
  const base = realPath(resolve(cwd, fixed.map(part => `${part}/`).join('')));
  return { base, rest: parts.slice(fixed.length).join('/') };
}

function filesOfGlob(pattern: string, cwd: string): string[] {
  const { base, rest } = splitGlob(pattern, cwd);
  if (!statOf(base)?.isDirectory()) return [];
  const options = {
    cwd: base,
    absolute: true,
    onlyFiles: false,
    expandDirectories: false,
    ignore: INSTALLED,
  };
  const matches = new Set(globSync(rest, { ...options, followSymbolicLinks: false }).map(realPath));
  return sourceFilesIn(base).filter(file => foldersUpFrom(file).some(path => matches.has(path)));
}

/** Without git, or in a folder that is itself ignored, nothing is. */
function ignoredByGit(folder: string): string[] {
  const git = (...args: string[]): string | undefined => {
    const { status, stdout } = spawnSync('git', args, { cwd: folder, encoding: 'utf8', maxBuffer: Infinity });
    return status === 0 ? stdout : undefined;
  };
  if (git('check-ignore', '.') !== undefined) return [];
  const listed = git('ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory') ?? '';
  return listed.split('\0').filter(path => (path.endsWith('/') && path !== './') || isSource(path));
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
