import { isAbsolute, relative, sep } from 'node:path';
import picomatch from 'picomatch';
import type { InterceptOptions } from './options.ts';

/** An excluded file is in the project, so it may be a test that needs the realm set up. A foreign one is not. */
export type Standing = 'included' | 'excluded' | 'foreign';

export type Filter = (file: string) => Standing;

export function createFilter({ include = '**', exclude = [] }: InterceptOptions, root: string): Filter {
  const fromRoot = (path: string): string => relative(root, path).replaceAll(sep, '/');
  const globs = (patterns: string | readonly string[]): string[] =>
    [patterns]
      .flat()
      .map(glob => (isAbsolute(glob) ? fromRoot(glob) : glob.replace(/^(?:<rootDir>|\.)\//, '')));

  const isIncluded = matcher(globs(include));
  const isIncludedPackage = matcher(globs(include).filter(glob => glob.includes('node_modules')));
  const isExcluded = matcher(globs(exclude));

  return file => {
    // Relative, so that the names of the folders above the project match nothing.
    const path = fromRoot(file);
    if (path.split('/').includes('node_modules')) {
      return isIncludedPackage(path) && !isExcluded(path) ? 'included' : 'foreign';
    }
    if (isIncluded(path) && !isExcluded(path)) return 'included';
    return path.startsWith('../') ? 'foreign' : 'excluded';
  };
}

/** A folder's name stands for all that is in it, and a leading `**` reaches outside the root too. */
function matcher(globs: readonly string[]): (path: string) => boolean {
  const withContents = globs.flatMap(glob => [glob, `${glob.replace(/\/$/, '')}/**`]);
  const matches = picomatch(withContents, { dot: true });
  const matchesAnywhere = picomatch(
    withContents.filter(glob => glob.startsWith('**')),
    { dot: true },
  );
  return path => matches(path) || matchesAnywhere(path.replace(/^(?:\.\.\/|\w:\/)+/, ''));
}
