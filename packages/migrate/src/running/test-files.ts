import { basename } from 'node:path';
import { groupBy } from '../conversion/collections.ts';
import { realPath, withSlashes } from '../files/paths.ts';
import { memoize } from '../project/memoize.ts';

/** Relates what a runner says to the named files. */
export interface TestFiles {
  readonly textOf: (file: string) => string;
  readonly hasTests: (file: string) => boolean;
  /** The named file that a runner's file is, or was compiled from. */
  readonly sourceOf: (reported: string) => string | undefined;
  /** Whether the tests of one file run the code of another. A file that has no tests and no importer is a set-up file. */
  readonly reaches: (testFile: string, file: string) => boolean;
  /** The lines of named files that a stack or a compiler's message points at. */
  readonly linesIn: (failure: string) => { file: string; line: number }[];
}

const TEST = /(?<![.\w])(?:describe|suite|it|test)(?:\.\w+)*\s*[(`]/;
/** As in `at test/a.ts:3:9` and `test/a.ts(3,9): error`. */
const POSITION = /[:(](?<=([^\s()'"]{1,300}\.[cm]?[jt]sx?).)(\d+)/g;

export function testFilesOf(
  texts: ReadonlyMap<string, string>,
  dependentsOf: (files: Iterable<string>) => Set<string>,
): TestFiles {
  const byName = groupBy(texts.keys(), file => basename(stemOf(file)));
  const namedLike = (path: string): string[] => byName.get(basename(stemOf(path))) ?? [];
  const usersOf = memoize((file: string) => dependentsOf([file]));
  const hasTests = memoize((file: string) => TEST.test(texts.get(file) ?? ''));
  return {
    textOf: file => texts.get(file) ?? '',
    hasTests,
    sourceOf: memoize((reported: string) => {
      const path = realPath(reported);
      if (texts.has(path)) return path;
      const sources = /\.[cm]?js$/.test(path)
        ? namedLike(path).filter(file => /\.[cm]?tsx?$/.test(file))
        : [];
      return sources.toSorted((a, b) => sharedParts(b, path) - sharedParts(a, path))[0];
    }),
    reaches: (testFile, file) => usersOf(file).has(testFile) || (usersOf(file).size === 1 && !hasTests(file)),
    linesIn: failure =>
      [...failure.matchAll(POSITION)].flatMap(([, given, line]) => {
        const path = withSlashes(given!).replace(/^(?:file:|[./])+/, '');
        // A build may work on a copy, whose path only ends alike.
        const [file] = namedLike(path)
          .filter(
            each =>
              basename(each) === basename(path) &&
              sharedParts(each, path) >= Math.min(2, path.split('/').length),
          )
          .toSorted((a, b) => sharedParts(b, path) - sharedParts(a, path));
        return file === undefined ? [] : { file, line: Number(line) };
      }),
  };
}

function stemOf(path: string): string {
  return path.replace(/\.\w+$/, '');
}

/** How many parts two paths have in common, from their ends. */
function sharedParts(one: string, other: string): number {
  const [a, b] = [stemOf(one).split('/').toReversed(), stemOf(other).split('/').toReversed()];
  const first = a.findIndex((part, index) => part !== b[index]);
  return first < 0 ? a.length : first;
}
