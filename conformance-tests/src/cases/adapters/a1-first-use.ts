import { nativeOf } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal, refuses, same } from '../../support/check.ts';
import { mockStore } from '../../support/domain.ts';
import { watched } from '../../support/watched-adapter.ts';

export const a1FirstUse: Case[] = rule('A1', {
  'the engine makes a spy for each member, on first use'({ adapter }) {
    const engine = watched(adapter);
    const store = mockStore({ adapter: engine });
    store.when(s => s.find(1)).returns('one');
    equal(engine.made, []);
    store.instance.find(1);
    store.instance.find(2);
    store.instance.title = 'a';
    same(store.instance.title, 'a');
    equal(engine.made, ['Store.find', 'set Store.title', 'get Store.title']);
  },
  'native gives the same mock each time, and refuses what is no method of a double'({ adapter }) {
    const store = mockStore();
    same(nativeOf(adapter, store.instance.find), nativeOf(adapter, store.instance.find));
    refuses(() => nativeOf(adapter, () => 1), 'native needs a method of a double');
    refuses(() => nativeOf(adapter, store.instance), '[mock Store]');
    refuses(() => nativeOf(adapter, undefined), 'undefined');
  },
  "native refuses another engine's method"({ adapter }) {
    const store = mockStore({ adapter: watched(adapter) });
    refuses(() => nativeOf({ ...adapter, name: 'other' }, store.instance.find), 'runs on watched');
  },
});
