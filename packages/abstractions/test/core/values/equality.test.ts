import { runInNewContext, runInThisContext } from 'node:vm';
import { describe, expect, onTestFinished, test } from 'vitest';
import { differs, matches } from '../../../../../conformance-tests/src/support/check.ts';
import { arg, mock, mockFunction, times } from '../../support/library.ts';

type Class = new (...args: unknown[]) => object;

/** A class with this very name and source, which no compiler has touched. */
const classFrom = (source: string): Class => runInThisContext(`(() => { ${source} })()`) as Class;

const hiding = <T extends object>(target: T, key: PropertyKey, value: unknown): T =>
  Object.defineProperty(target, key, { value });

class Order {
  status = 'draft';
}

class HttpError extends Error {}

describe('a field that is not enumerable', () => {
  test.each<[string, string, () => object]>([
    ['version', 'an instance', () => new Order()],
    ['line', 'an instance', () => new Order()],
    ['_id', 'an instance', () => new Order()],
    ['status_code', 'an error of your own class', () => new HttpError('Failed.')],
    ['deadline', 'an error of your own class', () => new HttpError('Failed.')],
    ['lineItems', 'an error of your own class', () => new HttpError('Failed.')],
    ['version', 'an event', () => new Event('saved')],
  ])('counts as %s on %s', (key, _what, make) => {
    matches(hiding(make(), key, 1), hiding(make(), key, 1));
    differs(hiding(make(), key, 1), hiding(make(), key, 2), `at ${key}: expected 1, got 2`);
  });

  test.each([
    'line',
    'column',
    'originalLine',
    'originalColumn',
    'lineNumber',
    'columnNumber',
    'sourceURL',
    'fileName',
    '_internals',
    Symbol('trace'),
  ])('does not count on an error as %s, where runtimes and libraries keep their notes', key => {
    matches(hiding(new HttpError('Failed.'), key, 1), hiding(new HttpError('Failed.'), key, 2));
  });

  test('does not count on a plain object, an array or a built-in error', () => {
    for (const make of [() => ({ id: 1 }), () => [1], () => new TypeError('Failed.')])
      matches(hiding(make(), 'seen', 1), hiding(make(), 'seen', 2));
  });

  test("does not count as a cookie's creationIndex", () => {
    matches(hiding(new Order(), 'creationIndex', 1), hiding(new Order(), 'creationIndex', 2));
  });

  test('counts if it holds a function', () => {
    const withCallback = (callback: () => void) => hiding(new Order(), 'onPaid', callback);
    const [first, second] = [() => {}, () => {}];
    matches(withCallback(first), withCallback(first));
    differs(withCallback(first), withCallback(second), 'at onPaid');
  });

  test('counts if it holds an object', () => {
    const withMeta = (version: number) => hiding(new Order(), 'meta', { version });
    matches(withMeta(1), withMeta(1));
    differs(withMeta(1), withMeta(2), 'at meta.version');
  });

  test('does not count if it holds bookkeeping that points back at the instance', () => {
    const tracked = (id: number): Order => {
      const order = new Order();
      return hiding(order, 'tracker', { id, target: order });
    };
    matches(tracked(1), tracked(2));
  });
});

test.each(['name', 'message', 'cause'])('a field called %s counts on an event', key => {
  const event = (value: string) => Object.assign(new Event('failed'), { [key]: value });
  matches(event('a'), event('a'));
  differs(event('a'), event('b'), `at ${key}`);
});

describe('your own class is not taken for a built-in one', () => {
  function expectComparedByFields(Type: Class, key: string): void {
    const make = (value: number) => Object.assign(new Type(), { [key]: value });
    matches(make(1), make(1));
    differs(make(1), make(2), `f(${Type.name} { ${key}: 2 })`, `at ${key}: expected 1, got 2`);
  }

  test.each([
    ['called Date', 'return class Date {}'],
    ['called FormData', 'return class FormData {}'],
    ['called Window', 'return class Window {}'],
    ['called Node, with a nodeType', 'return class Node { get nodeType() { return 1; } }'],
    ['tagged with its name', "class Money {} Money.prototype[Symbol.toStringTag] = 'Money'; return Money"],
  ])('if it is %s', (_what, source) => {
    expectComparedByFields(classFrom(source), 'size');
  });

  test('if it is a global', () => {
    const Money = classFrom('return class Money {}');
    Reflect.set(globalThis, 'Money', Money);
    onTestFinished(() => void Reflect.deleteProperty(globalThis, 'Money'));
    expectComparedByFields(Money, 'cents');
  });

  test('if it shares one method with the commands of the AWS SDK', () => {
    expectComparedByFields(classFrom('return class Route { resolveMiddleware() {} }'), 'schema');
  });

  test('if it extends Event, so another of the same name is another class', () => {
    const [First, Second] = [1, 2].map(() => classFrom('return class Saved extends Event {}'));
    matches(new First!('saved'), new First!('saved'));
    differs(new First!('saved'), new Second!('saved'), 'of another class with the same name');
  });
});

test('a subclass of a built-in whose state nothing shows compares by identity', () => {
  const Cache = classFrom('return class Cache extends WeakMap { limit = 10; }');
  differs(new Cache([[Cache, 1]]), new Cache([[Cache, 2]]), 'compared by identity');
});

test('a subclass of Map also compares by the getters that show its hidden state', () => {
  const Cache = classFrom(`
    const limits = new WeakMap();
    return class Cache extends Map {
      constructor(limit) { super([['a', 1]]); limits.set(this, limit); }
      get limit() { return limits.get(this); }
    }`);
  matches(new Cache(1), new Cache(1));
  differs(new Cache(1), new Cache(2), 'at limit: expected 1, got 2');
});

test("an own field takes the place of the class's getter", () => {
  const Box = classFrom(`
    const sizes = new WeakMap();
    return class Box {
      constructor(size) { sizes.set(this, size); }
      get size() { return sizes.get(this); }
    }`);
  const box = Object.defineProperty(new Box(1), 'size', { value: 2, enumerable: true });
  differs(new Box(1), box, 'f(Box { size: 2 })');
});

test('a plain object of another realm is an instance of Object', () => {
  matches(arg.instanceOf(Object), runInNewContext('({ id: 1 })'));
});

test('0 and -0 lead a deep mock to the same child', () => {
  const grid = mock<{ row(offset: number): object }>({ unarranged: 'deep' }).instance;
  expect([-0, 1].map(offset => grid.row(offset) === grid.row(0))).toEqual([true, false]);
});

describe('a proxy', () => {
  test('that lists a key which it does not have compares by its other fields', () => {
    const proxy = new Proxy({ id: 1 }, { ownKeys: () => ['id', 'virtual'] });
    matches({ id: 1 }, proxy);
    differs({ id: 2 }, proxy, 'at id');
  });

  test('that runs out of stack does not pass for a value that differs', () => {
    const ownKeys = (): string[] => [...ownKeys()];
    const save = mockFunction();
    save.instance({ inner: { id: 1 } });
    const inner = new Proxy({ id: 1 }, { ownKeys });
    expect(() => save.verify(f => f({ inner }), times.never)).toThrow(RangeError);
  });
});

describe('the link of a chain compares as the data under it, with what is arranged in place', () => {
  function linkOver(data: object): object {
    const app = mock<{ data: { status: string } }>({ props: { data: data as { status: string } } });
    app.when(a => a.data.status).returns('paid');
    return app.instance.data;
  }
  const describeOrder = (): string => 'an order';

  test.each<[string, () => object]>([
    ['an instance', () => new Order()],
    ['an object with a method', () => ({ describe: describeOrder })],
    ['an object with the keys of a list', () => ({ 0: 'a', length: 1 })],
    ['a list of more than ten', () => Array.from({ length: 12 }, (_, index) => index)],
    ['a list with fields', () => Object.assign(['a'], { top10: true, '1st': 'a', lengthInCm: 3 })],
  ])('for %s', (_what, make) => {
    const withStatus = (status: string): object => Object.assign(make(), { status });
    matches(withStatus('paid'), linkOver(withStatus('draft')));
    differs(withStatus('draft'), linkOver(withStatus('draft')), "at status: expected 'draft', got 'paid'");
  });
});
