import type { Choice, Lines } from '../conversion/result.ts';
import { changesBetween, linesOf } from '../files/lines.ts';
import { memoize } from '../project/memoize.ts';
import type { Difference } from './differences.ts';
import type { Suspects } from './search.ts';
import type { TestFiles } from './test-files.ts';

/** The lines before conversion that a failure may point at, and the statement that it does point at. */
interface Spot extends Lines {
  readonly statement: string;
}

const MOST_SPOTS = 200;

/** Ranks the choices by how near they are to a failure. `texts` has the files as they were in the run that showed it. */
export function suspectsIn(
  texts: ReadonlyMap<string, string>,
  choices: readonly Choice[],
  files: TestFiles,
): (difference: Difference) => Suspects {
  const spotters = {
    before: memoize((file: string) => spotterOf(file, files.textOf(file))),
    after: memoize((file: string) => spotterOf(file, files.textOf(file), texts.get(file))),
  };
  return difference => {
    const lines = files.linesIn(difference.failure).slice(0, MOST_SPOTS);
    const spots = lines.map(({ file, line }) => spotters[difference.failedIn](file)(line));
    return suspectsAt(spots, difference, choices, files);
  };
}

function suspectsAt(
  spots: readonly Spot[],
  difference: Difference,
  choices: readonly Choice[],
  files: TestFiles,
): Suspects {
  const testFile = difference.file === undefined ? undefined : files.sourceOf(difference.file);
  const anchors = spots.length > 0 || testFile === undefined ? spots : [titleOf(difference, testFile, files)];
  const distanceOf = ({ places }: Choice): number =>
    places.reduce((least, place) => Math.min(least, ...anchors.map(anchor => gap(place, anchor))), Infinity);

  const near = choices
    .filter(
      ({ places }) => testFile === undefined || places.some(({ file }) => files.reaches(testFile, file)),
    )
    .map(choice => ({ choice, distance: Math.min(distanceOf(choice), Number.MAX_SAFE_INTEGER) }))
    .toSorted((a, b) => a.distance - b.distance)
    .map(({ choice }) => choice);
  const checks = near.filter(({ kind }) => kind === 'check');
  return { near, named: spots.flatMap(spot => checkAt(spot, checks, files)?.id ?? []) };
}

function spotterOf(file: string, oldText: string, text = oldText): (line: number) => Spot {
  const lines = linesOf(text);
  const changes = changesBetween(linesOf(oldText), lines);
  return line => {
    const statement = statementAt(lines, line - 1);
    const change = changes.findLast(({ newStart }) => newStart < line);
    if (change && line <= change.newEnd)
      return { file, first: change.oldStart + 1, last: change.oldEnd, statement };
    const old = change ? line - change.newEnd + change.oldEnd : line;
    return { file, first: old, last: old, statement };
  };
}

/** A line with those that are indented below it. */
function statementAt(lines: readonly string[], index: number): string {
  const indentOf = (line = ''): number => line.length - line.trimStart().length;
  const end = lines.findIndex((line, at) => at > index && indentOf(line) <= indentOf(lines[index]));
  return lines.slice(index, end < 0 ? undefined : end).join('');
}

/** Where the test starts, for a failure without a stack. */
function titleOf({ name = '' }: Difference, file: string, files: TestFiles): Lines {
  const title = name.split(' > ').at(-1)!;
  const line = linesOf(files.textOf(file)).findIndex(text => text.includes(title)) + 1;
  return { file, first: line, last: line };
}

function gap(a: Lines, b: Lines): number {
  return a.file === b.file ? Math.max(0, a.first - b.last, b.first - a.last) : Infinity;
}

/** Neighbouring lines change as one block, so of its checks it is the one whose words are most like the statement's. */
function checkAt(spot: Spot, checks: readonly Choice[], files: TestFiles): Choice | undefined {
  const wordsOf = (text: string): Set<string> => new Set(text.match(/[\w$]+/g));
  const words = wordsOf(spot.statement);
  function likeness({ places: [place] }: Choice): number {
    const own = wordsOf(
      linesOf(files.textOf(spot.file))
        .slice(place!.first - 1, place!.last)
        .join(''),
    );
    return [...own].filter(word => words.has(word)).length / new Set([...own, ...words]).size;
  }
  return checks
    .filter(({ places }) => gap(places[0]!, spot) === 0)
    .toSorted((a, b) => likeness(b) - likeness(a))[0];
}
