import { arg, mock, mockFunction, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { check, differs, matches, same, untyped } from '../support/check.ts';
import { mockStore } from '../support/domain.ts';
import { node } from '../support/runtime.ts';

class Point {
  x: number;
  constructor(x: number) {
    this.x = x;
  }
}

function ring(...names: string[]): object {
  const links = names.map((name): { name: string; next?: object } => ({ name }));
  links.forEach((link, index) => (link.next = links[(index + 1) % links.length]!));
  return links[0]!;
}

/** Source that makes a value, and source that makes a different one of its kind. */
const BUILT_INS: [() => unknown, () => unknown][] = [
  [() => new Date(5), () => new Date(6)],
  [() => new Date(NaN), () => new Date(0)],
  [() => /a/g, () => /a/i],
  [() => /a/, () => /b/],
  [() => new Map([[{ k: 1 }, [1]]]), () => new Map([[{ k: 1 }, [2]]])],
  [() => new Map([['a', undefined]]), () => new Map([['b', undefined]])],
  [() => new Set([1, { a: 1 }]), () => new Set([1, { a: 2 }])],
  [() => new Set([1]), () => new Set([1, 2])],
  [() => new Uint8Array([1, 2]), () => new Uint8Array([1, 3])],
  [() => new Uint8Array([1]), () => new Int8Array([1])],
  [() => new Float64Array([NaN]), () => new Float64Array([0])],
  [() => new BigInt64Array([1n]), () => new BigInt64Array([2n])],
  [() => new Uint8Array([1, 2]).buffer, () => new Uint8Array([1, 3]).buffer],
  [
    () => new DataView(new Uint8Array([1, 2]).buffer, 1),
    () => new DataView(new Uint8Array([1, 2]).buffer, 0, 1),
  ],
  [() => Object(1) as unknown, () => Object(2) as unknown],
  [() => Object(1) as unknown, () => 1],
  [() => Object('a') as unknown, () => Object('b') as unknown],
  [() => Object(true) as unknown, () => Object(false) as unknown],
  [() => Object(1n) as unknown, () => Object(2n) as unknown],
  [() => Object(Symbol.for('a')) as unknown, () => Object(Symbol.for('b')) as unknown],
  [() => 1n, () => 1],
  [() => Symbol.for('a'), () => Symbol('a')],
  [() => new Error('a'), () => new Error('b')],
  [() => new TypeError('a'), () => new RangeError('a')],
  [() => new Error('a', { cause: { code: 1 } }), () => new Error('a', { cause: { code: 2 } })],
  [() => new Error('a'), () => new Error('a', { cause: 1 })],
  [() => new AggregateError([new Error('a')]), () => new AggregateError([new Error('b')])],
  [() => [{ a: [1] }], () => [{ a: [2] }]],
];

export const matchingCases: Case[] = [
  ...rule('M1', {
    'arguments compare by structure'() {
      matches({ a: 1, b: { c: [1, 2] } }, { b: { c: [1, 2] }, a: 1 });
      differs({ a: 1, b: { c: [1, 2] } }, { b: { c: [1, 3] }, a: 1 }, 'at b.c[1]: expected 2, got 3');
      differs({ a: 1 }, { a: 1, b: 2 }, 'at b: expected undefined, got 2');
      differs({ a: 1, b: 2 }, { a: 1 }, 'at b: expected 2, got undefined');
      differs([1, 2], [2, 1]);
      differs([1], { 0: 1 });
      differs({}, null);
      differs({}, 'text');
      differs('1', 1);
      differs(null, undefined);
    },
    'symbol keys and the fields of containers count, and hidden fields do not'() {
      const key = Symbol('key');
      matches({ [key]: 1 }, { [key]: 1 });
      differs({ [key]: 1 }, { [key]: 2 }, 'at [Symbol(key)]');
      for (const make of [() => [1], () => new Map(), () => new Date(0)]) {
        matches(Object.assign(make(), { total: 1 }), Object.assign(make(), { total: 1 }));
        differs(Object.assign(make(), { total: 1 }), Object.assign(make(), { total: 2 }), 'at total');
      }
      matches({ a: 1 }, Object.defineProperty({ a: 1 }, 'hidden', { value: 2 }));
    },
    'matchers work inside objects, arrays, Maps and Sets'() {
      const positive = (): number => arg.is(n => n > 0, 'positive');
      const shape = (n: number): object => ({
        list: [n],
        map: new Map([['k', { n }]]),
        keys: new Map([[n, 'v']]),
        set: new Set([n]),
      });
      matches(shape(positive()), shape(1));
      for (const [key, value] of Object.entries(shape(-1)))
        differs(shape(positive()), { ...shape(1), [key]: value }, `at ${key}`);
    },
    'a Set pairs its entries off one to one'() {
      const small = (): number => arg.is(n => n < 3);
      matches(new Set([arg.any(), 1]), new Set([1, 2]));
      matches(new Set([arg.any(), small(), arg.oneOf(1)]), new Set([1, 2, 9]));
      differs(new Set([small(), small()]), new Set([1, 9]));
      differs(new Set([{ a: 1 }, { a: 1 }]), new Set([{ a: 1 }, { a: 2 }]));
      differs(new Set([1, 2]), new Set([1, 3]));
      matches(new Set([{ a: 1 }, { a: 2 }, { a: 3 }]), new Set([{ a: 3 }, { a: 1 }, { a: 2 }]));
      matches(
        new Map([
          ['a', 1],
          ['b', 2],
        ]),
        new Map([
          ['b', 2],
          ['a', 1],
        ]),
      );
      differs(
        new Map([
          ['a', 1],
          ['b', 2],
        ]),
        new Map([
          ['b', 1],
          ['a', 2],
        ]),
      );
    },
    'an object with asymmetricMatch is a matcher'() {
      const even = { asymmetricMatch: (n: number) => n % 2 === 0 };
      matches({ n: [even] }, { n: [2] });
      differs({ n: [even] }, { n: [3] }, 'expected asymmetricMatch(), got 3');
      differs({ ...even, toAsymmetricMatcher: () => 'Even' }, 1, 'expected Even, got 1');
      differs({ ...even, sample: [2], toString: () => 'Even' }, 1, 'expected Even([2]), got 1');
      matches({ asymmetricMatch: 'data' }, { asymmetricMatch: 'data' });
      const inner = arg.like<typeof even>(untyped({ id: 1 }));
      const outer = { asymmetricMatch: (value: number) => inner.asymmetricMatch(value) };
      matches(outer, { id: 1, more: 2 });
      differs(outer, { id: 2 });
    },
  }),
  ...rule('M2', {
    'a trailing undefined equals an omitted argument, and no other does'() {
      const store = mockStore();
      store.when(s => s.log(1)).returns('short');
      store.when(s => s.log(2, undefined)).returns('long');
      same(store.instance.log(1, undefined, undefined), 'short');
      same(store.instance.log(2), 'long');
      for (const args of [[1, null], [1, undefined, 3], [undefined, 1], []])
        same(store.instance.log(...args), undefined);
      store.verify(s => s.log(1, undefined), times.once);
      store.verify(s => s.log(2, arg.any()), times.once);
    },
    'an undefined property equals a missing one, but an undefined element counts'() {
      matches({ a: 1, b: undefined }, { a: 1 });
      matches({ a: { b: 1 } }, { c: undefined, a: { b: 1, d: undefined } });
      differs({ a: null }, {});
      differs({}, { a: null });
      differs([1], [1, undefined]);
      matches([undefined, 1], Object.assign([], { 1: 1 }));
    },
  }),
  ...rule('M3', {
    'NaN equals itself, and 0 equals -0'() {
      matches(NaN, NaN);
      matches(0, -0);
      matches({ a: [NaN, -0] }, { a: [NaN, 0] });
      differs(NaN, 0);
      differs(0, NaN);
    },
    'built-ins compare by content'() {
      for (const [make, makeOther] of BUILT_INS) {
        matches(make(), make());
        differs(make(), makeOther());
        differs(makeOther(), make());
      }
    },
    "the web's values compare by content"() {
      const makers = [
        (text: string) => new URL(`https://example.test/${text}`),
        (text: string) => new URLSearchParams({ q: text }),
        (text: string) => new Headers({ accept: text }),
        (text: string) => new DOMException('stopped', text),
      ];
      for (const make of makers) {
        matches(make('a'), make('a'));
        differs(make('a'), make('b'));
      }
    },
    'errors compare by name and own fields, and not by stack'() {
      const make = (fields: object): Error => Object.assign(new Error('a'), fields);
      matches(make({ code: 1, stack: 'here' }), make({ code: 1, stack: 'there' }));
      differs(make({ code: 1 }), make({ code: 2 }), 'at code');
      differs(make({ name: 'A' }), make({ name: 'B' }), 'at name');
      differs(new Error('a'), { name: 'Error', message: 'a' });
    },
    'cycles and shared branches are fine'() {
      matches(ring('a', 'b'), ring('a', 'b'));
      matches(ring('a'), ring('a', 'a'));
      differs(ring('a', 'b', 'c', 'd'), ring('a', 'b', 'c', 'e'), 'at next.next.next.name');
      const diamond = (leaf: number): object =>
        Array.from({ length: 60 }).reduce<object>(below => [below, below], [leaf]);
      matches(diamond(1), diamond(1));
      differs(diamond(1), diamond(2));
    },
    'a pair that differed in one trial differs in the next'() {
      const [wanted, found] = [{ a: { b: 1 } }, { a: { b: 2 } }];
      differs([[arg.oneOf(wanted, wanted)]], [[found]]);
      const wider = { a: { b: 1, c: 2 } };
      differs([[arg.like(wanted), wanted]], [[wider, wider]]);
    },
  }),
  ...rule(
    'M3',
    {
      'the realm that made a value does not matter'() {
        const foreign = (make: () => unknown): unknown =>
          node('vm').runInNewContext(`(${make.toString()})()`);
        for (const [make, makeOther] of BUILT_INS) {
          matches(make(), foreign(make));
          matches(foreign(make), make());
          differs(make(), foreign(makeOther));
        }
        matches(
          arg.instanceOf(Error),
          foreign(() => new TypeError('a')),
        );
        matches(
          arg.instanceOf(Object),
          foreign(() => ({})),
        );
        matches(
          arg.instanceOf(Function),
          foreign(() => () => 1),
        );
        differs(
          arg.instanceOf(RangeError),
          foreign(() => new TypeError('a')),
        );
      },
      'a Buffer compares by its bytes, and is no plain Uint8Array'() {
        matches(Buffer.from('ab'), Buffer.from('ab'));
        differs(Buffer.from('ab'), Buffer.from('ac'), 'expected 98, got 99');
        differs(Buffer.from([1]), new Uint8Array([1]));
      },
    },
    "Node's modules",
  ),
  ...rule('M4', {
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
  }),
];
