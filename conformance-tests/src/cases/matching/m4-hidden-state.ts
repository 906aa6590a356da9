import { arg, mock, mockFunction, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { check, differs, matches } from '../../support/check.ts';
import { compiledClass } from '../../support/compiled-class.ts';
import { mockStore } from '../../support/domain.ts';
import { fromText } from '../../support/from-text.ts';

class Point {
  x: number;
  constructor(x: number) {
    this.x = x;
  }
}

interface Amount {
  currency: string;
}

/** From text, so that no compiler changes it. `table` is a WeakMap, and `KEY` a symbol. */
function classWith(members: string, helpers = ''): new (cents: number) => Amount {
  const source = `const table = new WeakMap(), KEY = Symbol(); ${helpers}; return class Money { currency = 'EUR'; ${members} }`;
  return fromText(source);
}

const IN_TABLE = 'constructor(cents) { table.set(this, cents); }';
const IN_RECORD = 'constructor(cents) { table.set(this, { cents }); }';
const SLOTS = 'const slots = key => table.get(key) ?? table.set(key, {}).get(key)';

export const m4HiddenState: Case[] = rule('M4', {
  'different classes differ, though their names and fields agree'() {
    const Twin = Object.defineProperty(
      class {
        x = 1;
      },
      'name',
      { value: 'Point' },
    );
    matches(new Point(1), new Point(1));
    differs(new Point(1), new Point(2));
    differs(new Point(1), { x: 1 });
    differs({ x: 1 }, new Point(1));
    differs(new Point(1), new Twin(), 'of another class with the same name');
    differs(new Point(1), new (class Pixel extends Point {})(1));
    differs([], new (class Stack extends Array {})());
    differs(new Error('a'), new (class Failure extends Error {})('a'));
    differs(new Date(0), new (class Deadline extends Date {})(0));
  },
  'an object without a prototype is plain'() {
    matches({ a: 1 }, Object.assign(Object.create(null), { a: 1 }));
    matches({ a: 1 }, Object.assign(Object.create(Object.create(null) as object), { a: 1 }));
    differs({ a: 1 }, Object.assign(Object.create({ inherited: 2 }), { a: 1 }));
  },
  'what cannot be seen to be equal compares by identity'() {
    class Secret {
      readonly #value = 1;
      reveal(): number {
        return this.#value;
      }
    }
    class Money extends Secret {
      currency = 'EUR';
    }
    class Refusal extends Error {
      readonly #code = 1;
      code(): number {
        return this.#code;
      }
    }
    const makers = [
      () => () => 1,
      () => new Refusal('same'),
      () => new Secret(),
      () => new Money(),
      () => Object.create(Point.prototype) as unknown,
      () => Promise.resolve(1),
      () => Object.assign(new WeakMap(), { a: 1 }),
      () => Object.create(Map.prototype) as unknown,
      () => mockStore().instance,
      () => mockStore({ props: { title: 'a' } }).instance,
      () => mockStore().instance.find,
      () => mockFunction().instance,
      () => mock(Point, { props: { x: 1 } }).instance,
    ];
    for (const make of makers) {
      const value = make();
      matches([value], [value]);
      differs(make(), value, 'compared by identity');
    }
    differs({}, mockStore().instance);
  },
  "a user's class with a built-in's name is an ordinary class"() {
    const { Set: Tennis } = {
      Set: class {
        games = 6;
      },
    };
    matches(new Tennis(), new Tennis());
    differs(new Tennis(), Object.assign(new Tennis(), { games: 7 }));
  },
  'a revoked proxy can be passed and printed'() {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    differs({}, proxy, '[unreadable object]');
    const spy = mockFunction();
    spy.instance(proxy);
    check(spy.calls()[0]!.args[0] === proxy, 'the proxy is recorded');
  },
  'state outside the fields is compared through the getters that show it'() {
    for (const Money of [
      classWith(`${IN_TABLE} get cents() { return table.get(this); }`),
      classWith(
        `${IN_TABLE} get cents() { return table.get(this) ?? 0; } twice() { return 2 * table.get(this); }`,
      ),
      classWith(`${IN_RECORD} get cents() { const { cents } = table.get(this); return cents; }`),
      classWith(
        `${IN_RECORD} get cents() { return unwrap(table.get(this)); }`,
        'const unwrap = r => r.cents',
      ),
      classWith('constructor(c) { slots(this).cents = c; } get cents() { return slots(this).cents; }', SLOTS),
      classWith(
        'constructor(c) { start(this, c); } get cents() { return look(this); }',
        'const start = (k, v) => table.set(k, v), look = k => table.get(k)',
      ),
      classWith(
        'key = {}; constructor(c) { table.set(this.key, c); } get cents() { return table.get(this.key); }',
      ),
      classWith("constructor(value) { Object.defineProperty(this, 'cents', { value }); }"),
      classWith("constructor(c) { Object.defineProperty(this, 'cents', { get: () => c }); }"),
    ]) {
      matches(new Money(1), new Money(1));
      differs(new Money(1), new Money(2), 'at cents: expected 1, got 2');
    }
    class Failure extends Error {}
    const failure = (value: number): Error => Object.defineProperty(new Failure('a'), 'code', { value });
    matches(failure(1), failure(1));
    differs(failure(1), failure(2), 'at code');
    const Keyed = classWith('constructor(value) { Object.defineProperty(this, KEY, { value }); }');
    matches(new Keyed(1), new Keyed(1));
    differs(new Keyed(1), new Keyed(2), 'expected 1, got 2');
  },
  'state that only methods reach is compared by identity'() {
    for (const Money of [
      classWith(`${IN_TABLE} cents() { return table.get(this); }`),
      classWith(
        `${IN_TABLE} get isFree() { return table.get(this) === 0; } cents() { return table.get(this); }`,
      ),
      classWith(`${IN_TABLE} #look() { return table.get(this); } cents() { return this.#look(); }`),
      classWith(`${IN_TABLE} cents() { const self = this; return table.get(self); }`),
      classWith('constructor(c) { slots(this).cents = c; } cents() { return slots(this).cents; }', SLOTS),
      classWith(`${IN_TABLE} cents() { return centsOf(this); }`, 'const centsOf = money => table.get(money)'),
      classWith(`${IN_TABLE} static centsOf(money) { return table.get(money); }`),
      classWith(
        'constructor(c) { const s = slots(this); s.cents = c; } cents() { return slots(this).cents; }',
        SLOTS,
      ),
      classWith(
        'constructor(c) { Object.assign(slots(this), { c }); } cents() { return slots(this).c; }',
        SLOTS,
      ),
      classWith(
        'constructor(c){s(this,t,c)}cents(){return g(this,t)}',
        'const t=table,s=(k,m,v)=>m.set(k,v),g=(k,m)=>m.get(k)',
      ),
      classWith('items() { if (!table.has(this)) table.set(this, []); return table.get(this); }'),
      classWith('#run = () => 1; cents() { return this.#run(); }'),
      classWith('#größe = 1; static of(money) { return money.#größe; }'),
      classWith("text() { return `'${this.#cents /* ' */}`; } pattern = /'/; #cents = 1;"),
    ])
      differs(new Money(1), new Money(2), 'it has private state, so it is compared by identity');
  },
  'comments, texts, statics and caches are no hidden state'() {
    for (const members of [
      '// this.#text\n',
      '/* #text; */ show() { /* this.#text */ }',
      `show() { return 'this.#text' + "#text = " + \`this.#text \${1} #text;\`; }`,
      'show() { return /this.#text/.test("a"); }',
      '// __privateGet(this, _text), table.get(this)\n',
      'static #made = 0; constructor() { Money.#made++; }',
      '#helper() {} show() { return this.#helper.bind(this); }',
      'get label() { if (!table.has(this)) table.set(this, this.currency); return table.get(this); }',
      'accept(visitor) { return visitor.visit(this); }',
      'at(path) { return lodash.get(this, path); } isIn(set) { return set.has(this) || seen.has(this); }',
      'load(repository) { return repository.get(this) ?? this.repository.get(this); }',
      'read(path) { return getIn(this, path); } write(path) { return setIn(this, path, 1); }',
      'constructor() { if (false) idCache.set(this, 1); } id() { return idCache.get(this); }',
      'constructor() { Object.defineProperty(this, "show", { value: this.show.bind(this) }); } show() {}',
      'constructor(c) { Object.defineProperty(this, KEY, { value: { owner: this, id: Math.random() } }); }',
    ]) {
      const Money = classWith(members);
      matches(new Money(1), new Money(1));
      differs(new Money(1), Object.assign(new Money(1), { currency: 'USD' }), 'at currency');
    }
  },
  'a getter that throws, keeps changing or makes another instance does not keep equal values apart'() {
    const Money = classWith(
      `${IN_TABLE} get cents() { return table.get(this); } get broken() { throw new Error('no'); }
        get tick() { return ++ticks; } get negated() { return new Money(-this.cents); } get halves() { return [new Money(this.cents / 2)]; }`,
      'let ticks = 0',
    );
    matches(new Money(1), new Money(1));
    differs(new Money(1), new Money(2), 'at cents');
  },
  'a proxy that answers to any name is a mock, and compares by identity'() {
    const anything = (): object => new Proxy({}, { get: () => () => undefined });
    const dependency = anything();
    matches({ dependency }, { dependency });
    differs(anything(), dependency, 'it answers to any name');
    differs({}, dependency, 'it answers to any name');
    differs(arg.like({ dependency: anything() }), { dependency });
    matches({ a: 1 }, new Proxy({ a: 1 }, {}));
    matches({}, new Proxy({}, {}));
  },
  'private fields are noticed when a compiler has rewritten them, and private methods are no state'() {
    for (const member of [
      '#amount; read() { return this.#amount; }',
      'read() { return __classPrivateFieldGet(this, _amount, "f"); }',
      'read() { return __privateGet(this, _amount); }',
      'read() { return _classPrivateFieldGet(_amount, this); }',
      'read() { return _class_private_field_get(this, _amount); }',
    ]) {
      const Compiled = compiledClass(member);
      differs(new Compiled(), new Compiled(), 'compared by identity');
    }
    for (const member of [
      '#helper() {} read() { return this.#helper(); }',
      'read() { return __classPrivateFieldGet(this, _instances, "m", _helper).call(this); }',
      'colour() { return "#fff"; }',
    ]) {
      const Compiled = compiledClass(member);
      matches(new Compiled(), new Compiled());
    }
  },
  'neither a coverage counter nor the name of a WeakMap hides state'() {
    for (const Money of [
      classWith(
        `constructor(c) { const own = (cov_1a().s[0]++, slots(this)); cov_1a().s[1]++; own.cents = c; }
        cents() { return slots(this).cents; }`,
        `${SLOTS}, cov_1a = () => ({ s: [] })`,
      ),
      ...['notes', 'memos', 'cache'].map(name =>
        classWith(
          `constructor(c) { ${name}.set(this, c); } cents() { return ${name}.get(this); }`,
          `const ${name} = table`,
        ),
      ),
    ])
      differs(new Money(100), new Money(999), 'compared by identity');
  },
  'a static private field is no state when a compiler has rewritten it'() {
    for (const read of [
      '__classPrivateFieldGet(_a, _a, "f", _Money_PATTERN)',
      '__privateGet(_Money, _PATTERN)',
      '_class_static_private_field_spec_get(Money, Money, _PATTERN)',
    ]) {
      const Money = classWith(`isValid() { return ${read}.test(this.currency); }`);
      matches(new Money(1), new Money(1));
    }
  },
  'a getter that only reads is run at the call when a compiler has rewritten it'() {
    const items = '__classPrivateFieldGet(this, table, "f")';
    for (const body of [
      `return [...${items}];`,
      `return __spreadArray([], ${items}, true);`,
      `var _a, _b; return (_b = (_a = ${items}) === null || _a === void 0 ? void 0 : _a.slice()) !== null && _b !== void 0 ? _b : [];`,
    ]) {
      const Cart = classWith(
        `constructor() { table.set(this, []); } add(item) { ${items}.push(item); } get items() { ${body} }`,
        'const __classPrivateFieldGet = (key, map) => map.get(key), __spreadArray = (to, from) => to.concat(from)',
      );
      const cart = new Cart(0) as Amount & { items: string[]; add(item: string): void };
      const save = mockFunction<(saved: typeof cart) => void>();
      save.instance(cart);
      cart.add('book');
      save.verify(f => f(arg.like({ items: [] })), times.once);
      save.verify(f => f(arg.like({ items: ['book'] })), times.never);
    }
  },
  "a fake clock's Date equals a real one"() {
    const dateNamed = (name: string): DateConstructor =>
      Object.defineProperty(class extends Date {}, 'name', { value: name }) as DateConstructor;
    for (const name of ['ClockDate', 'MockDate', 'Date']) matches(new Date(5), new (dateNamed(name))(5));
    for (const name of ['DueDate', 'DateOnly']) differs(new Date(5), new (dateNamed(name))(5));
    differs(new Date(5), new (dateNamed('ClockDate'))(6));
  },
});
