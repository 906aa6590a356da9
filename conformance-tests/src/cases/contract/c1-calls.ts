import { rule, type Case } from '../../support/case.ts';
import { check, equal, same } from '../../support/check.ts';
import { echo } from '../../support/echo.ts';

export const c1Calls: Case[] = rule('C1', {
  'an adapter has a name, and a new spy has a function, a native mock and no calls'({ adapter }) {
    check(typeof adapter.name === 'string' && adapter.name !== '', 'the adapter has a name');
    let answers = 0;
    const spy = adapter.createSpy('fresh', () => answers++);
    same(typeof spy.fn, 'function');
    check(spy.native !== undefined && spy.native !== null, 'the spy has a native mock');
    equal(spy.calls(), []);
    same(answers, 0);
  },
  'each call reaches the answer once, and is held'({ adapter }) {
    let answers = 0;
    const spy = adapter.createSpy('count', () => ++answers);
    equal([spy.fn('a'), spy.fn('a'), spy.fn('b')], [1, 2, 3]);
    equal(spy.calls(), [['a'], ['a'], ['b']]);
    equal(spy.calls(), [['a'], ['a'], ['b']]);
  },
  'spies are apart, with the same name too'({ adapter }) {
    const first = adapter.createSpy('twin', () => 1);
    const second = adapter.createSpy('twin', () => 2);
    equal([first.fn('a'), second.fn('b')], [1, 2]);
    first.clearCalls();
    first.clearStubs();
    equal(second.calls(), [['b']]);
  },
  'any name will do'({ adapter }) {
    for (const name of [
      '',
      'then',
      'toString',
      'constructor',
      '__proto__',
      'hasOwnProperty',
      "a.b('c d')",
      'ü 🙂',
    ]) {
      const spy = echo(adapter, name);
      equal(spy.fn(1), [1]);
      equal(spy.calls(), [[1]]);
    }
  },
});
