import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { inspect } from 'node:util';
import picomatch from 'picomatch';
import { createFilter, globsFrom } from '../files/filter.ts';
import type { InterceptOptions } from '../files/options.ts';
import type { Fault } from './fault.ts';

/**
 * Finds an `include` that was written for another folder. A pattern that matches nothing is fine beside one
 * that does, since projects share their configs, unless it would match the project's files from the working folder.
 */
export function includeFault(
  { include, exclude }: InterceptOptions,
  root: string,
  rootName: string,
): Fault | undefined {
  const patterns = globsFrom(root, include ?? []).filter(glob => !glob.includes('node_modules'));
  const unused = patterns.filter(glob => {
    const standingOf = createFilter({ include: glob }, root);
    return !hasFile(resolve(root, picomatch.scan(glob).base), file => standingOf(file) === 'included');
  });
  if (unused.length === 0) return undefined;

  const asMeant = createFilter({ include: unused, exclude }, process.cwd());
  const asWritten = createFilter({ include }, root);
  const isMissed = (file: string): boolean => asMeant(file) === 'included' && asWritten(file) !== 'included';
  if (unused.length < patterns.length && (resolve(root) === process.cwd() || !hasFile(root, isMissed)))
    return undefined;
  return {
    problem: `no file matches its include of ${inspect(unused)}, which is relative to ${rootName}, ${root}`,
    remedy: 'Write the patterns from that folder, or leave include out to rewrite every file.',
  };
}

function hasFile(path: string, matches: (file: string) => boolean): boolean {
  try {
    if (!statSync(path).isDirectory()) return matches(path);
    return readdirSync(path, { withFileTypes: true }).some(entry => {
      const inner = join(path, entry.name);
      return entry.isDirectory()
        ? !/^(?:node_modules|\.git)$/.test(entry.name) && hasFile(inner, matches)
        : matches(inner);
    });
  } catch {
    // A folder that is missing or closed holds nothing that could be loaded.
    return false;
  }
}
