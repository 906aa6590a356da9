import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { fails, refuses, untyped } from '../../../../../conformance-tests/src/support/check.ts';
import { mockFunction, native, restoreAll, spyOn, times } from '../../support/library.ts';
import { defineForTest, globals, keepForLater, setForTest } from './support.ts';

afterEach(restoreAll);

function fakeTimers(...toFake: ('setTimeout' | 'performance' | 'Date')[]) {
  onTestFinished(() => void vi.useRealTimers());
  vi.useFakeTimers({ toFake });
}

describe('a spy on the whole global object', () => {
  test.each([
    ['a function', 'loadRate', 'value'],
    ['a function with a capital, such as a component', 'RateTable', 'value'],
    ['a function behind a getter', 'loadRate', 'getter'],
    ['one with Storage inside its name', 'readStorageQuota', 'getter'],
  ])('sees the calls of %s', (_what, key, form) => {
    const real = () => 'real';
    defineForTest(globalThis, key, form === 'value' ? { value: real } : { get: () => real });
    const spy = spyOn(globals);
    const result = globals[key]!();
    spy.restore();
    expect(result).toBe('real');
    spy.verify(g => g[key]!(), times.once);
  });

  test.each(['__runnerHook', Symbol('runner hook')])("leaves a runner's own %s alone", key => {
    const hook = () => 'real';
    setForTest(globalThis, key, hook);
    const spy = spyOn(globals);
    const seen = globals[key];
    spy.restore();
    expect(seen).toBe(hook);
    refuses(() => spy.verify(g => g[key]!(), times.never), 'was not patched');
  });

  test.each(['LazyClass', 'fileStorage'])('does not run the getter of %s, which may load or warn', key => {
    const get = vi.fn();
    defineForTest(globalThis, key, { get });
    spyOn(globalThis).restore();
    expect(get).not.toHaveBeenCalled();
  });
});

describe('a global', () => {
  test('that loads on first use is patched as a function, and is lazy again after the restore', () => {
    function get() {
      const value = () => 'real';
      Object.defineProperty(globalThis, 'loadRate', { value, configurable: true });
      return value;
    }
    defineForTest(globalThis, 'loadRate', { get });
    const spy = spyOn(globals, 'loadRate');
    expect(globals['loadRate']!()).toBe('real');
    spy.verify(g => g['loadRate']!(), times.once);
    spy.restore();
    expect(Object.getOwnPropertyDescriptor(globalThis, 'loadRate')?.get).toBe(get);
  });

  test('that the tested code deletes or replaces is back after the restore', () => {
    const real = () => 'real';
    setForTest(globalThis, 'loadRate', real);
    for (const change of [() => delete globals['loadRate'], () => (globals['loadRate'] = () => 'other')]) {
      const spy = spyOn(globals, 'loadRate');
      change();
      spy.restore();
      expect(globals['loadRate']).toBe(real);
    }
  });

  test("that is assigned to an object's patched member does not stay there", () => {
    const own = () => 0;
    const parser: { parseFloat(text: string): number } = { parseFloat: own };
    const spy = spyOn(parser);
    parser.parseFloat = parseFloat;
    spy.restore();
    expect(parser.parseFloat).toBe(own);
  });

  test('that is put back by hand over two spies goes to the earlier one when the later ends', () => {
    const real = keepForLater(globalThis, 'escape')!.value as typeof escape;
    const [earlier, later] = [spyOn(globalThis, 'escape'), spyOn(globalThis, 'escape')];
    earlier.when(g => g.escape('a')).returns('arranged');
    globalThis.escape = real;
    later.restore();
    expect(globalThis.escape('a')).toBe('arranged');
  });

  test('named process is not needed', () => {
    const real = { run: () => 1 };
    const before = keepForLater(globalThis, 'process')!;
    Reflect.deleteProperty(globalThis, 'process');
    try {
      spyOn(real)
        .when(r => r.run())
        .returns(2);
    } finally {
      Object.defineProperty(globalThis, 'process', before);
    }
    expect(real.run()).toBe(2);
  });
});

describe('fake timers', () => {
  test.each(['Date', 'performance'] as const)(
    'leave a spy on the real %s unable to tell that there was no call',
    name => {
      const clock: { now(): number } = globalThis[name];
      const spy = spyOn(clock, 'now');
      fakeTimers(name);
      spy.clearCalls();
      globalThis[name].now();
      refuses(() => spy.verify(c => c.now(), times.never), 'was replaced after it was patched');
      clock.now();
      spy.verify(c => c.now(), times.once);
    },
  );

  test('that outlast a spy can still be replaced by an assignment', () => {
    keepForLater(globalThis, 'setTimeout');
    const spy = spyOn(globalThis, 'setTimeout');
    fakeTimers('setTimeout');
    const [fake, other] = [globalThis.setTimeout, () => 0];
    spy.restore();
    globalThis.setTimeout = untyped(other);
    const seen = globalThis.setTimeout;
    globalThis.setTimeout = fake;
    expect(seen).toBe(other);
  });

  test('that end under two spies do not come back', () => {
    const before = keepForLater(globalThis, 'setTimeout');
    fakeTimers('setTimeout');
    spyOn(globalThis, 'setTimeout');
    spyOn(globalThis, 'setTimeout');
    vi.useRealTimers();
    restoreAll();
    expect(Object.getOwnPropertyDescriptor(globalThis, 'setTimeout')).toEqual(before);
  });
});

describe('a native stub', () => {
  function inNativeStub(body: () => unknown): unknown {
    const { instance } = mockFunction<() => unknown>();
    native(instance).mockImplementation(body);
    return instance();
  }

  test('sees a built-in global as it really is', () => {
    const [real, fake] = [Intl, untyped({})];
    spyOn(globalThis, 'Intl')
      .when(g => g.Intl)
      .returns(fake);
    expect(Intl).toBe(fake);
    expect(inNativeStub(() => Intl)).toBe(real);
  });

  test('sees the patch on a global function that is not built in', () => {
    setForTest(globalThis, 'loadRate', () => 'real');
    spyOn(globals, 'loadRate')
      .when(g => g['loadRate']!())
      .returns('arranged');
    expect(inNativeStub(() => globals['loadRate']!())).toBe('arranged');
  });

  test("sees the patches on an object's data and bound functions", () => {
    const load = () => 'real';
    const real = { level: 1, load: load.bind(undefined) };
    const spy = spyOn(real);
    spy.when(r => r.level).returns(2);
    spy.when(r => r.load()).returns('arranged');
    expect(inNativeStub(() => [real.level, real.load()])).toEqual([2, 'arranged']);
  });

  test('is seen by both of two spies on a method', () => {
    const real = { load: () => 'real' };
    const spies = [spyOn(real), spyOn(real)];
    inNativeStub(() => real.load());
    for (const spy of spies) fails(() => spy.verify(r => r.load(), times.never), 'it happened once');
  });

  test('is seen by a spy on a member that holds a double', () => {
    const real = { load: mockFunction<() => void>().instance };
    const spy = spyOn(real);
    inNativeStub(() => real.load());
    spy.verify(r => r.load(), times.once);
  });

  test('goes past both of two spies on a built-in', () => {
    const spies = [spyOn(Math, 'hypot'), spyOn(Math, 'hypot')];
    expect(inNativeStub(() => Math.hypot(3, 4))).toBe(5);
    for (const spy of spies) spy.verify(m => m.hypot(3, 4), times.never);
  });
});
