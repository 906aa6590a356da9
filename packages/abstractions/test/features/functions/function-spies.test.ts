import { describe, expect, test } from 'vitest';
import { entries, used, withFunctions } from '../../../../../conformance-tests/src/support/call-site.ts';
import { fails, refuses, untyped } from '../../../../../conformance-tests/src/support/check.ts';
import { rates } from '../../../../../conformance-tests/src/support/rates.ts';
import {
  anyCall,
  spyOn,
  spyOnFunction,
  spyOnModule,
  times,
  UnexpectedCallError,
} from '../../support/library.ts';
import { runAtOnce, setForTest } from '../patching/support.ts';

const { rate } = rates;

const transformed = (body: () => unknown) => withFunctions(true, body);

const named = (name: string) => Object.defineProperty(() => {}, 'name', { value: name });

describe('in a message', () => {
  test.each([
    ['', 'function'],
    ['default', 'function'],
    ['_default', 'function'],
    ['default_1', 'function'],
    ['default_12', 'function'],
    ['rates_default', 'function'],
    ['default_rate', 'default_rate'],
  ])("a function that its compiler named '%s' is %s", (name, label) =>
    transformed(() => fails(() => spyOnFunction(named(name)).verify(f => f()), `Expected ${label}()`)),
  );

  test.each([
    [['default', 'quote'], 'quote'],
    [['quote', 'default'], 'quote'],
    [['price', 'quote'], 'price'],
    [['quote', 'price'], 'price'],
    [['price', 'rate'], 'rate'],
  ])('rate, exported as %j, is %s', (keys, label) =>
    transformed(() => {
      const spy = spyOnModule(Object.fromEntries(keys.map(key => [key, rate])));
      fails(() => spy.verify(m => m[keys[0]!]!('usd')), `Expected module.${label}('usd')`);
    }),
  );

  test('spyOnModule names itself when it refuses an option', () =>
    transformed(() => refuses(() => spyOnModule(rates, untyped({ props: {} })), 'spyOnModule has no use')));
});

describe('a function that needs no import', () => {
  test.each([
    ['console', 'table'],
    ['JSON', 'parse'],
    ['Object', 'keys'],
    ['Reflect', 'ownKeys'],
    ['Array', 'isArray'],
    ['Number', 'isInteger'],
    ['Promise', 'all'],
  ])('is refused as %s.%s', (owner, key) =>
    transformed(() => {
      const fn: unknown = Reflect.get(Reflect.get(globalThis, owner) as object, key);
      refuses(() => spyOnFunction(untyped(fn)), `spyOn(${owner}, '${key}')`);
    }),
  );

  test('is refused under its key, where a polyfill has another name', () =>
    transformed(() => {
      const polyfill = named('polyfill');
      setForTest(Math, 'clampTo', polyfill);
      refuses(() => spyOnFunction(polyfill), "spyOn(Math, 'clampTo')");
    }));

  test('is refused as a bound global', () =>
    transformed(() => {
      const bound = named('loadRate').bind(undefined);
      setForTest(globalThis, 'loadRate', bound);
      refuses(() => spyOnFunction(bound), "spyOn(globalThis, 'loadRate')");
    }));

  test('is refused as a method that the console inherits', () =>
    transformed(() => {
      const { warn } = console;
      setForTest(globalThis, 'console', Object.create({ [warn.name]: warn }));
      refuses(() => spyOnFunction(warn), `spyOn(console, '${warn.name}')`);
    }));

  test('is not looked for on a console that the runtime lacks', () =>
    transformed(() => {
      setForTest(globalThis, 'console', undefined);
      spyOnFunction(rate)
        .when(f => f('usd'))
        .returns(5);
      expect(used(rate)('usd')).toBe(5);
    }));
});

describe('a spy on a module', () => {
  test('has an instance that lists the exports', () =>
    transformed(() => expect(Object.keys(spyOnModule(rates).instance)).toEqual(Object.keys(rates))));

  test("gives that instance with unarranged: 'self', whatever the receiver", () =>
    transformed(() => {
      const spy = spyOnModule(rates, { unarranged: 'self' });
      expect(used(rate)('usd')).toBe(spy.instance);
    }));

  test('does not take a module that exports then for a promise', () =>
    transformed(() => {
      const steps = { then: () => 1 };
      const spy = spyOnModule(steps);
      used(steps.then)();
      spy.verify(m => m.then(), times.once);
    }));

  test('refuses a function that was exported later', () =>
    transformed(() => {
      const exported: Record<string, (currency: string) => number> = { rate };
      const spy = spyOnModule(exported);
      exported['late'] = () => 1;
      refuses(() => spy.verify(m => m['late']!('usd'), times.never), 'module.late was no function');
    }));

  test('can have its calls made again on another module, but not on its own instance', () =>
    transformed(async () => {
      const spy = spyOnModule({ rate });
      used(rate)('usd');
      await spy.verifyAgainst({ rate: () => 2 });
      await expect(spy.verifyAgainst(spy.instance)).rejects.toThrow('Call restore() first.');
    }));
});

describe('a function that is called with new', () => {
  function legacyClass() {
    function point(this: { x: number }, x: number) {
      entries.__semanticMockingUseEntry?.('shapes:point');
      this.x = x;
    }
    return point;
  }

  test('is constructed, and counted as one call', () =>
    transformed(() => {
      const point = legacyClass();
      const spy = spyOnFunction(point);
      const made = Reflect.construct(used(point), [3]) as { x: number };
      expect([made.x, made instanceof point]).toEqual([3, true]);
      spy.verify(f => anyCall(f), times.once);
    }));

  test('is real again after the restore, for code that kept it', () =>
    transformed(() => {
      const point = legacyClass();
      const spy = spyOnFunction(point, { unarranged: 'throw' });
      const kept = used(point);
      spy.restore();
      expect(Reflect.construct(kept, [3])).toEqual({ x: 3 });
      spy.verify(f => anyCall(f), times.never);
    }));
});

describe('a call past the spy', () => {
  test('is noticed while a call through it is running', () =>
    transformed(() => {
      function countDown(n: number): number {
        entries.__semanticMockingUseEntry?.('timer:countDown');
        return n === 0 ? 0 : countDown(n - 1);
      }
      const spy = spyOnFunction(countDown);
      used(countDown)(1);
      refuses(() => spy.verify(f => f(0), times.never), 'also ran past its spy');
    }));

  test('is stopped by a strict spy each time, and forgiven once its calls are cleared', () =>
    transformed(() => {
      const spy = spyOnModule(rates, { unarranged: 'throw' });
      expect(() => rate('usd')).toThrow(UnexpectedCallError);
      expect(() => rate('usd')).toThrow(UnexpectedCallError);
      spy.clearCalls(m => m.total);
      fails(() => spy.verifyAll(), 'was called past its spy');
      spy.clearCalls(m => m.rate);
      spy.verifyAll();
    }));
});

test('what a proxy calls while it is being patched is neither answered nor counted', () =>
  transformed(() => {
    const spy = spyOnFunction(rate, { unarranged: 'throw' });
    const kept = used(rate);
    const seen = new Set<number>();
    function ownKeys() {
      seen.add(used(rate)('usd')).add(kept('usd'));
      return [];
    }
    spyOn(new Proxy({}, { ownKeys }));
    expect([...seen]).toEqual([2]);
    spy.verify(f => anyCall(f), times.never);
  }));

test('isolated tests that run at once each have their own spy on a function', () =>
  transformed(() => {
    const withRate = (value: number) => async () => {
      const spy = spyOnFunction(rate);
      spy.when(f => f('usd')).returns(value);
      await Promise.resolve();
      expect(used(rate)('usd')).toBe(value);
      spy.verify(f => f('usd'), times.once);
    };
    return runAtOnce(withRate(5), withRate(6));
  }));
