import {
  anyCall,
  arg,
  callStartingWith,
  mock,
  mockFunction,
  mockOf,
  spyOn,
  times,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { differs, equal, fails, matches, refuses, same, untyped } from '../support/check.ts';
import { mockStore } from '../support/domain.ts';

class Spot {
  x = 1;
}

/** What lets a test that was written for an engine keep its meaning. */
export const movedSuiteCases: Case[] = [
  ...rule('M2', {
    'arg.passed needs an argument, which may be undefined'() {
      const store = mockStore();
      store.instance.log();
      store.verify(s => s.log(arg.passed()), times.never);
      store.verify(s => callStartingWith(s.log, arg.passed()), times.never);
      fails(() => store.verify(s => s.log(arg.passed(undefined))), 'argument 1 was not passed');
      store.instance.log(undefined);
      store.verify(s => s.log(arg.passed(undefined)), times.once);
      matches(arg.passed(arg.ofType('number')), 1);
      differs(arg.passed(1), 2, 'arg.passed(1)');
    },
    'arg.omitted refuses an undefined that was passed'() {
      const store = mockStore();
      store.instance.log(1, undefined);
      fails(() => store.verify(s => s.log(1, arg.omitted())), 'argument 2 was passed');
      store.instance.log(1);
      store.verify(s => s.log(1, arg.omitted()), times.once);
    },
  }),
  ...rule('M8', {
    'arg.deepEqual minds the class, and a field that is undefined'() {
      matches(arg.deepEqual({ at: [new Spot()], id: arg.any() }), { at: [new Spot()], id: 1 });
      differs(arg.deepEqual({ x: 1 }), new Spot());
      differs(arg.deepEqual({ x: 1 }), { x: 1, y: undefined });
      differs(arg.deepEqual({ x: arg.any() }), {});
      differs(arg.deepEqual({ x: undefined }), { y: undefined });
    },
    'arg.equivalent minds neither'() {
      matches(arg.equivalent([{ x: 1, y: undefined }]), [new Spot()]);
      differs(arg.equivalent({ x: 2 }), new Spot());
      differs(arg.equivalent({}), new Spot());
      differs(arg.equivalent({}), []);
      differs(arg.equivalent([0]), [-0]);
    },
    'both compare built-ins by content, and doubles by identity'() {
      const makers = [
        (n: number) => new Date(n),
        (n: number) => new RegExp(String(n)),
        (n: number) => new Map([[0, { n }]]),
        (n: number) => new Set([{ n }]),
        (n: number) => Uint8Array.of(n).buffer,
        (n: number) => Array<number>(n).fill(0),
      ];
      for (const matcher of [arg.deepEqual, arg.equivalent]) {
        for (const make of makers) {
          matches(matcher(make(1)), make(1));
          differs(matcher(make(1)), make(2));
        }
        matches(matcher(new Set([1, 2])), new Set([2, 1]));
        differs(matcher([mockStore().instance]), [mockStore().instance]);
      }
    },
    'arg.deepEqual wants the very error, and arg.equivalent one with the same fields and cause'() {
      const make = (code: number, cause = 0) => Object.assign(new Error('a', { cause }), { code });
      differs(arg.deepEqual([make(1)]), [make(1)]);
      matches(arg.equivalent(make(1)), make(1));
      differs(arg.equivalent(make(1)), make(2));
      differs(arg.equivalent(make(1)), make(1, 1));
    },
    "arg.deepEqual asks an engine's matcher"() {
      const isOne = Object.create({
        and: 0,
        or: 0,
        message: 'one',
        test: (value: unknown) => value === 1,
      }) as object;
      matches(arg.deepEqual({ id: isOne }), { id: 1 });
      differs(arg.deepEqual({ id: isOne }), { id: 2 });
    },
    'arg.partial takes part of a text or an object as it is now, and whole items of a list'() {
      matches(arg.partial('b'), 'abc');
      differs(arg.partial('b'), ['b']);
      matches(arg.partial(/b/), 'abc');
      matches(arg.partial(1), '1');
      differs(
        arg.partial((n: number) => n > 1),
        1,
      );
      matches(arg.partial({ at: { x: 1 }, id: arg.ofType('number') }), { at: new Spot(), id: 1, more: 2 });
      differs(arg.partial({ rows: [{ a: 1 }] }), { rows: [{ a: 1, b: 2 }] });
      differs(arg.partial({}), null);
      const [store, point] = [mockStore(), new Spot()];
      store.instance.log(point);
      point.x = 2;
      fails(() => store.verify(s => s.log(arg.partial({ x: 1 }))));
    },
    'both see an argument as it is now, and follow cycles'() {
      const store = mockStore();
      const [batch, expected]: [unknown[], unknown[]] = [[], []];
      store.instance.log(batch);
      batch.push(batch);
      expected.push(expected);
      for (const matcher of [arg.deepEqual, arg.equivalent]) {
        store.verify(s => s.log(matcher(expected)), times.once);
        fails(() => store.verify(s => s.log(matcher([]))));
      }
    },
  }),
  ...rule('B10', {
    'queued answers come first in, first out, and ahead of a later arrangement'() {
      const store = mockStore();
      store
        .when(s => anyCall(s.find))
        .returns('a', 'b')
        .queued();
      store
        .when(s => s.find(2))
        .returns('two')
        .queued();
      store
        .when(s => anyCall(s.find))
        .returns('c')
        .queued();
      store.when(s => anyCall(s.find)).returns('rest');
      equal(
        [1, 1, 1, 1, 2, 2].map(id => store.instance.find(id)),
        ['a', 'b', 'c', 'rest', 'two', 'rest'],
      );
    },
    'a queued answer needs a use, and goes with a reset'() {
      const store = mockStore();
      store
        .when(s => s.find(1))
        .returns('a')
        .queued();
      fails(() => store.verifyAll(), 'never used');
      store.reset();
      same(store.instance.find(1), undefined);
    },
  }),
  ...rule('D4', {
    'a name in properties is read as a getter is'() {
      const store = mockStore({ properties: ['owner'], unarranged: () => null });
      same(store.instance.owner, null);
      store.verify(s => s.owner, times.once);
      store.when(s => s.owner).returns(undefined);
      same(store.instance.owner, undefined);
      store.reset();
      same(store.instance.owner, null);
      same(mock(Spot, { properties: ['x'] }).instance.x, undefined);
      same(typeof store.instance.title, 'function');
    },
    'a distinct double has a key whose value no other has, also after a reset'() {
      const [store, other] = [mockStore({ distinct: true }), mockStore({ distinct: true })];
      const [mark] = Object.values(store.instance);
      store.reset();
      equal(Object.entries(store.instance), [['mockIdentity', mark]]);
      same(Object.values(other.instance).includes(mark), false);
      same(JSON.stringify(store.instance), '{}');
      refuses(() => spyOn(new Spot(), { distinct: true }), 'cannot work on a real object');
    },
    'properties must be a list, on a mock that runs no real code'() {
      refuses(() => mockStore({ properties: untyped('owner') }), 'The properties option cannot be');
      refuses(() => spyOn(new Spot(), { properties: ['x'] }), 'where real code runs');
    },
  }),
  ...rule('D6', {
    'mockOf gives the mock of a double'() {
      const store = mockStore();
      mockOf(store.instance)
        .when(s => s.find(1))
        .returns('one');
      same(store.instance.find(1), 'one');
      mockOf(store.instance).verify(s => s.find(1), times.once);
      fails(() => mockOf(store.instance).verify(s => s.close()));
      const ping = mockFunction<() => void>();
      ping.instance();
      mockOf(ping.instance).verify(f => f(), times.once);
    },
    'mockOf gives the mock of one method, and leaves the others alone'() {
      const store = mockStore();
      const find = mockOf(store.instance.find);
      find.when(f => f(1)).returns('one');
      store.instance.close();
      same(find.instance(1), 'one');
      find.verifyNth(1, f => f(1));
      fails(() => find.verify(f => f(2)), 'Store.find(2)');
      equal(
        find.calls().map(call => call.args),
        [[1]],
      );
      find.clearCalls();
      same(find.calls(f => anyCall(f)).length, 0);
      find.reset();
      same(store.instance.find(1), undefined);
      store.verify(s => s.close(), times.once);
    },
    'mockOf finds a patched method'() {
      const clock = { now: () => 1 };
      spyOn(clock, 'now');
      mockOf(clock.now)
        .when(now => now())
        .returns(2);
      same(clock.now(), 2);
      mockOf(clock.now).restore();
      same(clock.now(), 1);
    },
    'mockOf refuses what no mock is behind'() {
      refuses(() => mockOf(() => 1), 'mockOf needs a double or a mocked method');
      const deep = mock<{ child(): object }>({ unarranged: 'deep' });
      refuses(() => mockOf(deep.instance.child()), 'belongs to a chain');
    },
  }),
];
