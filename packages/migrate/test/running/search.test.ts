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

function search(files: number, mocks: number, tests: readonly Failing[]) {
  const byFile = Array.from({ length: files }, (_, file) => choicesOf(file, mocks));
  const suspects = tests.map(
    ({ file, named = [] }, key) => [String(key), { near: byFile[file]!, named }] as const,
  );
  const subject = new Search(byFile.flat(), new Set(), new Map(suspects));
  let runs = 0;
  for (let back: TakenBack | undefined; (back = subject.next()) && runs < 500; runs++) {
    const taken = back;
    for (const [key, { causes }] of tests.entries()) {
      if (causes.every(id => taken.has(id) || taken.has(id.split(':')[0]!)))
        subject.sawGone(String(key), taken);
      else subject.sawFailure(String(key), taken, []);
    }
  }
  return { runs, guilty: [...subject.verdict().keys()].toSorted() };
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
    { seed: 22, numRuns: 500 },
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
