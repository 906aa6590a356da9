import { inOrder, mock, useAdapter } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal, fails, refuses, same, untyped } from '../../support/check.ts';
import { mockStore } from '../../support/domain.ts';
import { watched } from '../../support/watched-adapter.ts';

export const a2Choice: Case[] = rule('A2', {
  'useAdapter chooses for later mocks, and the option for one'({ adapter }) {
    const [chosen, own] = [watched(adapter), watched(adapter)];
    const earlier = mockStore({ name: 'Earlier' });
    same(useAdapter(chosen), adapter);
    for (const store of [earlier, mockStore({ name: 'Later' }), mockStore({ name: 'Own', adapter: own })]) {
      store.instance.close();
    }
    equal([chosen.made, own.made], [['Later.close'], ['Own.close']]);
  },
  'what is no adapter is refused, and the choice stays'({ adapter }) {
    refuses(() => useAdapter(untyped({ name: 'half' })), 'useAdapter needs an adapter');
    refuses(() => useAdapter(untyped({ createSpy() {} })), 'needs an adapter');
    refuses(() => mock({ adapter: untyped('sinon') }), "but got 'sinon'");
    same(useAdapter(adapter), adapter);
  },
  'order holds across engines'({ adapter }) {
    const [a, b] = [mockStore(), mockStore({ name: 'Other', adapter: watched(adapter) })];
    a.instance.close();
    b.instance.close();
    inOrder(() => [a, b].forEach(store => store.verify(s => s.close())));
    fails(() => inOrder(() => [b, a].forEach(store => store.verify(s => s.close()))));
  },
});
