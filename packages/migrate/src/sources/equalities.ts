/** A kind of expected value on which the old libraries, or their versions, disagree. */
export type ValueKind =
  /** Any object. */
  | 'object'
  /** An object in a field of another. */
  | 'innerObject'
  | 'array'
  /** An array with holes or named fields, on either side. No type shows that, so it is a limit in the docs. */
  | 'oddArray'
  /** An object with a field that is `undefined`. */
  | 'undefinedField'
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
  readonly library:
    'jest' | 'vitest' | 'sinon' | 'ts-mockito' | 'ts-mockito objectContaining' | 'mock-extended';
  /** The first major version that compares so. */
  readonly since: number;
  /** The library may accept what the matcher refuses. */
  readonly looser: readonly ValueKind[];
  /** The library may refuse what the matcher accepts. */
  readonly stricter: readonly ValueKind[];
}

/** Most take any two `ArrayBuffer`s for equal, and let one item of a `Set` serve twice. */
const EVERYWHERE = ['builtIn', 'collection', 'iterable'] as const;

/** Oldest first. `test/sources/equalities.test.ts` holds each row against the real library. */
const EQUALITIES: readonly Equality[] = [
  { library: 'jest', since: 0, looser: [...EVERYWHERE, 'error', 'undefinedField'], stricter: [] },
  { library: 'jest', since: 28, looser: [...EVERYWHERE, 'error', 'undefinedField', 'array'], stricter: [] },
  { library: 'vitest', since: 0, looser: [...EVERYWHERE, 'error', 'undefinedField'], stricter: [] },
  { library: 'vitest', since: 3, looser: [...EVERYWHERE, 'undefinedField'], stricter: ['error'] },
  { library: 'vitest', since: 4, looser: [...EVERYWHERE, 'undefinedField'], stricter: [] },
  { library: 'sinon', since: 0, looser: ['object'], stricter: [] },
  {
    library: 'sinon',
    since: 7,
    looser: [...EVERYWHERE, 'oddArray', 'node', 'symbolKey'],
    stricter: ['objectKeys'],
  },
  { library: 'sinon', since: 21, looser: [...EVERYWHERE, 'oddArray', 'node'], stricter: ['objectKeys'] },
  {
    library: 'ts-mockito',
    since: 0,
    looser: ['collection', 'iterable', 'oddArray', 'error'],
    stricter: ['builtIn', 'symbolKey'],
  },
  {
    library: 'ts-mockito objectContaining',
    since: 0,
    looser: ['collection', 'iterable', 'array', 'error'],
    stricter: ['builtIn', 'iterable', 'undefinedField', 'innerObject'],
  },
  {
    library: 'mock-extended',
    since: 0,
    looser: [...EVERYWHERE, 'oddArray', 'error', 'node', 'symbolKey'],
    stricter: [],
  },
];

/** Of the newest version, where none is known. */
export function equalityOf(library: Equality['library'], major: number = Infinity): Equality {
  return EQUALITIES.findLast(each => each.library === library && each.since <= major)!;
}
