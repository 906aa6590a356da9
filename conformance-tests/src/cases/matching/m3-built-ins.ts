import { arg } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { differs, matches } from '../../support/check.ts';
import { node } from '../../support/runtime.ts';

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

export const m3BuiltIns: Case[] = [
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
];
