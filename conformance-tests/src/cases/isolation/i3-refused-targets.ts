import { allInstances, restoreAll, spyOn, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal, refuses, same, untyped } from '../../support/check.ts';
import { Clock } from '../../support/clock.ts';
import { leavesAsItWas } from '../../support/descriptors.ts';
import { mockStore } from '../../support/domain.ts';

export const i3RefusedTargets: Case[] = rule('I3', {
  'bad names are refused, and nothing stays patched'() {
    const real = Object.defineProperty({ run: () => 1, fixed: () => 1, size: 1 }, 'fixed', {
      configurable: false,
      writable: false,
    });
    leavesAsItWas([real], () => {
      for (const members of [[], [null], [['run']]])
        refuses(() => spyOn(real, untyped(members)), 'needs the name of a member');
      refuses(() => spyOn(real, untyped({}), {}), 'needs the name of a member');
      refuses(() => spyOn(real, ['run', untyped('walk')]), 'object.walk cannot be patched');
      refuses(() => spyOn(real, ['run', 'fixed']), 'not configurable');
      refuses(() => spyOn(real, 'run', { props: { size: 2 } }), 'object.size is not among the members');
      refuses(() => spyOn(real, 'run', untyped('get')), 'needs an object of options');
      refuses(() => spyOn(Clock.prototype, 'zone'), 'is not on the prototype');
    });
  },
  'a patch that does not take is refused, and leaves nothing behind'() {
    const run = (): number => 1;
    for (const traps of [{ defineProperty: () => true }, { get: () => run }, { get: () => () => 1 }]) {
      const inner = { run };
      leavesAsItWas([inner], () =>
        refuses(() => spyOn(new Proxy(inner, traps), 'run', { name: 'api' }), 'api.run cannot be patched'),
      );
    }
    const binding = new Proxy(
      { run },
      {
        get: (target, key) => (Reflect.get(target, key) as Function | undefined)?.bind?.(target) as unknown,
      },
    );
    spyOn(binding, 'run')
      .when(b => b.run())
      .returns(2);
    same(binding.run(), 2);
  },
  'a frozen object, a sealed instance and a module namespace are refused with the cause'() {
    const run = (): number => 1;
    class Base {
      inherited(): void {}
    }
    refuses(() => spyOn(Object.freeze({ run })), 'object.run cannot be patched: its object is frozen');
    refuses(() => spyOn(Object.freeze({ size: 1 })).when(o => o.size), 'its object is frozen');
    refuses(() => spyOn(Object.seal(Object.assign(new Base(), { size: 1 }))), 'sealed');
    const namespace = Object.freeze(Object.defineProperty({ run }, Symbol.toStringTag, { value: 'Module' }));
    refuses(() => spyOn(namespace), 'Module.run cannot be patched: it is an export of an ES module');
    const refusing = new Proxy(
      { run },
      {
        defineProperty: () => {
          throw new TypeError('no');
        },
      },
    );
    refuses(() => spyOn(refusing), 'refuses the change');
    class Cart extends Clock {
      static create(): void {}
      get secret(): number {
        return 40;
      }
      total(): number {
        return 1;
      }
    }
    Object.freeze(Cart.prototype);
    refuses(() => allInstances(Cart), 'frozen');
  },
  'a fixed member is refused when it is selected, and the rest of its object works'() {
    const real = Object.defineProperties(
      { free: () => 1, fixed: () => 1, sealed: (): number => 1 },
      {
        fixed: { writable: false, configurable: false },
        sealed: { configurable: false },
      },
    );
    leavesAsItWas([real], () => {
      using spy = spyOn(real);
      refuses(() => spy.when(r => r.fixed()), 'the property is not configurable');
      refuses(() => spy.when(r => r.sealed), 'not configurable');
      refuses(() => spy.verify(r => r.fixed(), times.never), 'was not patched');
      spy.when(r => r.sealed()).returns(2);
      equal([real.free(), real.fixed(), real.sealed()], [1, 1, 2]);
    });
  },
  'nothing stays half-patched'() {
    const real = Object.defineProperty({ run: () => 1, size: 1, id: 1 }, 'id', { configurable: false });
    leavesAsItWas([real], () => refuses(() => spyOn(real, { props: { size: 2, id: 2 } }), 'object.id'));
    const spy = spyOn(real);
    leavesAsItWas([real], () => {
      refuses(() => spy.when(r => r.size).times(-1));
      refuses(() => spy.when(r => r.run).times(-1));
      refuses(() => spy.when(r => r.run()).times(-1));
    });
    spy.when(r => r.size).returns(3);
    same(real.size, 3);
  },
  'an object that was frozen while patched is reported, acts as the original, and spares the other patches'() {
    const [other, frozen] = [{ run: () => 1 }, { run: () => 1 }];
    leavesAsItWas([other], () => {
      spyOn(other);
      spyOn(frozen)
        .when(f => f.run())
        .returns(2);
      Object.freeze(frozen);
      refuses(restoreAll, 'cannot be restored');
    });
    same(frozen.run(), 1);
  },
  'what is no real object or class is refused'() {
    refuses(() => spyOn(untyped(null)), 'but got null');
    refuses(() => spyOn(untyped('text')), 'but got string');
    refuses(() => spyOn(mockStore().instance), 'already a double');
    refuses(() => spyOn({}, untyped({ skipConstructor: true })), 'spyOn has no option');
    refuses(() => allInstances(untyped({})), 'allInstances needs a class');
  },
});
