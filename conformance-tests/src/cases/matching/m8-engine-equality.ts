import { arg, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { differs, fails, matches } from '../../support/check.ts';
import { mockStore } from '../../support/domain.ts';
import { Spot } from '../../support/samples.ts';

export const m8EngineEquality: Case[] = rule('M8', {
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
});
