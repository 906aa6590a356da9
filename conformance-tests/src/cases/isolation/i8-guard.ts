import {
  allInstances,
  anyCall,
  arg,
  eventually,
  guardTests,
  inOrder,
  isolated,
  mock,
  mockContainer,
  mockFunction,
  mockOf,
  nativeOf,
  spyOn,
  times,
  UnexpectedCallError,
  VerificationError,
  type Mock,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught, rejection } from '../../support/caught.ts';
import { check, equal, fails, isError, refuses, same, untyped } from '../../support/check.ts';
import { mockSite, mockStore, type Store } from '../../support/domain.ts';
import { guarded, hooksOfGuard } from '../../support/guard.ts';
import { isCollected, pause } from '../../support/runtime.ts';

class Die {
  roll(_sides?: number): number {
    return 1;
  }
}

function patch(die: Die): Mock<Die> {
  const spy = spyOn(die);
  spy.when(d => d.roll()).returns(6);
  return spy;
}

function swallow(store = mockStore({ unarranged: 'throw' })): void {
  isError(
    caught(() => store.instance.find(1)),
    UnexpectedCallError,
  );
}

function miss(store = mockStore()): Mock<Store> {
  store.when(s => s.log('TIMEOUT')).returns(5);
  store.instance.log('TIMEOUT', 500);
  return store;
}

function failsGuarded(test: () => unknown, ...parts: string[]): VerificationError {
  return fails(() => guarded(test), ...parts);
}

function verifyingAll(test: () => unknown): void {
  guarded(test, hooksOfGuard({ verifyAll: true }));
}

const guard = rule('I8', {
  'the guard restores the patches of a test, and leaves those from before it'() {
    const [outer, inner] = [new Die(), new Die()];
    patch(outer);
    guarded(() => patch(inner));
    equal([outer.roll(), inner.roll()], [6, 1]);
    failsGuarded(() => (patch(inner), swallow()));
    same(inner.roll(), 1);
  },
  'it fails the test whose unexpected call was swallowed, wherever the mock was made'() {
    const store = mockStore({ unarranged: 'throw' });
    const error = failsGuarded(() => swallow(store), 'Store.find(1) was called', 'Arrange the call');
    isError(error.cause, UnexpectedCallError);
    guarded(() => {});
    guarded(() => (swallow(store), store.clearCalls()));
  },
  'a call that trails behind a test fails a later one only if that has arranged or cleared the mock'() {
    let store!: Mock<Store>;
    guarded(() => (store = mockStore({ unarranged: 'throw' })));
    guarded(() => swallow(store));
    failsGuarded(() => (store.when(s => s.close()), swallow(store)), 'Store.find(1)');
    failsGuarded(() => (store.clearCalls(), swallow(store)), 'Store.find(1)');
  },
  async 'it refuses a check that is still running, whose failure then reaches no other test'() {
    const store = mockStore();
    refuses(
      () => guarded(() => eventually(() => store.verify(s => s.close()), { timeout: 1 })),
      'Write await eventually(…)',
    );
    store.instance.find(1);
    refuses(() => guarded(() => store.verifyAgainst(untyped({}))), 'Write await Store.verifyAgainst(…)');
    await pause(10);
  },
  'it shows an unused arrangement beside the call that missed it'() {
    failsGuarded(miss, "Store.log('TIMEOUT') was arranged", "Nothing answered Store.log('TIMEOUT', 500)");
    failsGuarded(() => miss(mockStore({ unarranged: 'deep' })), "Store.log('TIMEOUT', 500)");
    failsGuarded(() => {
      const site = mockSite();
      site.when(s => s.lists.get('a').add('x')).returns(1);
      site.instance.lists.get('b');
    }, "Nothing answered Site.lists.get('b')");
    failsGuarded(() => {
      const site = mockSite();
      site.when(s => s.lists.get('a').add('x')).returns(1);
      site.instance.lists.get('a').add('y');
    }, "Nothing answered Site.lists.get('a').add('y')");
  },
  'a nested mock and the short forms are guarded alike'() {
    failsGuarded(() => {
      const site = mockSite({ nested: true });
      site.when(s => s.lists.get('a')).returns(untyped({}));
      site.instance.lists.get('a', 2);
    }, "Nothing answered Site.lists.get('a', 2)");
    failsGuarded(
      () => caught(() => mockSite({ nested: true, unarranged: 'throw' }).instance.owner.greet()),
      'Site.owner.greet()',
    );
    guarded(() => {
      const store = mockStore();
      store.when('find').returns('any');
      store.instance.find(1);
      store.verify(s => s.find(1), times.only);
      store.verify('close', times.never);
    });
  },
  'a call before the arrangement counts only if it would have matched'() {
    const arrangingAfter = (id: number) => (): void => {
      const store = mockStore();
      store.instance.find(id);
      store.when(s => s.find(1)).returns('one');
    };
    failsGuarded(arrangingAfter(1), 'Store.find(1) came before it was arranged', 'Arrange before');
    guarded(arrangingAfter(2));
  },
  'a call that a default, a fallback, an original or another arrangement answered has missed nothing'() {
    const [withDefault, withOther] = [mockStore(), mockStore()];
    withDefault.byDefault(() => withDefault.when(s => anyCall(s.log)));
    withOther.when(s => s.log('TIMEOUT', 500));
    guarded(() => {
      [withDefault, withOther, mockStore({ unarranged: () => 0 })].forEach(store => miss(store));
      const die = new Die();
      patch(die);
      same(die.roll(20), 1);
    });
  },
  'an arrangement is exempt if it is used, a default, overridden, reset, or from outside the test'() {
    const [store, shared] = [mockStore(), mockStore()];
    shared.when(s => s.find(1)).returns('one');
    guarded(() => {
      miss().instance.log('TIMEOUT');
      miss().reset();
      miss().clearCalls();
      store.byDefault(() => store.when(s => s.log(1)));
      store.instance.log(2);
      store.when(s => s.find(1)).returns('old');
      store.when(s => s.find(1)).returns('new');
      equal([store.instance.find(1), store.instance.find(2)], ['new', undefined]);
      store.when(s => s.close());
      shared.instance.find(2);
    });
  },
  'with verifyAll it fails for any unused arrangement or queued answer'() {
    const store = mockStore();
    const queue = (calls: number) => (): void => {
      const counter = mockFunction<() => number>({ name: 'next' });
      counter
        .when(f => f())
        .returns(1, 2, 3)
        .queued();
      for (let call = 0; call < calls; call++) counter.instance();
    };
    fails(() => verifyingAll(() => store.when(s => s.close())), 'Store.close() was arranged, but never used');
    fails(() => verifyingAll(queue(1)), 'next() has 2 queued answers that were never given');
    fails(() => verifyingAll(queue(2)), 'next() has 1 queued answer that was never given');
    verifyingAll(queue(3));
    guarded(queue(1));
    verifyingAll(() => store.byDefault(() => store.when(s => s.find(1))));
  },
  'unarranged is the default of new mocks, between tests too, but not of spies'() {
    const hooks = hooksOfGuard({ unarranged: 'throw' });
    try {
      swallow(mockStore());
      const container = mockContainer();
      const calls = [
        () => mock(Die).instance.roll(),
        () => mockFunction().instance(),
        () => container.get(Die).instance.roll(),
        () => allInstances(Die).instance.roll(),
      ];
      for (const call of calls) fails(() => guarded(() => caught(call), hooks), 'nothing is arranged');
      guarded(() => {
        same(spyOn(new Die()).instance.roll(), 1);
        same(mockStore({ unarranged: 'ignore' }).instance.find(1), undefined);
      }, hooks);
    } finally {
      guarded(() => {}, hooks);
      hooksOfGuard();
    }
    same(mockStore().instance.find(1), undefined);
  },
  async 'with expect, each verification that holds is one assertion'() {
    let assertions = 0;
    const { before, after } = hooksOfGuard({}, () => ({ toBe: () => assertions++ }));
    const store = mockStore();
    before();
    try {
      store.instance.close();
      store.verify(s => s.close());
      inOrder(() => (store.verifyNth(1, s => s.close()), store.verify(s => s.find(1), times.never)));
      store.verifyAll();
      await store.verifyAgainst(untyped({ close() {} }));
      store.calls();
      same(assertions, 5);
      void pause().then(() => store.instance.find(1));
      await eventually(() => (store.verify(s => s.close()), store.verify(s => s.find(1))));
    } finally {
      after();
    }
    store.verifyAll();
    same(assertions, 7);
  },
  'an isolated test inside it is checked once, and hands on its arrangements'() {
    guarded(() => fails(isolated(() => swallow())));
    failsGuarded(isolated(() => miss()));
    guarded(() => isolated(() => miss())().instance.log('TIMEOUT'));
  },
  async 'of tests that run at once it blames and restores none, and isolated does its work'() {
    const { before, after } = hooksOfGuard({ verifyAll: true });
    const [wrapped, unwrapped] = [new Die(), new Die()];
    before();
    before();
    const running = isolated(async () => {
      patch(wrapped);
      await pause();
      same(wrapped.roll(), 6);
      miss();
    })();
    patch(unwrapped);
    miss();
    after();
    same(unwrapped.roll(), 6);
    const error = await rejection(running).finally(after);
    isError(error, VerificationError, "Store.log('TIMEOUT', 500)");
    equal([wrapped.roll(), unwrapped.roll()], [1, 1]);
    failsGuarded(miss);
  },
  'it restores an isolated test that never ends'() {
    const die = new Die();
    guarded(isolated(() => (patch(die), new Promise(() => {}))));
    same(die.roll(), 1);
  },
  'two guards over one test check it once, with the settings of both'() {
    const [first, second] = [hooksOfGuard({ verifyAll: true }), hooksOfGuard()];
    first.before();
    second.before();
    mockStore().when(s => s.close());
    second.after();
    fails(first.after, 'never used');
    second.after();
  },
  'bad arguments are refused before any hook is registered'() {
    let registered = 0;
    const hooks = { beforeEach: () => registered++, afterEach: () => registered++ };
    refuses(() => guardTests(untyped(undefined)), "needs the runner's beforeEach");
    refuses(() => guardTests(untyped({ beforeEach: hooks.beforeEach })), "needs the runner's afterEach");
    refuses(() => guardTests({ ...hooks, expect: untyped({}) }), 'expect needs a function');
    refuses(() => guardTests(untyped({ ...hooks, verifyAll: true })), 'in its second argument');
    refuses(() => guardTests(hooks, untyped({ strict: true })), "has no option 'strict'");
    refuses(() => guardTests(hooks, { verifyAll: untyped('no') }), 'true or false');
    refuses(() => guardTests(hooks, { unarranged: untyped('strict') }), 'Choose one of');
    refuses(() => guardTests(hooks, { unarranged: untyped('original') }), 'cannot be the default');
    same(registered, 0);
  },
});

const withEngine = rule(
  'I8',
  {
    "an engine's clear does not hide a swallowed call or a miss from the guard"({ adapter, driver }) {
      const store = mockStore({ unarranged: 'throw' });
      failsGuarded(
        () => (swallow(store), driver.clearCalls(nativeOf(adapter, store.instance.find))),
        'Store.find(1)',
      );
      failsGuarded(() => driver.clearCalls(nativeOf(adapter, miss().instance.log)), 'TIMEOUT');
    },
  },
  'a native driver',
);

const stacks = rule(
  'I8',
  {
    'a failure points at the line that arranged, called or started the check'() {
      const store = mockStore();
      // Each uses its result, since an engine with proper tail calls would drop the frame.
      const usersWhen = (): unknown => [store.when(s => s.find(arg.any()))];
      const usersMethodWhen = (): unknown => [mockOf(store.instance.log).when(log => log())];
      const usersCall = (): unknown => [mockStore({ unarranged: 'throw' }).instance.find(1)];
      const usersCheck = (): unknown => [eventually(() => store.verify(s => s.close()), { timeout: 0 })];
      const failures: [Function, () => unknown][] = [
        [usersWhen, () => verifyingAll(usersWhen)],
        [usersMethodWhen, () => verifyingAll(usersMethodWhen)],
        [usersWhen, () => (store.reset(), store.verifyAll(), usersWhen(), store.verifyAll())],
        [usersWhen, isolated(usersWhen, { verifyAll: true })],
        [usersCall, () => guarded(() => caught(usersCall))],
        [usersCheck, () => guarded(usersCheck)],
      ];
      for (const [{ name }, failing] of failures) {
        const { stack = '' } = caught(failing) as Error;
        check(/^\s+at (?!unknown$).*/m.exec(stack)?.[0].includes(name), `it starts in ${name}:\n${stack}`);
      }
    },
  },
  "Node's modules",
);

const memory = rule(
  'I8',
  {
    async 'a mock that outlives its guarded test keeps no other mock of that test alive'() {
      const made: { kept?: Mock<Store>; dropped?: WeakRef<object> } = {};
      guarded(() => {
        made.kept = mockStore();
        const answer = {};
        mockStore()
          .when(s => s.log())
          .returns(answer);
        made.dropped = new WeakRef(answer);
      });
      check(await isCollected(made.dropped!), 'the answer is collected');
      made.kept!.verifyAll();
    },
  },
  'a garbage collector',
);

export const i8Guard: Case[] = [...guard, ...withEngine, ...stacks, ...memory];
