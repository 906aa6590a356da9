import fc from 'fast-check';
import { expect, test } from 'vitest';
import { settings } from '../../../../../conformance-tests/test/property-settings.ts';
import { anyCall, arg, callStartingWith, mock } from '../../support/library.ts';

interface Table {
  get(...args: unknown[]): unknown;
  row(...args: unknown[]): Table;
}

const ROW = { id: 1 };
const PRIMITIVES = [0, -0, 1, NaN, '1', 1n, undefined, null, Symbol.iterator];
const PREDICATE = Symbol('predicate');
const CAPTOR = Symbol('captor');

const passed = fc.array(fc.constantFrom<unknown>(...PRIMITIVES, ROW, { id: 1 }), { maxLength: 2 });
const wanted = fc.array(fc.constantFrom<unknown>(...PRIMITIVES, ROW, PREDICATE, CAPTOR), { maxLength: 2 });
const rarely = fc.nat(4).map(number => number === 0);

const arranging = fc.record({
  kind: fc.constant('arrange'),
  link: fc.option(wanted, { freq: 2 }),
  args: wanted,
  form: fc.constantFrom('exact', 'exact', 'exact', 'exact', 'starting', 'any'),
  limit: fc.constantFrom('none', 'none', 'once', 'queued'),
  isDefault: rarely,
});
const calling = fc.record({ kind: fc.constant('call'), link: fc.option(passed, { freq: 2 }), args: passed });
const step = fc.oneof(
  { arbitrary: arranging, weight: 30 },
  { arbitrary: calling, weight: 20 },
  { arbitrary: fc.record({ kind: fc.constant('reset') }), weight: 1 },
);
type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never;

const program = fc.array(step, { minLength: 60, maxLength: 150, size: 'max' });

/** The answers, what each predicate was asked, and what the captor took. `spell` writes a primitive of a selector. */
function observe(steps: Step[], unarranged: 'ignore' | 'self', spell: (primitive: unknown) => unknown) {
  const table = mock<Table>({ unarranged });
  const captor = arg.captor();
  const log: unknown[] = [];

  function arrange({ link, args, form, limit }: Step & { kind: 'arrange' }, id: number) {
    const spelt = (values: unknown[]) =>
      values.map(value => {
        if (value === PREDICATE) return arg.is(actual => log.push(['asked', id, actual]) && actual !== 1);
        return value === CAPTOR ? captor.capture() : value === ROW ? ROW : spell(value);
      });
    const arrangement = table.when(t => {
      const owner = link ? t.row(...spelt(link)) : t;
      if (form === 'any') return anyCall(owner.get);
      const isOpenEnded = form === 'starting' && args.length > 0;
      return isOpenEnded ? callStartingWith(owner.get, ...spelt(args)) : owner.get(...spelt(args));
    });
    arrangement.returns(id);
    if (limit !== 'none') arrangement[limit]();
  }

  steps.forEach((each, id) => {
    if (each.kind === 'reset') return table.reset();
    if (each.kind === 'arrange')
      return each.isDefault ? table.byDefault(() => arrange(each, id)) : arrange(each, id);
    const owner: Table | undefined = each.link ? table.instance.row(...each.link) : table.instance;
    const answer = owner?.get(...each.args);
    log.push(typeof answer === 'object' ? 'a double' : answer);
  });
  return { log, captured: captor.values };
}

test('primitives in a selector do just what predicates for them do, which are tried in turn', () => {
  fc.assert(
    fc.property(program, fc.constantFrom('ignore', 'self'), (steps, unarranged) => {
      expect(observe(steps, unarranged, value => value)).toEqual(
        observe(steps, unarranged, value => arg.is(actual => [value].includes(actual))),
      );
    }),
    settings(200),
  );
});

/** The answers by the rules of precedence alone, for a program without chains. */
function expectedAnswers(steps: Step[]) {
  type Arranged = Step & { kind: 'arrange'; id: number; isSpent?: boolean };
  let arranged: Arranged[] = [];
  const accepts = (value: unknown, actual: unknown) => {
    if (value === PREDICATE) return actual !== 1;
    return value === CAPTOR || (value === ROW ? actual instanceof Object : [value].includes(actual));
  };
  const fits = ({ form, args }: Arranged, actual: unknown[]) =>
    form === 'any' ||
    (args.every((value, index) => accepts(value, actual[index])) &&
      ((form === 'starting' && args.length > 0) ||
        actual.slice(args.length).every(each => each === undefined)));
  const leading = (among: Arranged[]) => among.find(({ limit }) => limit === 'queued') ?? among.at(-1);

  return steps.flatMap((each, id) => {
    if (each.kind === 'arrange') arranged.push({ ...each, id });
    if (each.kind === 'reset')
      arranged = arranged.filter(({ isDefault }) => isDefault).map(kept => ({ ...kept, isSpent: false }));
    if (each.kind !== 'call') return [];
    const fitting = arranged.filter(other => !other.isSpent && fits(other, each.args));
    const winner = leading(fitting.filter(({ isDefault }) => !isDefault)) ?? leading(fitting);
    if (winner) winner.isSpent = winner.limit !== 'none';
    return [winner?.id];
  });
}

test('among many arrangements, the answer is the one that the rules of precedence give', () => {
  fc.assert(
    fc.property(program, withChains => {
      const steps = withChains.map(each => ({ ...each, link: null }));
      const answers = observe(steps, 'ignore', value => value).log.filter(entry => !Array.isArray(entry));
      expect(answers).toEqual(expectedAnswers(steps));
    }),
    settings(200),
  );
});
