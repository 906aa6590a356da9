import { arg } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal, fails, refuses } from '../../support/check.ts';
import { mockStore } from '../../support/domain.ts';

export const m6Captors: Case[] = rule('M6', {
  'a captor takes a value only when the whole call matches'() {
    const store = mockStore();
    const captor = arg.captor();
    store.when(s => s.log(captor.capture(), 'yes'));
    store.instance.log(1, 'no');
    store.instance.log(2, 'yes');
    store.instance.log(undefined, 'yes');
    equal([captor.values, captor.last], [[2, undefined], undefined]);
  },
  'a call gives its value once, in call order, however often it is matched'() {
    const store = mockStore();
    const captor = arg.captor<number>();
    store.instance.find(1);
    store.when(s => s.find(captor.capture()));
    store.instance.find(2);
    store.verify(s => s.find(captor.capture()));
    store.verify(s => s.find(captor.capture()), 2);
    equal([captor.values, captor.last], [[1, 2], 2]);
  },
  'a losing arrangement, a failed verification and a failed branch take nothing'() {
    const store = mockStore();
    const captor = arg.captor();
    store.when(s => s.log(captor.capture()));
    store.when(s => s.log(arg.any()));
    store.instance.log({ a: 1, b: 2 });
    fails(() => store.verify(s => s.log(captor.capture()), 2), 'captor.capture()');
    store.verify(s => s.log(arg.oneOf<unknown>({ a: captor.capture(), b: 0 }, arg.any())));
    equal(captor.values, []);
    refuses(() => captor.last, 'has not taken a value');
  },
  'a captor takes from each of its places, and from the pairing that holds in a Set'() {
    const store = mockStore();
    const [both, free] = [arg.captor(), arg.captor()];
    store.instance.log('a', 'b', new Set([1, 2]));
    store.verify(s => s.log(both.capture(), both.capture(), new Set([free.capture(), arg.oneOf(1)])));
    equal([both.values, free.values], [['a', 'b'], [2]]);
  },
  'matchers hold no state, a global expression neither'() {
    const store = mockStore();
    const word = arg.matches(/a/gy);
    store.when(s => s.log(word)).returns('yes');
    equal(
      [store.instance.log('a'), store.instance.log('a'), store.instance.log('ba')],
      ['yes', 'yes', undefined],
    );
    store.verify(s => s.log(word), 2);
  },
});
