import { arg, mockFunction, MockUsageError, type Adapter } from '@semantic-mocking/abstractions';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { engines } from './engines.ts';
import { settings, UNTIMED } from './property-settings.ts';
import { releasing } from './release.ts';

/** Where a class keeps one value: its declaration, how its constructor sets it, and the expression that holds it. */
const STORES = {
  field: (n: string) => ({ declare: '', start: `this._${n} = start.${n}`, place: `this._${n}` }),
  private: (n: string) => ({ declare: `#${n};`, start: `this.#${n} = start.${n}`, place: `this.#${n}` }),
  weakMap: (n: string) => ({
    declare: '',
    start: `${n}Table.set(this, { v: start.${n} })`,
    place: `${n}Table.get(this).v`,
  }),
  symbol: (n: string) => ({ declare: '', start: `this[${n}Key] = start.${n}`, place: `this[${n}Key]` }),
  nonEnumerable: (n: string) => ({
    declare: '',
    start: `Object.defineProperty(this, '_${n}', { value: start.${n}, writable: true })`,
    place: `this._${n}`,
  }),
  closure: (n: string) => ({
    declare: '',
    start: `const box = { v: start.${n} }; this._${n} = () => box`,
    place: `this._${n}().v`,
  }),
};

const slot = fc.record({
  store: fc.constantFrom(...(Object.keys(STORES) as (keyof typeof STORES)[])),
  shownBy: fc.constantFrom('getter', 'method'),
  /** Whether the value is a list, which changes in place. */
  isList: fc.boolean(),
  /** In the expected instance, in the one that is passed, and in that one after the call. */
  values: fc.tuple(fc.nat(1), fc.nat(1), fc.nat(1)),
});
type Slot = typeof slot extends fc.Arbitrary<infer Value> ? Value : never;

const scenarios = fc.record({
  base: fc.array(slot, { maxLength: 2 }),
  own: fc.array(slot, { minLength: 1, maxLength: 2 }),
  hasCurrency: fc.boolean(),
  wrap: fc.constantFrom('alone', 'record', 'set', 'besideRows'),
});

const rows = Array.from({ length: 600 }, (_, id) => ({ id, name: 'row' }));
const WRAPS = {
  alone: (value: unknown) => value,
  record: (value: unknown) => ({ lines: [value] }),
  set: (value: unknown) => new Set([value]),
  besideRows: (value: unknown) => ({ rows, value }),
};

function membersOf(slots: [string, Slot][], start: string) {
  const parts = slots.map(([name, { store, shownBy, isList }]) => {
    const { declare, start: set, place } = STORES[store](name);
    const write = `change_${name}(v) { ${place}${isList ? '[0]' : ''} = v; }`;
    return {
      set,
      code: `${declare} ${shownBy === 'getter' ? 'get ' : ''}${name}() { return ${place}; } ${write}`,
    };
  });
  return `${parts.map(({ code }) => code).join('\n')} constructor(start) { ${start} ${parts.map(({ set }) => `{ ${set}; }`).join(' ')} }`;
}

function classOf(base: [string, Slot][], own: [string, Slot][], hasCurrency: boolean) {
  const helpers = [...base, ...own].map(
    ([name]) => `const ${name}Table = new WeakMap(), ${name}Key = Symbol();`,
  );
  const source = `${helpers.join('\n')}
    class Base { ${membersOf(base, hasCurrency ? "this.currency = 'EUR';" : '')} }
    return class Value extends Base { ${membersOf(own, 'super(start);')} }`;
  // oxlint-disable-next-line typescript/no-implied-eval
  return new Function(source)() as new (start: object) => Record<string, Function>;
}

function run(scenario: typeof scenarios extends fc.Arbitrary<infer Value> ? Value : never, adapter: Adapter) {
  const slots = [...scenario.base, ...scenario.own].map((each, index): [string, Slot] => [`s${index}`, each]);
  const Value = classOf(
    slots.slice(0, scenario.base.length),
    slots.slice(scenario.base.length),
    scenario.hasCurrency,
  );
  const stateAt = (moment: 0 | 1, among = slots) =>
    Object.fromEntries(
      among.map(([name, { values, isList }]) => [name, isList ? [values[moment]] : values[moment]]),
    );
  const isAlike = (among: typeof slots) => among.every(([, { values }]) => values[0] === values[1]);
  const wrap = WRAPS[scenario.wrap];

  const save = mockFunction({ adapter });
  const passed = new Value(stateAt(1));
  save.instance(wrap(passed));
  for (const [name, { values }] of slots) passed[`change_${name}`]!(values[2]);
  const outcomeFor = (expected: unknown) => {
    try {
      return save.calls(f => f(wrap(expected))).length === 1 ? 'matches' : 'differs';
    } catch (error) {
      if (error instanceof MockUsageError) return 'refused';
      throw error;
    }
  };

  const whole = outcomeFor(new Value(stateAt(0)));
  if (!isAlike(slots)) expect(whole).not.toBe('matches');
  // Never matching would be easy. What can be seen to be equal must match.
  const isVisible = ([, { store, shownBy }]: [string, Slot]) =>
    store !== 'private' && store !== 'closure' && (store !== 'weakMap' || shownBy === 'getter');
  if (isAlike(slots) && scenario.hasCurrency && slots.every(isVisible)) expect(whole).toBe('matches');

  // Nothing shows what a closure held at the call, so its getter is read when it is compared.
  const shown = slots.filter(([, { shownBy, store }]) => shownBy === 'getter' && store !== 'closure');
  const byGetters = outcomeFor(arg.like(stateAt(0, shown)));
  expect(byGetters).toBe(isAlike(shown) ? 'matches' : 'differs');
}

test.each(engines)(
  'instances that a public observation tells apart never match, on $adapter.name',
  UNTIMED,
  ({ adapter }) =>
    fc.assert(
      fc.asyncProperty(scenarios, scenario => releasing(adapter, released => run(scenario, released))),
      settings(300),
    ),
);
