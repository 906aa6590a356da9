import type { Spy } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { check, equal, same } from '../../support/check.ts';

export const c4ReEntrancy: Case[] = rule('C4', {
  'a spy can be called while it answers, with another receiver'({ adapter }) {
    const spy: Spy = adapter.createSpy('nest', function (depth) {
      const inner = depth === 0 ? '' : spy.fn.call(`r${Number(depth) - 1}`, Number(depth) - 1);
      return `${String(this)}(${String(inner)})`;
    });
    same(spy.fn.call('r2', 2), 'r2(r1(r0()))');
    // Engines may list a call as it begins or as it ends.
    equal(
      spy
        .calls()
        .map(([depth]) => Number(depth))
        .toSorted((a, b) => a - b),
      [0, 1, 2],
    );
  },
  'a throw inside leaves the outer call and later ones in order'({ adapter }) {
    const spy: Spy = adapter.createSpy('nest', value => {
      if (value === 'inner') throw new Error('inner');
      return value === 'outer' ? String(caught(() => spy.fn('inner'))) : null;
    });
    equal([spy.fn('outer'), spy.fn('later')], ['Error: inner', null]);
    same(spy.calls().length, 3);
  },
  'the calls can be read while one is running'({ adapter }) {
    const spy: Spy = adapter.createSpy('peek', () => spy.calls().map(([value]) => value));
    spy.fn('earlier');
    const seen = (spy.fn('running') as unknown[]).join();
    check(seen === 'earlier' || seen === 'earlier,running', `the earlier call is listed, but got ${seen}`);
    equal(spy.calls(), [['earlier'], ['running']]);
  },
  'a long history is whole'({ adapter }) {
    const spy = adapter.createSpy('long', value => value);
    for (let index = 0; index < 12_000; index++) spy.fn(index);
    same(spy.calls().length, 12_000);
    check(
      spy.calls().every(([value], index) => value === index),
      'the calls are in order',
    );
  },
});
