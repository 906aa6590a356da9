import { inspect } from 'node:util';
import { afterEach, describe, expect, test } from 'vitest';
import { anyCall, restoreAll, spyOn, times } from '../../support/library.ts';

afterEach(restoreAll);

/** What the tested code finds in the place of `real`, under a spy that ignores its calls. */
function patch<Fn extends object>(real: Fn) {
  const holder = { member: real };
  const spy = spyOn(holder, 'member', { unarranged: 'ignore' });
  return { patched: holder.member, restore: () => spy.restore() };
}

function withProperty<Value>(descriptor: PropertyDescriptor) {
  return Object.defineProperty(() => {}, 'extra', descriptor) as { (): void; extra: Value };
}

const extraOf = (fn: object) => Object.getOwnPropertyDescriptor(fn, 'extra');

function isConstructor(fn: Function): boolean {
  try {
    Reflect.construct(Object, [], fn);
    return true;
  } catch {
    return false;
  }
}

class Point {
  x: number;

  constructor(x: number) {
    this.x = x;
  }
}

describe('a patched function', () => {
  test.each<[string, Function]>([
    ['an arrow function', () => {}],
    ['a built-in method', Math.max],
    ['a plain function', function () {}],
    ['a class', Point],
    ['a bound class', Point.bind(undefined)],
    ['Proxy, which has no prototype', Proxy],
  ])('is a constructor only if the real one is: %s', (_what, real) => {
    expect(isConstructor(patch(real).patched)).toBe(isConstructor(real));
  });

  test('is printed under the name of the real one', () => {
    expect(inspect(patch(Math.max).patched)).toContain('max');
  });

  test('that was kept constructs the real class after the restore, and records nothing', () => {
    const shapes = { Point };
    const spy = spyOn(shapes, 'Point', { unarranged: 'throw' });
    const Kept = shapes.Point;
    spy.restore();
    expect(new Kept(3)).toStrictEqual(new Point(3));
    spy.verify(s => anyCall(s.Point), times.never);
  });

  test('can be frozen though the real one has no length', () => {
    const real = () => {};
    Reflect.deleteProperty(real, 'length');
    expect(Reflect.ownKeys(Object.freeze(patch(real).patched))).toEqual(['name']);
  });
});

describe('a property of a patched function', () => {
  test('is deleted from the real one', () => {
    const real = withProperty({ value: 1, configurable: true });
    expect(Reflect.deleteProperty(patch(real).patched, 'extra')).toBe(true);
    expect('extra' in real).toBe(false);
  });

  test('is defined on the real one', () => {
    const [real, value] = [() => {}, () => {}];
    Object.defineProperty(patch(real).patched, 'extra', { value });
    expect(extraOf(real)?.value).toBe(value);
  });

  test('cannot be defined if the real one is frozen', () => {
    const { patched } = patch(Object.freeze(() => {}));
    expect(Reflect.defineProperty(patched, 'extra', { value: 1 })).toBe(false);
  });

  test.each([true, false])('that is a getter stays live, with configurable: %s', configurable => {
    let count = 0;
    const { patched } = patch(withProperty<number>({ get: () => count, configurable, enumerable: true }));
    const copy = Object.defineProperty({ extra: -1 }, 'extra', extraOf(patched)!);
    count++;
    expect([patched.extra, copy.extra, { ...patched }]).toEqual([1, 1, { extra: 1 }]);
  });

  test.each([true, false])('that has only a setter can be listed, with configurable: %s', configurable => {
    const real = withProperty({ set() {}, configurable, enumerable: true });
    const { patched } = patch(real);
    expect(Object.entries(patched)).toEqual([['extra', undefined]]);
    expect(extraOf(patched)).toEqual(extraOf(real));
  });

  test('that cannot be deleted can still be written, and then made read-only', () => {
    const real = withProperty<number>({ value: 1, writable: true, enumerable: true });
    const { patched } = patch(real);
    expect({ ...patched }).toEqual({ extra: 1 });
    patched.extra = 2;
    expect(patched.extra).toBe(2);
    Object.defineProperty(patched, 'extra', { writable: false });
    expect([extraOf(patched), extraOf(real)]).toMatchObject([
      { value: 2, writable: false },
      { value: 2, writable: false },
    ]);
  });

  test('that is a fixed function follows the mock, and runs the real code after the restore', () => {
    const { patched, restore } = patch(withProperty<() => string>({ value: () => 'real' }));
    const listed = extraOf(patched)!.value as () => string;
    expect([listed(), patched.extra()]).toEqual([undefined, undefined]);
    restore();
    expect([listed(), patched.extra()]).toEqual(['real', 'real']);
  });

  test('that is an ordinary function is the real one again after the restore', () => {
    const value = () => 'real';
    const { patched, restore } = patch(withProperty({ value, configurable: true }));
    expect((extraOf(patched)!.value as typeof value)()).toBeUndefined();
    restore();
    expect(extraOf(patched)!.value).toBe(value);
  });
});
