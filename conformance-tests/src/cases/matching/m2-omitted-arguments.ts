import { arg, callStartingWith, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { differs, fails, matches, same } from '../../support/check.ts';
import { mockStore } from '../../support/domain.ts';

export const m2OmittedArguments: Case[] = rule('M2', {
  'a trailing undefined equals an omitted argument, and no other does'() {
    const store = mockStore();
    store.when(s => s.log(1)).returns('short');
    store.when(s => s.log(2, undefined)).returns('long');
    same(store.instance.log(1, undefined, undefined), 'short');
    same(store.instance.log(2), 'long');
    for (const args of [[1, null], [1, undefined, 3], [undefined, 1], []])
      same(store.instance.log(...args), undefined);
    store.verify(s => s.log(1, undefined), times.once);
    store.verify(s => s.log(2, arg.any()), times.once);
  },
  'an undefined property equals a missing one, but an undefined element counts'() {
    matches({ a: 1, b: undefined }, { a: 1 });
    matches({ a: { b: 1 } }, { c: undefined, a: { b: 1, d: undefined } });
    differs({ a: null }, {});
    differs({}, { a: null });
    differs([1], [1, undefined]);
    matches([undefined, 1], Object.assign([], { 1: 1 }));
  },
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
});
