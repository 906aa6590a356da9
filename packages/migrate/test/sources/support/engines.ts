import { createRequire } from 'node:module';
import type { Equality } from '../../../src/sources/equalities.ts';
import { jsdom } from './values.ts';

/** The comparison of one version of an old library, and the matcher that replaces it. */
export interface Engine {
  readonly library: Equality['library'];
  readonly major: number;
  readonly matcher: 'equivalent' | 'deepEqual' | 'partial';
  accepts(expected: unknown, actual: unknown): boolean;
}

type Compare = (a: unknown, b: unknown, testers?: unknown[]) => boolean;
type Expect = { equals: Compare; iterableEquality: unknown };
type Match = (expected: unknown) => { test(actual: unknown): boolean };
type Mockito = Record<
  'deepEqual' | 'objectContaining',
  (expected: unknown) => { match(actual: unknown): boolean }
>;

const require = createRequire(import.meta.url);

/** sinon knows an element only if there was a document when it was loaded. */
function withDocument<Module>(path: string, from = require): Module {
  Object.assign(globalThis, { document: jsdom.document });
  try {
    return from(path) as Module;
  } finally {
    Reflect.deleteProperty(globalThis, 'document');
  }
}

const jest = (major: number, { equals, iterableEquality }: Expect): Engine => ({
  library: 'jest',
  major,
  matcher: 'equivalent',
  accepts: (expected, actual) => equals(expected, actual, [iterableEquality]),
});

async function vitest(major: number): Promise<Engine> {
  const { equals, iterableEquality } = (await import(`vitest-expect-${major}`)) as Expect;
  return {
    library: 'vitest',
    major,
    matcher: 'equivalent',
    accepts: (expected, actual) => equals(actual, expected, [iterableEquality]),
  };
}

const sinon = (major: number, deepEqual: Compare, match: Match): Engine[] => [
  {
    library: 'sinon',
    major,
    matcher: 'deepEqual',
    accepts: (expected, actual) => deepEqual(actual, expected),
  },
  {
    library: 'sinon',
    major,
    matcher: 'partial',
    accepts: (expected, actual) => match(expected).test(actual),
  },
];

function samsam(major: number, path: string, from = require): Engine[] {
  const { deepEqual, createMatcher } = withDocument<{ deepEqual: Compare; createMatcher: Match }>(path, from);
  return sinon(major, deepEqual, createMatcher);
}

const inJest27 = createRequire(require.resolve('expect-27'));
const mockito = require('ts-mockito') as Mockito;
const fastDeepEqual = createRequire(require.resolve('jest-mock-extended'))('fast-deep-equal') as Compare;
const sinon5 = withDocument<Compare>('sinon-5/lib/sinon/util/core/deep-equal');

export const ENGINES: readonly Engine[] = [
  jest(27, { ...inJest27('./jasmineUtils'), ...inJest27('./utils') } as Expect),
  jest(29, require('expect-utils-29') as Expect),
  jest(30, require('expect-utils-30') as Expect),
  ...(await Promise.all([1, 2, 3, 4, 5].map(vitest))),
  ...sinon(5, (actual, expected) => sinon5(expected, actual), require('sinon-5/lib/sinon/match') as Match),
  ...samsam(7, 'samsam-3'),
  ...samsam(21, 'samsam-8'),
  ...samsam(22, '@sinonjs/samsam', createRequire(require.resolve('sinon'))),
  {
    library: 'ts-mockito',
    major: 2,
    matcher: 'deepEqual',
    accepts: (expected, actual) => mockito.deepEqual(expected).match(actual),
  },
  {
    library: 'ts-mockito objectContaining',
    major: 2,
    matcher: 'partial',
    accepts: (expected, actual) => mockito.objectContaining(expected).match(actual),
  },
  {
    library: 'mock-extended',
    major: 4,
    matcher: 'deepEqual',
    accepts: (expected, actual) => fastDeepEqual(actual, expected),
  },
];
