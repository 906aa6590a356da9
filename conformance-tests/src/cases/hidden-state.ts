import { addEquality, arg, mock, mockFunction, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { differs, equal, fails, matches, refuses, same, untyped } from '../support/check.ts';

interface Amount {
  currency: string;
}

/** From text, so that no compiler changes it. `table` is a WeakMap, and `KEY` a symbol. */
function classWith(members: string, helpers = ''): new (cents: number) => Amount {
  const source = `const table = new WeakMap(), KEY = Symbol(); ${helpers}; return class Money { currency = 'EUR'; ${members} }`;
  // oxlint-disable-next-line typescript/no-implied-eval
  return (new Function(source) as () => new (cents: number) => Amount)();
}

const IN_TABLE = 'constructor(cents) { table.set(this, cents); }';
const IN_RECORD = 'constructor(cents) { table.set(this, { cents }); }';
const SLOTS = 'const slots = key => table.get(key) ?? table.set(key, {}).get(key)';

class Price {
  readonly #cents: number;
  constructor(cents: number) {
    this.#cents = cents;
  }
  equals(other: Price): boolean {
    return this.#cents === other.#cents;
  }
}

function withEquality<T>(
  type: new (...args: never) => T,
  isEqual: (a: T, b: T) => boolean,
  body: () => void,
): void {
  const remove = addEquality(type, isEqual);
  try {
    body();
  } finally {
    remove();
  }
}

export const hiddenStateCases: Case[] = [
  ...rule('M4', {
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
        classWith(
          'constructor(c) { slots(this).cents = c; } get cents() { return slots(this).cents; }',
          SLOTS,
        ),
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
        classWith(
          `${IN_TABLE} cents() { return centsOf(this); }`,
          'const centsOf = money => table.get(money)',
        ),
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
  }),
  ...rule('M7', {
    'an added equality decides at any depth, until it is removed'() {
      const nest = (price: Price): object => ({ lines: [new Map([['a', new Set([price])]])] });
      withEquality(
        Price,
        (a, b) => a.equals(b),
        () => {
          matches(new Price(1), new Price(1));
          matches(nest(new Price(1)), nest(new Price(1)));
          matches(arg.like({ price: new Price(1) }), { price: new Price(1), more: 1 });
          matches(arg.contains(new Price(1)), [new Price(2), new Price(1)]);
          differs(
            { price: new Price(1) },
            { price: new Price(2) },
            'by the equality that was added for Price',
          );
          for (const other of [{}, undefined, mock(Price).instance]) differs(new Price(1), other);
        },
      );
      differs(new Price(1), new Price(1), 'compared by identity');
    },
    'an equals method is never used unasked'() {
      class Entity {
        id = 1;
        name = 'Ada';
        equals(other: Entity): boolean {
          return this.id === other.id;
        }
      }
      const renamed = Object.assign(new Entity(), { name: 'Bo' });
      differs(new Entity(), renamed, 'at name');
      withEquality(
        Entity,
        (a, b) => a.equals(b),
        () => matches(new Entity(), renamed),
      );
    },
    'the nearest class wins, then the latest equality, over the built-in ones too'() {
      class Discount extends Price {}
      withEquality(
        Discount,
        () => false,
        () =>
          withEquality(
            Price,
            () => true,
            () => {
              matches(new Price(1), new Discount(2));
              differs(new Discount(1), new Discount(1), 'added for Discount');
              withEquality(
                Price,
                () => false,
                () => differs(new Price(1), new Price(1)),
              );
              matches(new Price(1), new Price(2));
            },
          ),
      );
      const isSameYear = (a: Date, b: Date): boolean => a.getUTCFullYear() === b.getUTCFullYear();
      withEquality(Date, isSameYear, () => matches(new Date(1), new Date(2)));
    },
    'it sees an instance as it was at the call, or refuses if hidden state has changed'() {
      class Counter {
        count = 1;
      }
      class Vault {
        #gold = 1;
        get gold(): number {
          return this.#gold;
        }
        add(): this {
          this.#gold++;
          return this;
        }
      }
      const save = mockFunction({ name: 'save' });
      const [counter, vault] = [new Counter(), new Vault()];
      save.instance(counter);
      save.instance(vault);
      counter.count++;
      withEquality(
        Counter,
        (a, b) => a.count === b.count,
        () => {
          save.verify(f => f(new Counter()), times.once);
          save.verify(f => f(Object.assign(new Counter(), { count: 2 })), times.never);
        },
      );
      withEquality(
        Vault,
        (a, b) => a.gold === b.gold,
        () => {
          save.verify(f => f(new Vault()), times.once);
          vault.add();
          refuses(() => save.verify(f => f(new Vault().add())), 'its Vault has changed since the call');
        },
      );
    },
    'it tells links apart, and joins them'() {
      const shop = mock<{ offer(price: Price): { take(): void } }>({ unarranged: 'deep' });
      withEquality(
        Price,
        (a, b) => a.equals(b),
        () => {
          const [one, again, two] = [1, 1, 2].map(cents => shop.instance.offer(new Price(cents)));
          equal([one === again, one === two], [true, false]);
          one!.take();
          shop.verify(s => s.offer(new Price(1)).take(), times.once);
          fails(() => shop.verify(s => s.offer(new Price(2)).take()));
        },
      );
    },
    'misuse is refused, and removing twice removes no other'() {
      for (const type of ['Price', () => 1, Object])
        refuses(() => addEquality(untyped(type), () => true), 'needs a class');
      refuses(() => addEquality(Price, untyped(undefined)), 'second argument needs a function');
      refuses(
        () =>
          addEquality(
            Price,
            untyped(async () => Promise.resolve(true)),
          ),
        'async equality',
      );
      const spy = mockFunction();
      spy.instance(new Price(1));
      const verifyNever = (): void => spy.verify(f => f(new Price(1)), times.never);
      withEquality(
        Price,
        untyped(() => Promise.resolve(false)),
        () => refuses(verifyNever, 'An equality returned a promise'),
      );
      withEquality(
        Price,
        untyped((a: Price, b: Price) => {
          a.equals(b);
        }),
        () => refuses(verifyNever, 'An equality has no return'),
      );
      const always = (): boolean => true;
      withEquality(Price, always, () => {
        const remove = addEquality(Price, always);
        remove();
        remove();
        same(spy.calls(f => f(new Price(2))).length, 1);
      });
    },
  }),
  ...rule('M3', {
    'events compare by what they say, and forms by their entries'() {
      const saved = (detail: unknown, type = 'saved'): Event => new CustomEvent(type, { detail });
      matches(saved({ id: 1 }), saved({ id: 1 }));
      differs(saved(1), saved(2), 'at detail: expected 1, got 2');
      differs(saved(1), saved(1, 'deleted'), "at type: expected 'saved', got 'deleted'");
      differs(new Event('a'), new Event('a', { bubbles: true }), 'at bubbles');
      const form = (...values: string[]): FormData => {
        const data = new FormData();
        for (const value of values) data.append('tag', value);
        return data;
      };
      matches(form('a', 'b'), form('a', 'b'));
      matches(arg.contains(['tag', 'b']), form('a', 'b'));
      differs(form('a', 'b'), form('b', 'a'), "got FormData { 'tag' => 'b', 'tag' => 'a' }");
    },
  }),
];
