import fc, { type Arbitrary } from 'fast-check';
import type {
  Answer,
  Arrange,
  Check,
  Count,
  Expected,
  Pattern,
  Program,
  Step,
  Use,
  Value,
} from './program.ts';

const { constant, constantFrom, record } = fc;

function weighted<T>(...choices: [number, Arbitrary<T>][]) {
  return fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
}

const optional = <T>(arbitrary: Arbitrary<T>) =>
  weighted<T | undefined>([2, constant(undefined)], [1, arbitrary]);
const small = (min: number, max: number) => fc.integer({ min, max });

// Few names and values, some far more likely than others, so that the steps of a program meet.
const mock = constantFrom('Shape', 'Shape', 'Real');
const method = constantFrom('find', 'find', 'save');
const property = constantFrom('title', 'title', 'size');
const value = weighted<Value>(
  [3, constantFrom(1, 1, 2)],
  [1, constantFrom(undefined, null, 0, -0, NaN, '', 'a')],
  [1, constantFrom<Value>({ id: 1 }, { id: 2 }, { id: 1, note: undefined }, [1], [1, 2], [2, 2])],
);

const expected = weighted<Expected>(
  [6, record({ is: constant('equal'), value })],
  [2, record({ is: constantFrom('any', 'any', 'text', 'number') })],
  [1, record({ is: constant('not'), value })],
  [1, record({ is: constant('oneOf'), values: fc.array(value, { minLength: 1, maxLength: 3 }) })],
  [1, record({ is: constantFrom('like', 'idNot'), id: small(1, 2) })],
);

const listOf = <T>(item: Arbitrary<T>) =>
  weighted<T[]>([3, fc.tuple(item)], [1, fc.array(item, { maxLength: 3 })]);

const argument = weighted<Expected>([10, expected], [1, record({ is: constantFrom('passed', 'omitted') })]);
const leading = fc.array(expected, { minLength: 1, maxLength: 2 });

const pattern = weighted<Pattern>(
  [4, record({ mock, kind: constant('call'), member: method, args: listOf(argument) })],
  [1, record({ mock, kind: constant('call'), member: method, args: leading, isLeading: constant(true) })],
  [
    2,
    record({ mock, kind: constant('call'), member: method, args: constantFrom('any', 'any', 'firstIsOne') }),
  ],
  [
    1,
    record({ mock, kind: constant('call'), member: method, args: constant('any'), isByName: constant(true) }),
  ],
  [1, record({ mock, kind: constant('write'), member: property, args: fc.tuple(expected) })],
  [1, record({ mock, kind: constant('read'), member: property, args: fc.tuple() })],
);

const use = weighted<Use>(
  [5, record({ mock, kind: constant('call'), member: method, args: listOf(value) })],
  [1, record({ mock, kind: constant('write'), member: property, args: fc.tuple(value) })],
  [1, record({ mock, kind: constant('read'), member: property, args: fc.tuple() })],
);

const values = fc.array(value, { minLength: 1, maxLength: 3 }) as Arbitrary<[Value, ...Value[]]>;
const answer = fc.oneof<Arbitrary<Answer>[]>(
  record({ by: constantFrom('returns', 'returns', 'resolves'), values }),
  record({ by: constantFrom('throws', 'rejects'), value }),
  record({ by: constantFrom('calls', 'callsOriginal', 'ignores') }),
);

/** Only the class's methods have an original, and an assignment hands a promise to nobody. */
function suits({ by }: Answer, { mock, kind }: Pattern) {
  if (by === 'callsOriginal') return mock === 'Real' && kind === 'call';
  return kind !== 'write' || (by !== 'resolves' && by !== 'rejects');
}

const arrange = record({
  do: constant('arrange'),
  pattern,
  answers: fc.array(answer, { maxLength: 3 }),
  limit: optional(small(1, 3)),
  rank: weighted<Arrange['rank']>([4, constant('ordinary')], [1, constant('default')]),
  isQueued: weighted<boolean>([3, constant(false)], [1, constant(true)]),
  nested: optional(use),
}).map(step => {
  const answers = step.answers.filter(answer => suits(answer, step.pattern));
  const isAnsweredCall = step.pattern.kind === 'call' && answers.length > 0;
  const rank = isAnsweredCall ? step.rank : 'ordinary';
  // A queue gives each answer once.
  if (isAnsweredCall && step.isQueued)
    return {
      ...step,
      answers,
      rank,
      limit: answers.flatMap(each => ('values' in each ? each.values : [1])).length,
    };
  return {
    ...step,
    answers,
    rank,
    isQueued: false,
    limit: step.limit && Math.max(step.limit, leastLimitFor(answers)),
  };
});

/** A limit must reach the last answer, and the second value of a list. A smaller one is refused. */
function leastLimitFor(answers: Answer[]) {
  const sizes = answers.map(answer => ('values' in answer ? answer.values.length : 1));
  const beforeLast = sizes.slice(0, -1).reduce((sum, size) => sum + size, 0);
  return Math.max(beforeLast + 1, Math.min(sizes[0] ?? 1, 2));
}

const count = fc.oneof<Arbitrary<Count>[]>(
  record({ of: constantFrom('default', 'default', 'never', 'once', 'only') }),
  record({ of: constantFrom('number', 'exactly', 'atLeast', 'atMost'), n: small(0, 3) }),
  record({ of: constant('between'), n: small(0, 2), more: small(0, 2) }),
);

const checkWith = (counts: Arbitrary<Count>): Arbitrary<Check> =>
  record({ pattern, count: counts, because: optional(constant('it matters')) });

/** Mostly counts that hold, or a block would rarely get as far as its order. */
const lenientCount = weighted<Count>(
  [1, count],
  [3, constantFrom<Count>({ of: 'default' }, { of: 'atLeast', n: 0 }, { of: 'atMost', n: 3 })],
);

const step = weighted<Step>(
  [10, arrange],
  [24, record({ do: constant('use'), use })],
  [6, record({ do: constant('verify'), check: checkWith(count) })],
  [
    5,
    record({
      do: constant('inOrder'),
      checks: fc.array(checkWith(lenientCount), { minLength: 1, maxLength: 4 }),
    }),
  ],
  [2, record({ do: constant('calls'), pattern })],
  [4, record({ do: constantFrom('verifyNoOtherCalls', 'verifyAll'), mock })],
  [1, record({ do: constantFrom('clearCalls', 'reset'), mock })],
  [2, record({ do: constantFrom('engineClearsOne', 'clearsOne', 'resetsOne'), pattern })],
  [2, record({ do: constant('verifyNth'), n: constantFrom(1, 1, 2, -1, -2), pattern })],
  [1, record({ do: constantFrom('engineClears', 'engineResets') })],
);

const mode = constantFrom('ignore', 'throw', 'throw', 'fallback');

export const programs: Arbitrary<Program> = record({
  modes: record({ Shape: mode, Real: mode }),
  steps: fc.array(step, { maxLength: 50, size: 'max' }),
});
