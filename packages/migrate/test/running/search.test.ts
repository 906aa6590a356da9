import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Choice } from '../../src/conversion/result.ts';
import { Search, type TakenBack } from '../../src/running/search.ts';

/** Each file has mocks, and each mock two checks. */
function choicesOf(file: number, mocks: number): Choice[] {
  return Array.from({ length: mocks }, (_, index) => `${file}/${index}`).flatMap((id): Choice[] => [
    { kind: 'mocks', id, places: [] },
    { kind: 'check', id: `${id}:a`, partOf: id, places: [] },
    { kind: 'check', id: `${id}:b`, partOf: id, places: [] },
  ]);
}

interface Failing {
  readonly file: number;
  readonly causes: readonly string[];
  readonly named?: readonly string[];
}

/** Searches, and again if the verdict leaves a test failing. The runs that confirm a verdict are not counted. */
function search(files: number, mocks: number, tests: readonly Failing[]) {
  const byFile = Array.from({ length: files }, (_, file) => choicesOf(file, mocks));
  const isBack = (id: string, back: TakenBack) => back.has(id) || back.has(id.split(':')[0]!);
  const passes = ({ causes }: Failing, back: TakenBack) => causes.every(id => isBack(id, back));
  let settled = new Set<string>();
  let runs = 0;
  for (let round = 0; round < 5; round++) {
    const open = (all: Choice[]) => all.filter(({ id }) => !isBack(id, settled));
    const failing = tests.filter(each => !passes(each, settled));
    const suspects = failing.map(
      ({ file, named = [] }, key) =>
        [
          String(key),
          { near: open(byFile[file]!), named: named.filter(id => !isBack(id, settled)) },
        ] as const,
    );
    const subject = new Search(open(byFile.flat()), settled, new Map(suspects));
    for (let back; (back = subject.next()) && runs < 500; runs++) {
      for (const [key, each] of failing.entries()) {
        if (passes(each, back)) subject.sawGone(String(key), back);
        else subject.sawFailure(String(key), back, []);
      }
    }
    settled = new Set([...settled, ...subject.verdict().keys()]);
  }
  return {
    runs,
    guilty: [...settled].filter(id => !id.includes(':') || !settled.has(id.split(':')[0]!)).toSorted(),
  };
}

test('it names all causes, however they are spread, and besides them at most a check that a failure pointed at', () => {
  const inFile = fc.tuple(fc.nat(5), fc.constantFrom('', ':a', ':b')).map(parts => parts.join(''));
  const failing = fc
    .tuple(fc.nat(2), fc.array(inFile, { minLength: 1, maxLength: 3 }), fc.option(fc.nat(5)))
    .map(([file, causes, misleading]) => ({
      file,
      causes: causes.map(id => `${file}/${id}`),
      named: misleading === null ? [] : [`${file}/${misleading}:a`],
    }));
  fc.assert(
    fc.property(fc.array(failing, { minLength: 1, maxLength: 6 }), tests => {
      const causes = new Set(tests.flatMap(each => each.causes));
      const needed = [...causes].filter(id => !id.includes(':') || !causes.has(id.split(':')[0]!));
      const isMisnamed = (id: string) =>
        !needed.includes(id) && tests.some(({ named }) => named.includes(id));
      expect(search(3, 6, tests).guilty.filter(id => !isMisnamed(id))).toEqual(needed.toSorted());
    }),
    { seed: 22, numRuns: 300 },
  );
});

test('any number of checks that their failures point at take one run', () => {
  const tests = Array.from({ length: 40 }, (_, index) => [`${index % 2}/${index}:b`]).map(
    (causes, index) => ({ file: index % 2, causes, named: causes }),
  );
  expect(search(2, 40, tests)).toEqual({ runs: 1, guilty: tests.flatMap(({ causes }) => causes).toSorted() });
});

test('twenty files take no more runs than the hardest of them', () => {
  const tests = Array.from({ length: 20 }, (_, file) => ({ file, causes: [`${file}/${file}`] }));
  const { runs, guilty } = search(20, 32, tests);
  expect(guilty).toHaveLength(20);
  expect(runs).toBe(Math.max(...tests.map(each => search(20, 32, [each]).runs)));
  expect(runs).toBeLessThanOrEqual(10);
});

test('a cause in another file is found', () => {
  expect(search(3, 4, [{ file: 0, causes: ['2/1'] }]).guilty).toEqual(['2/1']);
});
