import { arg, mockFunction } from '@semantic-mocking/adapter-node';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { equalityOf, type ValueKind } from '../../src/sources/equalities.ts';
import { ENGINES, type Engine } from './support/engines.ts';
import { FAMILIES, Point } from './support/values.ts';

/** An expected value and an argument. */
interface Pair {
  readonly kinds: readonly ValueKind[];
  readonly expected: () => unknown;
  readonly actual: () => unknown;
  readonly text: string;
}

const ALIKE: Pair[] = FAMILIES.flatMap(({ kinds, values }) =>
  values.flatMap(expected =>
    values.map(actual => ({
      kinds,
      expected,
      actual,
      text: `${String(expected)} against ${String(actual)}`,
    })),
  ),
);

const WRAPPERS: [ValueKind[], (value: unknown) => unknown][] = [
  [[], value => ({ x: value })],
  [[], value => ({ id: 1, inner: { value } })],
  [[], value => new Point(value)],
  [['array'], value => [value, 1]],
  [['collection'], value => new Set([value])],
  [['collection'], value => new Map([['key', value]])],
];

const wrapped = (pair: Pair, [kinds, wrap]: (typeof WRAPPERS)[number]): Pair => ({
  kinds: [...pair.kinds, ...kinds],
  expected: () => wrap(pair.expected()),
  actual: () => wrap(pair.actual()),
  text: `${pair.text} in ${String(wrap)}`,
});

const alike = fc.constantFrom(...ALIKE);
const unlike = fc.tuple(alike, alike).map(([one, other]) => ({
  ...one,
  kinds: [
    ...one.kinds,
    ...other.kinds.filter(kind => kind === 'symbolKey' || kind === 'oddArray'),
    'innerObject' as const,
  ],
  actual: other.actual,
  text: `${String(one.expected)} against ${String(other.actual)}`,
}));
const json = fc
  .tuple(fc.json({ maxDepth: 2 }), fc.json({ maxDepth: 2 }), fc.boolean())
  .map(([one, other, isSame]): Pair => ({
    kinds: one.includes('[') ? ['array'] : [],
    expected: () => JSON.parse(one),
    actual: () => JSON.parse(isSame ? one : other),
    text: `${one} against ${isSame ? one : other}`,
  }));
const generated = fc
  .tuple(fc.oneof(alike, unlike, json), fc.array(fc.constantFrom(...WRAPPERS), { maxLength: 3 }))
  .map(([pair, wrappers]) => wrappers.reduce(wrapped, pair));

// In a field, because `sinon.match` takes only some values at the top.
const PAIRS = [...ALIKE, ...fc.sample(generated, { seed: 22, numRuns: 400 })].map(pair =>
  wrapped(pair, WRAPPERS[0]!),
);

const verdicts = new Map<string, boolean[]>();

function verdictsOf(matcher: Engine['matcher']): boolean[] {
  const accepts = ({ expected, actual }: Pair): boolean => {
    const [receiver, value] = [mockFunction<(value: unknown) => void>(), expected()];
    receiver.instance(actual());
    return receiver.calls(f => f(arg[matcher](value))).length > 0;
  };
  if (!verdicts.has(matcher)) verdicts.set(matcher, PAIRS.map(accepts));
  return verdicts.get(matcher)!;
}

/** `undefined` where the library throws, which fails a test that demands a call and one that denies it. */
function verdictOf(engine: Engine, { expected, actual }: Pair): boolean | undefined {
  try {
    return engine.accepts(expected(), actual());
  } catch {
    return undefined;
  }
}

describe.for(ENGINES)('arg.$matcher and $library $major', engine => {
  test('differ only on the kinds of value that the conversion knows of', () => {
    const equality = equalityOf(engine.library, engine.major);
    const ours = verdictsOf(engine.matcher);
    const theirs = PAIRS.map(pair => verdictOf(engine, pair));
    const unknown = PAIRS.flatMap(({ kinds, text }, index) => {
      const way = theirs[index] ? 'looser' : 'stricter';
      const isKnown =
        theirs[index] !== !ours[index] ||
        ['object' as const, ...kinds].some(kind => equality[way].includes(kind));
      return isKnown ? [] : [`${way} on ${kinds.join() || 'plain values'}: ${text}`];
    });

    expect(unknown.slice(0, 10)).toEqual([]);
    expect(theirs.filter(verdict => verdict === true).length).toBeGreaterThan(PAIRS.length / 10);
    expect(theirs.filter(verdict => verdict === false).length).toBeGreaterThan(PAIRS.length / 10);
  });
});
