import { runInNewContext } from 'node:vm';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { intercepted, withTransform } from '../../../../../conformance-tests/src/support/call-site.ts';
import { fails, refuses, untyped } from '../../../../../conformance-tests/src/support/check.ts';
import { leavesAsItWas } from '../../../../../conformance-tests/src/support/descriptors.ts';
import { allInstances, nextInstance, restoreAll, spyOn, times } from '../../support/library.ts';

afterEach(restoreAll);

class Sensor {
  read(): number {
    return 1;
  }
}

describe('naming members', () => {
  test('a symbol names a method', () => {
    const key = Symbol('read');
    const real = { [key]: () => 1 };
    spyOn(real, key)
      .when(r => r[key]())
      .returns(2);
    expect(real[key]()).toBe(2);
  });

  test('a number names an item', () => {
    const steps = [() => 1, () => 1];
    const spy = spyOn(steps, 0);
    spy.when(s => s[0]!()).returns(2);
    expect([steps[0]!(), steps[1]!()]).toEqual([2, 1]);
  });

  test('a list with anything else in it is refused', () => {
    refuses(() => spyOn(new Sensor(), untyped(['read', null])), "but got ['read', null]");
  });

  test.each<[string, (options: never) => unknown]>([
    ['allInstances', options => allInstances(Sensor, options)],
    ['nextInstance', options => nextInstance(Sensor, options)],
  ])('%s names itself when it refuses an option', (name, make) => {
    refuses(() => make(untyped({ strict: true })), `${name} has no option 'strict'`);
  });

  test('a class without a name still has a label', () => {
    const type = runInNewContext('(class { static make() {} read() {} })') as typeof Sensor & {
      make(): void;
    };
    fails(() => spyOn(type).verify(t => t.make()), 'Expected function.make()');
    fails(() => allInstances(type).verify(s => s.read()), 'Expected mock.read()');
  });
});

describe('a spy on a whole object', () => {
  test.each(['__hook', Symbol('hook')])('sees the calls of %s', key => {
    const real: Record<PropertyKey, () => void> = { [key]() {} };
    const spy = spyOn(real);
    real[key]!();
    spy.verify(r => r[key]!(), times.once);
  });

  test.each([
    ['constructor', '(function account() {}).prototype'],
    ['prototype', 'Function'],
    ['__proto__', 'Object.prototype'],
    ['arguments', 'Function.prototype'],
    ['caller', 'Function.prototype'],
  ])("leaves the language's own %s of %s alone", (key, source) => {
    const real = runInNewContext(source) as object;
    const before = Object.getOwnPropertyDescriptor(real, key)!;
    spyOn(real);
    const after = Object.getOwnPropertyDescriptor(real, key)!;
    expect(after.get ?? after.value).toBe(before.get ?? before.value);
  });

  test('takes a getter that gives a function for a property, and does not run it', () => {
    const get = vi.fn(() => () => {});
    const real = Object.defineProperty({ handler() {} }, 'handler', { get });
    const spy = spyOn(real);
    expect(get).not.toHaveBeenCalled();
    real.handler();
    spy.verify(r => r.handler, times.once);
  });

  test('runs no getter of a frozen object that it refuses', () => {
    const get = vi.fn();
    const heir = Object.create(Object.defineProperty({}, 'size', { get, configurable: true })) as object;
    refuses(() => spyOn(Object.freeze(heir)), 'its object is frozen');
    expect(get).not.toHaveBeenCalled();
  });

  test('patches the own methods of a sealed object', () => {
    const real = Object.seal({ run: () => 1 });
    leavesAsItWas([real], () => {
      const spy = spyOn(real);
      spy.when(r => r.run()).returns(2);
      expect(real.run()).toBe(2);
      spy.restore();
    });
  });

  test('leaves a method that every object has assignable once it is arranged', () => {
    const real = {};
    spyOn(real)
      .when(r => r.valueOf())
      .returns(1);
    expect(Reflect.set(real, 'valueOf', () => 2)).toBe(true);
  });

  test('takes writes of a getter that has a starting value', () => {
    const real: { size: number } = Object.defineProperty({ size: 0 }, 'size', { get: () => 1 });
    const spy = spyOn(real, { props: { size: 2 }, unarranged: 'ignore' });
    expect(real.size).toBe(2);
    real.size = 3;
    expect(real.size).toBe(3);
    spy.verify(r => (r.size = 3), times.once);
  });

  test('can have its getter arranged under a later spy', () => {
    const real = Object.defineProperty({ size: 0 }, 'size', { get: () => 1 });
    const earlier = spyOn(real);
    spyOn(real);
    earlier.when(r => r.size).returns(2);
    expect(real.size).toBe(2);
  });

  test('says that a member which the object lacks was not patched', () => {
    const real: { size?: number } = {};
    refuses(() => spyOn(real).verify(r => r.size, times.never), 'object.size was not patched');
  });

  test('can have its calls made again on another object while it is on', async () => {
    const real = new Sensor();
    const spy = spyOn(real);
    real.read();
    await spy.verifyAgainst(new Sensor());
    await expect(spy.verifyAgainst(real)).rejects.toThrow('Call restore() first.');
  });
});

describe('instances of a class', () => {
  function withHandler() {
    class Button {
      declare onClick: () => string;
    }
    Button.prototype.onClick = untyped(null);
    return Button;
  }

  test('data on the prototype cannot be verified before it is arranged', () => {
    const buttons = allInstances(withHandler());
    refuses(() => buttons.verify(b => b.onClick, times.never), 'onClick was not patched');
  });

  test('one that is given a handler of its own keeps it, and the others get the arranged one', () => {
    const Button = withHandler();
    allInstances(Button)
      .when(b => b.onClick())
      .returns('arranged');
    const button = new Button();
    button.onClick = () => 'own';
    expect([button.onClick(), new Button().onClick()]).toEqual(['own', 'arranged']);
  });

  test('a new of another class is left as it is while nextInstance waits', () =>
    withTransform(true, () => {
      nextInstance(Sensor);
      expect(intercepted(Map)).toBe(Map);
    }));

  test('a new that a proxy runs while it is being patched does not take the next instance', () =>
    withTransform(true, () => {
      const next = nextInstance(Sensor);
      spyOn(new Proxy({}, { ownKeys: () => Object.keys(new (intercepted(Sensor))()) }));
      expect(new (intercepted(Sensor))()).toBe(next.instance);
    }));
});

describe('a misused arrangement', () => {
  test('is refused each time, and leaves the property real', () => {
    const real = { size: 1 };
    const spy = spyOn(real);
    leavesAsItWas([real], () => {
      const arrangement = spy.when(r => r.size);
      refuses(() => arrangement.times(0), 'times(0)');
      refuses(() => arrangement.times(0), 'times(0)');
    });
  });

  test('is refused after the restore too', () => {
    const spy = spyOn({ size: 1 });
    const arrangement = spy.when(r => r.size);
    spy.restore();
    refuses(() => arrangement.times(0), 'times(0)');
  });
});

describe('the restore', () => {
  test("gives back another tool's mock that is still on", () => {
    const real = { run: () => 1 };
    const other = vi.spyOn(real, 'run');
    spyOn(real).restore();
    expect(real.run).toBe(other);
  });

  test("does not bring back another tool's mock that ended under two spies", () => {
    const run = () => 1;
    const real = { run };
    const other = vi.spyOn(real, 'run');
    spyOn(real);
    spyOn(real);
    other.mockRestore();
    restoreAll();
    expect(real.run).toBe(run);
  });

  test('of the earlier of two spies leaves what was put over both', () => {
    const [real, other] = [{ run: () => 1 }, () => 2];
    const earlier = spyOn(real);
    spyOn(real);
    real.run = other;
    earlier.restore();
    expect(real.run).toBe(other);
  });

  test('takes away what was assigned over an inherited method', () => {
    const sensor = new Sensor();
    const spy = spyOn(sensor);
    sensor.read = () => 2;
    spy.restore();
    expect(Object.hasOwn(sensor, 'read')).toBe(false);
  });

  test('puts back an accessor that was redefined, and does not run its setter', () => {
    const set = vi.fn();
    const real = Object.defineProperty({ size: 0 }, 'size', { get: () => 1, set });
    const spy = spyOn(real);
    Object.defineProperty(real, 'size', { value: 2 });
    spy.restore();
    expect(real.size).toBe(1);
    expect(set).not.toHaveBeenCalled();
  });

  test('does not make a member that was replaced verifiable', () => {
    const real = { load: () => 1, save: () => 1 };
    const spy = spyOn(real);
    real.save = () => 2;
    real.save();
    spy.restore();
    refuses(() => spy.verify(r => r.save(), times.never), 'object.save was replaced after it was patched');
    spy.verify(r => r.load(), times.never);
  });

  test('ends an added member in a copy of the object too', () => {
    const real: { size?: number } = {};
    const spy = spyOn(real, { props: { size: 1 } });
    const copy: typeof real = Object.defineProperties({}, Object.getOwnPropertyDescriptors(real));
    spy.restore();
    expect(copy.size).toBeUndefined();
    expect(() => (copy.size = 2)).not.toThrow();
  });
});
