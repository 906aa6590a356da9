import { describe, test } from 'vitest';
import { differs, matches } from '../../../../../conformance-tests/src/support/check.ts';
import { run } from './from-text.ts';
import {
  comparesByFields,
  comparesByFieldsAndGetters,
  comparesByGetters,
  comparesByIdentity,
} from './money.ts';

const IN_TABLE = 'constructor(c) { table.set(this, c); }';
const IN_RECORD = 'constructor(c) { table.set(this, { cents: c, centsOwed: c }); }';
const CENTS_OF = 'const centsOf = money => table.get(money);';

describe('an instance is compared through its getters', () => {
  test.each([
    ['return the entry', `${IN_TABLE} get cents() { return table.get(this); }`],
    [
      'return the record that a method reads a part of',
      `${IN_RECORD} get cents() { return table.get(this).cents; } get all() { return table.get(this); }
       owed() { return table.get(this).centsOwed; }`,
    ],
    [
      'return by an optional chain what a method reads',
      `${IN_RECORD} get cents() { return table.get(this)?.cents; } twice() { return 2 * table.get(this).cents; }`,
    ],
    [
      'return what a method reads by an optional chain',
      `${IN_RECORD} get cents() { return table.get(this).cents; } twice() { return 2 * table.get(this)?.cents; }`,
    ],
    [
      'convert what the constructor only writes',
      'constructor(c) { slots(this).cents = c; } get cents() { return Number(slots(this).cents); }',
    ],
    ['ask a function, and no method does', `${IN_TABLE} get cents() { return centsOf(this); }`],
  ])('if they %s', (_, members) => comparesByGetters(`${CENTS_OF} class Money { ${members} }`));

  test.each([
    '{return table.get(this)}',
    '{return table.get(this)??0}',
    '{ return table.get(this) || 0; }',
    '{ return table.get(this) /* in cents */; }',
  ])('if one shows what a method reads, as %s', body =>
    comparesByGetters(
      `class Money { ${IN_TABLE} get cents()${body} twice() { return 2 * table.get(this); } }`,
    ),
  );

  test('if a getter has the name of its WeakMap', () =>
    comparesByGetters(`
      const cents = new WeakMap();
      class Money { constructor(c) { cents.set(this, c); } get cents() { return cents.get(this); } }`));

  test('beside its fields, if a setter and a getter hand it to other code', () =>
    comparesByFieldsAndGetters(`
      ${CENTS_OF} const store = (money, c) => table.set(money, c);
      class Money {
        constructor(c) { this.cents = c; }
        set cents(c) { store(this, c); }
        get cents() { return centsOf(this); }
      }`));
});

describe('an instance is compared by identity', () => {
  test.each([
    [
      'a method reads another part of the record than the getter',
      `constructor(c) { table.set(this, { cents: 0, centsOwed: c }); }
       get cents() { return table.get(this).cents; } owed() { return table.get(this).centsOwed; }`,
    ],
    [
      'the getter shows the entry only at times',
      `${IN_TABLE} get cents() { if (this.isOpen) { return table.get(this) ?? 0 } } twice() { return 2 * table.get(this); }`,
    ],
    [
      'the constructor takes the record and writes more than the getter shows',
      `constructor(c) { table.set(this, {}); const all = table.get(this); all.cents = 0; all.tax = c; }
       get cents() { return table.get(this).cents; }`,
    ],
    [
      'a method hands it to other code, as its getter does',
      `${IN_TABLE} get isFree() { return isFree(this); } cents() { return centsOf(this); }`,
    ],
    [
      'a method reads another part of the record at times',
      `constructor(c) { table.set(this, { cents: 0, centsOwed: c }); }
       get cents() { return table.get(this).cents; }
       due() { const all = table.get(this); let due = all.centsOwed; if (this.isNew) due = all.cents; return due; }`,
    ],
    ['its class only ever writes the entry', `${IN_TABLE} reset(c) { table.set(this, c); }`],
    ['only a setter reads the entry', `${IN_TABLE} set price(c) { this.isDear = c > table.get(this); }`],
    ['a method reads an entry that other code writes', 'cents() { return table.get(this); }'],
    [
      'one method writes a record and another reads from it',
      'load(c) { table.set(this, { c }); } cents() { return table.get(this).c; }',
    ],
    ['that method has the name of the WeakMap', 'table() { return table.get(this); }'],
    ['a WeakSet marks it', 'lock() { instances.add(this); } isLocked() { return instances.has(this); }'],
    ['a WeakMap marks it', 'lock(why) { table.set(this, why); } isLocked() { return table.has(this); }'],
    [
      'a method writes elsewhere than the constructor',
      `constructor(c) { slots(this).cents = c; } paint(c) { styleOf(this).colour = c; }
       cents() { return slots(this).cents; }`,
    ],
    ['a method reads through another name for it', 'cents() { const self = this; return table.get(self); }'],
    [
      'the constructor sets a field, and gives one function what another gives back',
      'id = 1; constructor(c) { nothing(this, c); } cents() { return fetch(this); }',
    ],
    [
      'a method marks it once',
      'use() { if (table.has(this)) return false; table.set(this, true); return true; }',
    ],
    ['that method is minified', 'cents(){var t=this;return table.get(t)}'],
    ['that method is named like a class', 'classify() { const self = this; return table.get(self); }'],
  ])('if %s', (_, members) => comparesByIdentity(`const isFree = () => false; class Money { ${members} }`));

  test.each([
    'slots(this).cents=c',
    'const all = slots(this); all.cents = c;',
    'const s=slots(this);s.cents=c',
    'const $ = slots(this); $.cents = c;',
  ])('if a method reads what the constructor stores with %s', store =>
    comparesByIdentity(`class Money { constructor(c) { ${store} } cents() { return slots(this).cents; } }`),
  );

  test.each([
    ['setSlot', 'getSlot'],
    ['nothing', 'fetch'],
    ['writeSlot', 'readSlot'],
    ['_setSlot', '_getSlot'],
    ['helpers.setSlot', 'helpers.getSlot'],
  ])('if the constructor calls %s and a method %s', (write, read) =>
    comparesByIdentity(`
      const setSlot = nothing, writeSlot = nothing, _setSlot = nothing, helpers = { setSlot };
      class Money { constructor(c) { ${write}(this, 'cents', c); } cents() { return ${read}(this, 'cents'); } }`),
  );

  test.each([
    'stateObject',
    'state.callbacks',
    'returns',
    '_private',
    '_privateData',
    '_generator',
    'error',
    'json',
    'memory',
    'cache',
  ])('if its WeakMap is named %s', name =>
    comparesByIdentity(`
      let state = {}, stateObject, returns, _private, _privateData, _generator, error, json, memory, cache;
      ${name} = table;
      class Money { constructor(c) { ${name}.set(this, c); } cents() { return ${name}.get(this); } }`),
  );

  test.each(['motif', '_private'])('if the function that gives its record is named %s', name =>
    comparesByIdentity(`
      const ${name} = slots;
      class Money { constructor(c) { ${name}(this).cents = c; } cents() { return ${name}(this).cents; } }`),
  );
});

describe('a private method that the constructor uses', () => {
  const SET = '#set(c) { table.set(this, c); }';

  test.each([
    `constructor(c) { this.#set(c); } ${SET}`,
    `constructor(c) { this.#start(c); } #start(c) { if (c > 9) this.#start(9); else this.#set(c); } ${SET}`,
    `constructor(c) { this.#set(c); } reset(c) { this.#set(c); } ${SET}`,
    'constructor(c) { this.#set(c); } #set(c) { slots(this).cents = c; }',
  ])('stores as the constructor does: %s', members => comparesByIdentity(`class Money { ${members} }`));

  test.each(['table.get(this)', 'centsOf(this)'])('may store what a getter shows by %s', entry =>
    comparesByGetters(
      `${CENTS_OF} class Money { constructor(c) { this.#set(c); } ${SET} get cents() { return ${entry}; } }`,
    ),
  );

  test('may fill a cache', () =>
    comparesByFields(`class Money {
      constructor() { this.#label(); }
      label() { return this.#label(); }
      #label() { if (!table.has(this)) table.set(this, this.currency); return table.get(this); }
    }`));

  test('says nothing of the others', () =>
    comparesByFields(
      `class Money { constructor(c) { this.#check(c); } #check() {} note(c) { this.#set(c); } ${SET} }`,
    ));
});

describe('a WeakMap that is filled on demand', () => {
  const LABEL = 'label() { if (!table.has(this)) table.set(this, this.currency); return table.get(this); }';

  test('is no state, whatever else the class does with its instance', () =>
    comparesByFields(`class Money { ${LABEL} accept(visitor) { visitor.visit(this); } }`));

  test.each([
    ['another method can set it', `${LABEL} rename(label) { table.set(this, label); }`],
    [
      'it is filled from an argument',
      'label(make) { if (!table.has(this)) table.set(this, make()); return table.get(this); }',
    ],
    ['another method marks it with null', `${LABEL} hide() { table.set(this, null); }`],
    ['the constructor fills it', 'constructor() { if (table) table.set(this, Math.random()); }'],
    ['the method with the condition only reads it', 'label() { if (this.isOpen) return table.get(this); }'],
  ])('is state if %s', (_, members) => comparesByIdentity(`class Money { ${members} }`));
});

describe('an instance is compared by its fields alone', () => {
  test.each([
    ['a method looks one of them up', 'rate() { return rates.get(this.currency); }'],
    ['a method looks up undefined', 'rate() { return this.own ?? rates.get(undefined); }'],
    ['a method hands it to something named like a getter', 'name() { return names.getName(this); }'],
    ['the constructor adds it to a set', 'constructor() { instances.add(this); }'],
    [
      'the constructor and a method hand it to unrelated functions',
      'constructor() { nothing(this); } show() { return render(this); }',
    ],
    [
      'the constructor only reads what a function gives for it',
      `constructor() { const parent = nothing(this); this.depth = parent?.depth; }
       parent() { return nothing(this); }`,
    ],
    [
      "one method's name for it is another's parameter",
      'root() { let node = this; return node; } rank(node) { return table.get(node); }',
    ],
    [
      'one function gives it its fields, and another makes a text of them',
      'constructor(c) { nothing(this, c); } toJSON() { return serialize(this); }',
    ],
    [
      'a setting turns its table on',
      'constructor(c) { if (Money.keepsText) table.set(this, c); } text() { return table.get(this); }',
    ],
    ['a method reads it by reflection', 'field(key) { return Reflect.get(this, key); }'],
  ])('if %s', (_, members) => comparesByFields(`class Money { ${members} }`));

  test("if the constructor enters it in its caller's map", () =>
    comparesByFields('class Money { constructor(c, registry = table) { registry.set(this, c); } }'));
});

describe('a table that is filled on demand', () => {
  const pair = (method: string) =>
    run(`const table = new WeakMap();
      class Ticket { desk = 1; next() { ${method} } }
      const [used, fresh] = [new Ticket(), new Ticket()];
      used.next();
      return [used, fresh];`) as [object, object];

  test.each([
    'if (!table.has(this)) table.set(this, 0); table.set(this, table.get(this) + 1); return table.get(this);',
    'const last = table.get(this) ?? 0; if (last < 9) table.set(this, last + 1); return last;',
    'let last = table.get(this); last ??= this.desk; table.set(this, last + this.desk); return last;',
    'let isOn=(table.get(this)); if (this.desk) table.set(this, Boolean(!isOn)); return isOn;',
  ])('is state if an entry builds on the one before: %s', method => differs(...pair(method)));

  test.each([
    'if (!table.has(this)) { table.set(this, String(Math.abs(this.desk) + 1)) } return table.get(this)',
    'let label = table.get(this); if (!label) { label = this.desk + 1; table.set(this, label); } return label;',
    'let label = table.get(this); if (!label) table.set(this, label = this.label + 1); return label;',
    'const desk = table.get(this); if (!desk) table.set(this, this.desk + 1); return table.get(this);',
  ])('is a cache otherwise: %s', method => matches(...pair(method)));
});
