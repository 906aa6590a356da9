import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import picomatch from 'picomatch';
import type { InterceptOptions } from './options.ts';

/** An excluded file is in the project, so it may be a test that needs the realm set up. A foreign one is not. */
export type Standing = 'included' | 'excluded' | 'foreign';

export type Filter = (file: string) => Standing;

export function createFilter({ include = '**', exclude = [] }: InterceptOptions, root: string): Filter {
  const isIncluded = matcher(globsFrom(root, include));
  const isIncludedPackage = matcher(globsFrom(root, include).filter(glob => glob.includes('node_modules')));
  const isExcluded = matcher(globsFrom(root, exclude));

  return file => {
    // Relative, so that the names of the folders above the project match nothing.
    const path = fromRoot(root, file);
    if (path.split('/').includes('node_modules')) {
      return isIncludedPackage(path) && !isExcluded(path) ? 'included' : 'foreign';
    }
    if (isThisLibrary(file)) return 'foreign';
    if (isIncluded(path) && !isExcluded(path)) return 'included';
    return path.startsWith('../') ? 'foreign' : 'excluded';
  };
}

function fromRoot(root: string, path: string): string {
  return relative(root, path).replaceAll(sep, '/');
}

export function globsFrom(root: string, patterns: string | readonly string[]): string[] {
  return [patterns]
    .flat()
    .map(glob => (isAbsolute(glob) ? fromRoot(root, glob) : glob.replace(/^(?:<rootDir>|\.)\//, '')));
}

/** The patterns as regular expressions, for paths from the root. */
export function patternSources(root: string, patterns: string | readonly string[]): string[] {
  return withContents(globsFrom(root, patterns)).map(glob => picomatch.makeRe(glob, { dot: true }).source);
}

/** A folder's name stands for all that is in it, and the root's for everything. */
function withContents(globs: readonly string[]): string[] {
  return globs.flatMap(glob =>
    /^(?:|\.|<rootDir>)$/.test(glob) ? ['**'] : [glob, `${glob.replace(/\/$/, '')}/**`],
  );
}

/** A linked copy lies outside `node_modules`. Rewritten, it could not tell a function from its stand-in. */
function isThisLibrary(file: string): boolean {
  const [, folder] = /^(.*)[\\/]dist[\\/]/.exec(file) ?? [];
  const manifest = folder && join(folder, 'package.json');
  if (!manifest || !existsSync(manifest)) return false;
  return /"name":\s*"@?semantic-mocking["/]/.test(readFileSync(manifest, 'utf8'));
}

/** A leading `**` reaches outside the root too. */
function matcher(globs: readonly string[]): (path: string) => boolean {
  const matches = picomatch(withContents(globs), { dot: true });
  const matchesAnywhere = picomatch(withContents(globs.filter(glob => glob.startsWith('**'))), { dot: true });
  return path => matches(path) || matchesAnywhere(path.replace(/^(?:\.\.\/|\w:\/)+/, ''));
}
