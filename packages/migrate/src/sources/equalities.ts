/** A kind of expected value on which the old libraries, or their versions, disagree. */
export type ValueKind =
  | 'array'
  /** A `Map` or a `Set`. */
  | 'collection'
  /** A `Map` whose keys are objects. */
  | 'objectKeys'
  /** Any other iterable, such as a typed array. */
  | 'iterable'
  | 'error'
  | 'node'
  /** Any other built-in but `Date` and `RegExp`, such as a `URL`. */
  | 'builtIn'
  /** An object with a symbol for a key, on either side. */
  | 'symbolKey';

/** Where a library's equality is not that of the matcher that replaces it. */
export interface Equality {
  readonly library: 'jest' | 'vitest' | 'sinon' | 'ts-mockito' | 'mock-extended';
  /** The first major version that compares so. */
  readonly since: number;
  /** The library may accept what the matcher refuses. */
  readonly looser: readonly ValueKind[];
  /** The library may refuse what the matcher accepts. */
  readonly stricter: readonly ValueKind[];
}

/** Oldest first. `test/sources/equalities.test.ts` holds each row against the real library. */
const EQUALITIES: readonly Equality[] = [
  { library: 'jest', since: 0, looser: [], stricter: [] },
  { library: 'vitest', since: 0, looser: [], stricter: [] },
  { library: 'sinon', since: 0, looser: [], stricter: [] },
  { library: 'ts-mockito', since: 0, looser: [], stricter: [] },
  { library: 'mock-extended', since: 0, looser: [], stricter: [] },
];

/** Of the newest version, where none is known. */
export function equalityOf(library: Equality['library'], major = Infinity): Equality {
  return EQUALITIES.findLast(each => each.library === library && each.since <= major)!;
}
