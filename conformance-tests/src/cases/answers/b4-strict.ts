import { arg, mockFunction, times, UnexpectedCallError } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { equal, fails, isError, same } from '../../support/check.ts';
import { mockSite, mockStore } from '../../support/domain.ts';

export const b4Strict: Case[] = rule('B4', {
  'an unarranged call throws, and says what is arranged'() {
    const store = mockStore({ unarranged: 'throw' });
    store.when(s => s.save({ id: 1, name: 'Ada' }));
    store.when(s => s.save(arg.any(), 'once')).once();
    store.instance.save({ id: 2, name: 'Bo' }, 'once');
    const error = isError(
      caught(() => store.instance.save({ id: 1, name: 'Adam' }, 'once')),
      UnexpectedCallError,
    );
    equal(error.message.split('\n'), [
      "Store.save({ id: 1, name: 'Adam' }, 'once') was called, but nothing is arranged for it.",
      '',
      'Arranged:',
      "  Store.save({ id: 1, name: 'Ada' })",
      "    argument 1, at name: expected 'Ada', got 'Adam'",
      "  Store.save(arg.any(), 'once')",
      '    used up, by times(1)',
      '',
      "This mock was made with unarranged: 'throw'. To allow the call, arrange it with when(...).",
    ]);
    equal([error.name, error.code], ['UnexpectedCallError', 'ERR_MOCK_UNEXPECTED_CALL']);
  },
  'it is remembered though the tested code catches it, until calls are cleared'() {
    const store = mockStore({ unarranged: 'throw' });
    const error = caught(() => store.instance.close());
    same(
      fails(() => store.verifyAll(), '1. Store.close() was called, but nothing is arranged for it.').cause,
      error,
    );
    store.verify(s => s.close(), times.once);
    fails(() => store.verifyAll());
    store.clearCalls();
    store.verifyAll();
  },
  'mock functions and the links of chains are strict too'() {
    isError(caught(mockFunction({ unarranged: 'throw' }).instance), UnexpectedCallError, 'mockFunction()');
    const site = mockSite({ unarranged: 'throw' });
    site
      .when(s => s.lists.get('a').add('x'))
      .returns(1)
      .once();
    same(site.instance.lists.get('a').add('x'), 1);
    isError(
      caught(() => site.instance.lists.get('b')),
      UnexpectedCallError,
      "expected 'a', got 'b'",
    );
    isError(
      caught(() => site.instance.lists.get('a').add('y')),
      UnexpectedCallError,
      "Site.lists.get('a').add('y')",
    );
    fails(() => site.verifyAll(), "Site.lists.get('b')", "add('y')");
  },
  'only the latest ten arrangements are listed'() {
    const store = mockStore({ unarranged: 'throw' });
    for (let id = 1; id <= 12; id++) store.when(s => s.find(id));
    const { message } = isError(
      caught(() => store.instance.find(0)),
      UnexpectedCallError,
      'find(3)',
      'find(12)',
    );
    same(message.includes('find(2)'), false);
  },
  'properties are written and read as on any mock'() {
    const store = mockStore({ unarranged: 'throw' });
    store.instance.title = 'kept';
    same(store.instance.title, 'kept');
    store.verifyAll();
  },
});
