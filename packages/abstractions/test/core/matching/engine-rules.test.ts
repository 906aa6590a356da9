import sinon from 'sinon';
import { describe, test } from 'vitest';
import { differs, matches } from '../../../../../conformance-tests/src/support/check.ts';
import { arg, mock } from '../../support/library.ts';

interface Link {
  id: number;
  next?: Link;
}

/** A link that follows itself. */
function loop(id: number): Link {
  const link: Link = { id };
  link.next = link;
  return link;
}

const withoutPrototype = (fields: object): object => Object.assign(Object.create(null) as object, fields);

describe.each(['deepEqual', 'equivalent'] as const)('arg.%s', name => {
  const equalTo = (value: unknown): unknown => arg[name](value);

  test.each<[string, (n: number) => unknown]>([
    ['a URL', n => new URL(`https://shop.test/${n}`)],
    ['a boxed number', n => Object(n)],
    ['a boxed string', n => Object(String(n))],
    ['a boxed boolean', n => Object(n > 1)],
    ['a boxed bigint', n => Object(BigInt(n))],
    ['a typed array', n => Uint8Array.of(0, n)],
    ['a DataView', n => new DataView(Uint8Array.of(0, n).buffer, 1)],
    ['a Set', n => new Set([0, n])],
    ['an object without a prototype', n => withoutPrototype({ n })],
    [
      'an object over one without a prototype',
      n => Object.assign(Object.create(withoutPrototype({})), { n }),
    ],
  ])('compares %s by its content', (_, make) => {
    matches(equalTo(make(1)), make(1));
    differs(equalTo(make(1)), make(2));
  });

  test.each<[string, () => object]>([
    ['a promise', () => Promise.resolve(1)],
    ['a WeakMap', () => new WeakMap()],
    ['a WeakSet', () => new WeakSet()],
    ['a WeakRef', () => new WeakRef(Math)],
    ['a function', () => () => 1],
    ['a double', () => mock<object>().instance],
  ])('compares %s by identity', (_, make) => {
    const value = make();
    matches(equalTo({ value }), { value });
    differs(equalTo({ value }), { value: make() });
  });

  test('never takes a double for an empty object', () => {
    differs(equalTo({}), mock<object>().instance);
    differs(equalTo(mock<object>().instance), {});
  });

  test('tells a boxed value from its primitive, and a Buffer from a Uint8Array', () => {
    differs(equalTo(Object(1)), 1);
    differs(equalTo(Buffer.of(1)), Uint8Array.of(1));
  });

  test('takes an object without a prototype for a plain one', () => {
    matches(equalTo({ page: 1 }), withoutPrototype({ page: 1 }));
  });

  test('minds the order of an array, but not that of a Map', () => {
    differs(equalTo([1, 2]), [2, 1]);
    matches(equalTo(new Map(Object.entries({ a: 1, b: 2 }))), new Map(Object.entries({ b: 2, a: 1 })));
  });

  test('lets each element of a Set serve once', () => {
    differs(equalTo(new Set([{ id: 1 }, { id: 1 }])), new Set([{ id: 1 }, { id: 2 }]));
  });

  test('tells errors of the web apart', () => {
    differs(equalTo(new DOMException('Stop.', 'AbortError')), new DOMException('Late.', 'TimeoutError'));
  });
});

test.each(['deepEqual', 'equivalent', 'partial'] as const)(
  'arg.%s follows a cycle on either side until the two differ',
  name => {
    const equalTo = (value: unknown): unknown => arg[name](value);
    matches(equalTo(loop(1)), loop(1));
    differs(equalTo(loop(1)), { id: 1, next: loop(2) });
    differs(equalTo({ id: 1, next: loop(2) }), loop(1));
  },
);

describe('arg.deepEqual', () => {
  test.each([() => new Error('Gone.'), () => new DOMException('Gone.')])('wants the very error', make => {
    const error = make();
    matches(arg.deepEqual(error), error);
    differs(arg.deepEqual(error), make());
  });

  test('minds the named fields of an array, as sinon does', () => {
    differs(arg.deepEqual(['tea']), /tea/.exec('green tea'));
    matches(arg.deepEqual(/tea/.exec('green tea')), /tea/.exec('green tea'));
  });

  test('minds only the symbol keys of the expected object', () => {
    const key = Symbol('key');
    matches(arg.deepEqual({ id: 1 }), { id: 1, [key]: 1 });
    differs(arg.deepEqual({ id: 1, [key]: 1 }), { id: 1, [key]: 2 });
  });

  test('minds inherited fields that are enumerable', () => {
    const over = (defaults: object): object => Object.assign(Object.create(defaults) as object, { id: 1 });
    matches(arg.deepEqual(over({ page: 1 })), over({ page: 1 }));
    differs(arg.deepEqual(over({ page: 1 })), over({ page: 2 }));
    differs(arg.deepEqual({ id: 1 }), over({ page: 1 }));
  });

  test("asks sinon's matchers", () => {
    matches(arg.deepEqual({ id: sinon.match.number }), { id: 1 });
    differs(arg.deepEqual({ id: sinon.match.number }), { id: '1' });
  });
});

describe('arg.equivalent', () => {
  test.each<[string, () => Error, () => Error]>([
    ['name', () => new TypeError('Bad.'), () => new RangeError('Bad.')],
    ['message', () => new Error('Bad.'), () => new Error('Worse.')],
    ['inner errors', () => new AggregateError([1], 'Bad.'), () => new AggregateError([2], 'Bad.')],
    [
      'name, on the web',
      () => new DOMException('', 'AbortError'),
      () => new DOMException('', 'TimeoutError'),
    ],
  ])('compares errors by their %s', (_, make, makeOther) => {
    matches(arg.equivalent(make()), make());
    differs(arg.equivalent(make()), makeOther());
  });

  test('minds a cause only if the expected error has one', () => {
    matches(arg.equivalent(new Error('Bad.')), new Error('Bad.', { cause: 'disk' }));
    differs(arg.equivalent(new Error('Bad.', { cause: 'disk' })), new Error('Bad.'));
  });

  test('minds the fields of an array, as Jest and Vitest do', () => {
    const page = (total: number | undefined): number[] => Object.assign([1], { total });
    matches(arg.equivalent(page(5)), page(5));
    matches(arg.equivalent([1]), page(undefined));
    differs(arg.equivalent(page(5)), page(6));
    differs(arg.equivalent(page(5)), [1]);
    differs(arg.equivalent([1]), page(5));
  });

  test('does not take a plain object for an iterable', () => {
    class Digits {
      *[Symbol.iterator]() {
        yield 1;
      }
    }
    matches(arg.equivalent(new Digits()), new Digits());
    differs(arg.equivalent(new Digits()), {});
  });
});

describe('arg.partial', () => {
  test.each<[string, unknown, unknown[], unknown[]]>([
    ['a number', 0, [0, '0', false], [1, '1', null, undefined, Symbol('zero')]],
    ['a pattern', /1/, ['12', '21'], ['2', 1, null]],
    ['a predicate', (value: unknown) => value === 2, [2], [1, undefined]],
    ['no field', {}, [{ a: 1 }, 'text'], [null, undefined]],
    ['several fields', { a: 1, b: 2 }, [{ a: 1, b: 2, c: 3 }], [{ a: 1, b: 3 }, { b: 2 }]],
    ['inner fields', { at: { x: 1 } }, [{ at: { x: 1, y: 2 } }], [{ at: { x: 2 } }, {}]],
    ['an array', { rows: [{ a: 1 }] }, [{ rows: [{ a: 1 }] }], [{ rows: [{ a: 1, b: undefined }] }]],
  ])('takes %s as sinon.match does', (_, part, accepted, rejected) => {
    for (const value of accepted) matches(arg.partial(part), value);
    for (const value of rejected) differs(arg.partial(part), value);
  });

  test('takes the very object, even if a field of it keeps changing', () => {
    let ticks = 0;
    const clock = {
      get now() {
        return ++ticks;
      },
    };
    matches(arg.partial({ clock }), { clock, zone: 'UTC' });
  });
});
