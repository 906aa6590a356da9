import { describe, expect, onTestFinished, test } from 'vitest';
import { differs, matches, refuses } from '../../../../../conformance-tests/src/support/check.ts';
import { addEquality, arg, mockFunction, times } from '../../support/library.ts';

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

const nested = (levels: number, innermost: unknown): unknown =>
  range(levels).reduce<unknown>(inner => ({ inner }), innermost);

describe('objects', () => {
  test('with as many fields differ if one has another name', () => {
    differs({ id: 1, width: 2 }, { id: 1, height: 2 }, 'at width: expected 2, got undefined');
  });

  test('are compared round a cycle that holds a matcher with several options', () => {
    const ring = (state: unknown): object => {
      const node = { state, next: {} };
      node.next = node;
      return node;
    };
    matches(ring(arg.oneOf('open', 'closed')), ring('closed'));
    differs(ring(arg.oneOf('open', 'closed')), ring('lost'), 'at state');
  });

  test('side by side do not count as nested', () => {
    const rows = (): object[] => range(600).map(() => ({}));
    matches(rows(), rows());
  });

  test('are compared 1,000 levels below the argument, and refused past that', () => {
    const save = mockFunction();
    save.instance(nested(1000, {}));
    save.verify(f => f(nested(1000, {})));
    save.clearCalls();
    save.instance(nested(1001, {}));
    refuses(() => save.verify(f => f(nested(1001, {}))), 'The limit is 1,000 levels.');
  });
});

describe("a predicate's error is not blamed on the nesting of the argument", () => {
  test('if it overflows the stack itself', () => {
    const endless = (): number => endless() + 1;
    expect(() => matches({ n: arg.is(endless) }, { n: 1 })).toThrow(RangeError);
  });

  test('if it is thrown deep inside', () => {
    const isJson = arg.is((text: string) => JSON.parse(text));
    expect(() => matches(nested(150, isJson), nested(150, '{'))).toThrow(SyntaxError);
  });
});

describe('a Set', () => {
  test('can hold undefined', () => {
    matches(new Set([undefined, 1]), new Set([1, undefined]));
    differs(new Set([undefined]), new Set([1]));
  });

  test('of primitives is paired off in any order, whatever its size', () => {
    const save = mockFunction();
    save.instance(new Set(range(1500)));
    save.verify(f => f(new Set(range(1500).toReversed())));
  });
});

describe('arg.like', () => {
  test('finds a length and items only in a list', () => {
    matches(arg.like({ length: 1, 0: 'tea' }), ['tea']);
    differs(arg.like({ length: 0 }), {}, 'at length');
    differs(arg.like({ 0: 'tea' }), new Set(['tea']), 'at [0]');
  });

  test("reads what a list's class provides, under any kind of name", () => {
    class Podium extends Array<string> {
      get '1st'() {
        return this[0];
      }
      get place2() {
        return this[1];
      }
    }
    const podium = Podium.of('Ada', 'Bo');
    matches(arg.like({ '1st': 'Ada', place2: 'Bo', [Symbol.iterator]: arg.ofType('function') }), podium);
    differs(arg.like({ place2: 'Ada' }), podium, "at place2: expected 'Ada', got 'Bo'");
  });

  test('sees any item of a list as it was', () => {
    const save = mockFunction();
    const ids = range(12);
    save.instance(ids);
    ids.fill(0);
    save.verify(f => f(arg.like({ 11: 11 })), times.once);
    save.verify(f => f(arg.like({ 11: 0 })), times.never);
  });

  test("takes some of the fields inside a function's properties", () => {
    const handler = Object.assign(() => {}, { route: { method: 'GET', path: '/' } });
    matches(arg.like({ route: { path: '/' } }), handler);
    differs(arg.like({ route: { path: '/a' } }), handler, 'at route.path');
  });
});

describe('data that has changed and was not kept', () => {
  test("includes a field named length, which is not a list's", () => {
    const save = mockFunction();
    const samples = { ...Object.fromEntries(range(1100).entries()), length: 1100 };
    save.instance(samples);
    samples.length = 0;
    refuses(() => save.verify(f => f(arg.like({ length: 1100 })), times.never), 'cannot be told');
  });

  test('does not matter to arg.contains if another element surely matches', () => {
    const save = mockFunction();
    const [changed, intact] = [range(1100), range(1100)];
    save.instance('both', [changed, intact]);
    save.instance('one', [changed]);
    changed[1099] = -1;
    save.verify(f => f('both', arg.contains(range(1100))), times.once);
    refuses(() => save.verify(f => f('one', arg.contains(range(1100)))), 'cannot be told');
  });
});

describe('an added equality', () => {
  class Entity {
    id: number;
    name: string;
    constructor(id: number, name: string) {
      this.id = id;
      this.name = name;
    }
  }
  const compareById = (): void => onTestFinished(addEquality(Entity, (a, b) => a.id === b.id));

  test('decides for two instances of one subclass', () => {
    class User extends Entity {}
    compareById();
    matches(new User(1, 'Ada'), new User(1, 'Bo'));
    differs(new User(1, 'Ada'), new User(2, 'Ada'));
  });

  test('is named in a failure, even where the two values look different', () => {
    compareById();
    differs(new Entity(1, 'Ada'), new Entity(2, 'Ada'), '(by the equality that was added for Entity)');
  });

  test('is not asked about a proxy that was revoked after the call', () => {
    compareById();
    const save = mockFunction();
    const { proxy, revoke } = Proxy.revocable({ id: 1 }, {});
    save.instance(proxy);
    revoke();
    save.verify(f => f(new Entity(1, 'Ada')), times.never);
  });
});

describe('a matcher', () => {
  test('arg.passed without a value takes any', () => {
    matches(arg.passed(), 1);
  });

  test('arg.omitted inside an object wants the field to be absent', () => {
    matches({ id: 1, password: arg.omitted() }, { id: 1 });
    differs({ id: 1, password: arg.omitted() }, { id: 1, password: 'secret' }, 'at password');
  });

  test.each([null, undefined])("arg.instanceOf does not hand %s to the class's own check", nothing => {
    class Duck {
      static [Symbol.hasInstance](value: object): boolean {
        return 'quack' in value;
      }
    }
    matches(arg.instanceOf(Duck), { quack: true });
    differs(arg.instanceOf(Duck), nothing);
  });

  test('arg.is takes an arrow function whose expression ends in a brace', () => {
    const isPositive = arg.is((n: number) => n > 0 && { n });
    matches(isPositive, 1);
    differs(isPositive, 0);
  });
});

test.each<[string, (rows: { id: number }[]) => unknown[]]>([
  ['matchers written as plain objects', () => [8, 9].map(id => ({ id, asymmetricMatch: () => true }))],
  ['the very objects, changed since the call', rows => rows.map(row => Object.assign(row, { id: 9 }))],
])('the rows of a Set pair off with %s, whatever their fields hold', (_what, expectedFor) => {
  const [save, rows] = [mockFunction(), [{ id: 1 }, { id: 2 }]];
  save.instance(new Set(rows));
  const expected = new Set(expectedFor(rows).toReversed());
  save.verify(f => f(expected), 1);
});
