import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { settings } from '../../../../../conformance-tests/test/property-settings.ts';
import { matchArguments } from '../../../src/core/matching/arguments.ts';
import { anyCall, arg, callStartingWith, mock, type Mock } from '../../support/library.ts';

vi.mock('../../../src/core/matching/arguments.ts', { spy: true });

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
  const program = fc.array(step, { minLength: 60, maxLength: 150, size: 'max' });
  fc.assert(
    fc.property(program, fc.constantFrom('ignore', 'self'), (steps, unarranged) => {
      expect(observe(steps, unarranged, value => value)).toEqual(
        observe(steps, unarranged, value => arg.is(actual => [value].includes(actual))),
      );
    }),
    settings(200),
  );
});

const USES: Record<
  string,
  [arrange: (table: Mock<Table>, id: number) => unknown, call: (t: Table) => unknown]
> = {
  'its first argument': [(table, id) => table.when(t => t.get(id, arg.any())).returns(id), t => t.get(5, {})],
  'its second argument': [(table, id) => table.when(t => t.get('a', id)).returns(id), t => t.get('a', 5)],
  'a queue': [
    (table, id) =>
      table
        .when(t => t.get(id))
        .returns(id)
        .queued(),
    t => t.get(5),
  ],
  'a link': [(table, id) => table.when(t => t.row(id).get()).returns(id), t => t.row(5).get()],
};

test.each(Object.entries(USES))(
  'a call compares no more among many arrangements, by %s',
  (_, [arrange, call]) => {
    const comparisonsAmong = (count: number) => {
      const table = mock<Table>();
      for (let id = 0; id < count; id++) arrange(table, id);
      vi.mocked(matchArguments).mockClear();
      expect(call(table.instance)).toBe(5);
      return vi.mocked(matchArguments).mock.calls.length;
    };
    expect(comparisonsAmong(20)).toBeGreaterThan(0);
    expect(comparisonsAmong(2000)).toBe(comparisonsAmong(20));
  },
);

test('an object in a selector that changes after the arrangement matches as it is at the call', () => {
  const table = mock<Table>();
  const rows = Array.from({ length: 20 }, (_, id) => ({ id }));
  rows.forEach((row, id) => table.when(t => t.get(row)).returns(id));
  expect(table.instance.get({ id: 3 })).toBe(3);
  rows[3]!.id = 99;
  expect([table.instance.get({ id: 99 }), table.instance.get({ id: 3 })]).toEqual([3, undefined]);
});
