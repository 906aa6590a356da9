import {
  anyCall,
  arg,
  inOrder,
  mock,
  mockFunction,
  times,
  type Mock,
  type Times,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { equal, fails, failsWith, refuses, same, untyped } from '../../support/check.ts';
import { mockSite, mockStore, type Site } from '../../support/domain.ts';

export const v1Counts: Case[] = rule('V1', {
  'each count passes inside its range and fails outside'() {
    const counts: [Times | number | undefined, string, number[]][] = [
      [undefined, 'at least once', [1, 2, 3, 4]],
      [0, 'never', [0]],
      [2, '2 times', [2]],
      [times.never, 'never', [0]],
      [times.once, 'once', [1]],
      [times.exactly(3), '3 times', [3]],
      [times.atLeast(2), 'at least 2 times', [2, 3, 4]],
      [times.atMost(1), 'at most once', [0, 1]],
      [times.between(2, 3), 'between 2 and 3 times', [2, 3]],
    ];
    for (const [count, text, passing] of counts) {
      const store = mockStore();
      for (let made = 0; made <= 4; made++) {
        const verify = (): void => store.verify(s => s.close(), count);
        if (passing.includes(made)) verify();
        else
          fails(verify, `Store.close() ${text}, but it happened ${made === 1 ? 'once' : `${made} times`}.`);
        store.instance.close();
      }
    }
  },
  'calls gives what happened, with receiver and outcome'() {
    const store = mockStore();
    const callback = mockFunction();
    const error = new Error('closed');
    const other = {};
    store.when(s => s.close()).throws(error);
    store.when(s => s.find(1)).returns('one');
    store.instance.find.call(other, 1);
    store.instance.size = 3;
    same(store.instance.size, 3);
    caught(() => store.instance.close());
    callback.instance.call(undefined);
    const thisValue = store.instance;
    equal(
      [...store.calls(), ...store.calls(s => s.size), ...callback.calls()],
      [
        {
          kind: 'call',
          member: 'find',
          args: [1],
          thisValue: other,
          outcome: { type: 'returned', value: 'one' },
        },
        {
          kind: 'write',
          member: 'size',
          args: [3],
          thisValue,
          outcome: { type: 'returned', value: undefined },
        },
        { kind: 'call', member: 'close', args: [], thisValue, outcome: { type: 'threw', error } },
        { kind: 'read', member: 'size', args: [], thisValue, outcome: { type: 'returned', value: 3 } },
        {
          kind: 'call',
          member: undefined,
          args: [],
          thisValue: undefined,
          outcome: { type: 'returned', value: undefined },
        },
      ],
    );
    equal(
      store.calls(s => s.find(2)),
      [],
    );
  },
  'changing what calls gave changes nothing in the mock'() {
    const store = mockStore();
    store.instance.find(1);
    store.calls().pop()!.args[0] = 2;
    store.verify(s => s.find(1), times.once);
  },
  'clearCalls forgets calls, and reset also arrangements and written values'() {
    const store = mockStore();
    const { find } = store.instance;
    store.when(s => s.find(1)).returns('one');
    store.instance.title = 'written';
    find(1);
    store.clearCalls();
    equal([store.calls(), find(1)], [[], 'one']);
    store.reset();
    equal([store.calls(), Object.keys(store.instance), find(1)], [[], [], undefined]);
    store.verify(s => s.find(1), times.once);
    store.restore();
    store.verifyAll();
  },
  "verifyNth checks one place among a member's calls, from either end"() {
    const store = mockStore();
    for (const id of [7, 8, 7]) store.instance.find(id);
    store.instance.close();
    for (const [n, id] of [
      [1, 7],
      [2, 8],
      [-1, 7],
      [-2, 8],
      [-3, 7],
    ] as const) {
      store.verifyNth(n, s => s.find(id));
      fails(() => store.verifyNth(n, s => s.find(15 - id)), 'but it was another');
    }
    failsWith(
      () => store.verifyNth(2, s => s.find(7), 'it retries'),
      'Expected call 2 of find to be Store.find(7), but it was another.',
      'Because: it retries',
      '',
      'Calls to find:',
      '  1. find(7)',
      '  2. find(8)',
      '       argument 1: expected 7, got 8',
      '  3. find(7)',
    );
    fails(() => store.verifyNth(4, s => anyCall(s.find)), 'but there were only 3');
    fails(() => store.verifyNth(-4, s => anyCall(s.find)), 'call 4 from the end');
    fails(() => store.verifyNth(-1, s => s.load(1)), 'the last call of load', 'there were none');
    for (const n of [0, 1.5, NaN, '1'])
      refuses(() => store.verifyNth(untyped(n), s => s.close()), 'The first call is 1');
    refuses(() => store.verifyNth(1, s => s.close(), untyped(times.once)), 'text as its reason');
  },
  'it covers, captures and orders that call alone, in a chain and for a write too'() {
    const site = mockSite({ unarranged: 'deep' });
    const titles = arg.captor<string>();
    for (const [list, title] of ['ax', 'by', 'az']) site.instance.lists.get(list!).add(title!);
    site.instance.name = 'last';
    site.verifyNth(2, s => s.lists.get('a').add(titles.capture()));
    equal(titles.values, ['z']);
    fails(() => site.verifyNoOtherCalls(), "lists.get('a').add('x')");
    const [second, write] = [
      () => site.verifyNth(2, s => s.lists.get(arg.any()).add('y')),
      () => site.verifyNth(1, s => (s.name = 'last')),
    ];
    inOrder(() => (second(), write()));
    fails(() => inOrder(() => (write(), second())));
  },
  'clearCalls for one member leaves the others, and all arrangements'() {
    const store = mockStore({ unarranged: 'throw' });
    store.when(s => s.find(1)).returns('one');
    store.instance.find(1);
    for (const call of [() => store.instance.find(2), () => store.instance.close()]) caught(call);
    store.clearCalls(s => s.find);
    equal(
      store.calls().map(({ member }) => member),
      ['close'],
    );
    same(fails(() => store.verifyAll(), 'Store.close()').message.includes('find'), false);
    same(store.instance.find(1), 'one');
  },
  'reset for one member forgets its arrangements, values and children alone'() {
    const site = mockSite({ props: { name: 'start' } });
    site.byDefault(() => site.when(s => s.owner.id).returns(0));
    site.when(s => s.owner.id).returns(1);
    site.when(s => s.lists.get('a').add('x')).returns(1);
    site.when(s => s.lists.get('a').title).returns('A');
    const { instance } = site;
    instance.name = 'written';
    instance.lists.get('a').add('x');
    site.reset(s => s.owner);
    site.reset(s => s.lists.get('a').add);
    site.verify(s => anyCall(s.lists.get('a').add), times.never);
    equal(
      [instance.owner.id, instance.lists.get('a').add('x'), instance.lists.get('a').title, instance.name],
      [0, undefined, 'A', 'written'],
    );
    site.reset(s => s.name);
    same(instance.name, 'start');
    site.verifyAll();

    const callback = mockFunction<{ (): number; cancel(): void }>();
    callback.when(f => f()).returns(1);
    callback.instance.cancel();
    callback.reset(f => anyCall(f));
    equal([callback.calls().length, callback.instance()], [1, undefined]);
  },
  'a member of a chain is reset before its first use too, and one of another mock is refused'() {
    const site = mockSite();
    site.when(s => s.owner.greet()).returns('hello');
    site.when(s => s.lists.get('a').add('x')).returns(1);
    site.reset(s => s.owner.greet);
    site.reset(s => s.lists.get('a').add);
    site.verifyAll();
    const holder = mockSite({ props: { owner: mock<Site['owner']>().instance } });
    refuses(() => holder.clearCalls(s => s.owner.greet), 'Site.owner leads to another mock');
  },
  "a selector of some calls is refused there, and a runner's context is no selector"() {
    const store = mockStore();
    store.instance.find(1);
    refuses(() => store.clearCalls(s => s.find(1)), 'clearCalls(m => m.find)');
    refuses(() => store.reset(s => (s.title = 'a')), 'works on a whole member');
    refuses(() => store.reset(untyped(1)), 'reset needs a function');
    store.verify(s => s.find(1), times.once);
    for (const context of [{ name: 'a test' }, Object.assign(() => {}, { onTestFinished() {} })]) {
      store.instance.find(1);
      store.reset(untyped(context));
      equal([store.calls(), store.reset.length, store.clearCalls.length], [[], 0, 0]);
    }
  },
  'verifyNth numbers all calls of a member, where a link gives the mock itself'() {
    type Response = Record<'status' | 'json', (value: number | string) => Response>;
    const ways: ((response: Mock<Response>) => unknown)[] = [
      () => {},
      response => response.when(r => anyCall(r.status)).returnsThis(),
      response => response.when(r => r.status(200).json('ok')),
      response => response.when(r => r.status(arg.any()).json(arg.any())),
    ];
    for (const arrange of ways) {
      const response = mock<Response>({ name: 'response', unarranged: 'self' });
      arrange(response);
      response.instance.status(200).json('ok');
      response.instance.status(500).json('failed');
      response.verifyNth(1, r => r.status(200).json('ok'));
      response.verifyNth(-1, r => r.status(500).json('failed'));
      fails(() => response.verifyNth(-1, r => r.status(200).json('ok')), 'but it was another');
      fails(() => response.verifyNth(1, r => r.status(500).json('failed')), 'but it was another');
      fails(() => response.verifyNth(-1, r => r.status(200).json('failed')), 'reached through other links');
    }
  },
});
