import { anyCall, mockFunction, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { check, equal, fails, failsWith, same } from '../../support/check.ts';
import { mockStore } from '../../support/domain.ts';

export const v2WholeMock: Case[] = rule('V2', {
  'a mock function in a property counts for verifyNoOtherCalls as it does for verify'() {
    const onClose = mockFunction<() => void>({ name: 'onClose' });
    const store = mockStore({ props: { onClose: onClose.instance } });
    const held = store.instance.onClose!;
    held();
    fails(() => store.verifyNoOtherCalls(), '1. onClose()');
    check(store.calls().length === 1, 'calls lists it too');
    store.clearCalls();
    store.verifyNoOtherCalls();
    held();
    fails(() => store.verifyNoOtherCalls(), 'but 1 was not verified');
    store.verify(s => s.onClose?.(), times.once);
    store.verifyNoOtherCalls();
  },
  'verifyNoOtherCalls wants every call and write covered by a passing verify'() {
    const store = mockStore();
    store.verifyNoOtherCalls();
    store.instance.find(1);
    store.instance.size = 2;
    same(store.instance.size, 2);
    fails(() => store.verify(s => s.find(1), 2));
    store.calls(s => s.find(1));
    const error = failsWith(
      () => store.verifyNoOtherCalls(),
      'Expected no other calls on Store, but 2 were not verified:',
      '  1. find(1)',
      '  2. size = 2',
    );
    equal([error.expected, error.actual], ['no other calls', '  1. find(1)\n  2. size = 2']);
    store.verify(s => s.find(1));
    store.verify(s => (s.size = 2));
    store.verifyNoOtherCalls();
    store.instance.find(1);
    fails(() => store.verifyNoOtherCalls(), 'but 1 was not verified');
  },
  'verifyAll wants every arrangement used'() {
    const store = mockStore({ props: { size: 1 } });
    store.when(s => s.find(1)).returns('one');
    store.when(s => s.title).returns('title');
    store.when(s => anyCall(s.close));
    store.instance.find(2);
    store.instance.close();
    failsWith(
      () => store.verifyAll(),
      'Expected every arrangement of Store to be used, and no unexpected call, but:',
      '  1. Store.find(1) was arranged, but never used.',
      '  2. Store.title was arranged, but never used.',
    );
    equal([store.instance.find(1), store.instance.title], ['one', 'title']);
    store.clearCalls();
    store.verifyAll();
  },
});
