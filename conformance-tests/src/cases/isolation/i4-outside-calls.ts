import { isolated, restoreAll, spyOn, VerificationError } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught, rejection } from '../../support/caught.ts';
import { equal, isError, refuses, same } from '../../support/check.ts';
import { mockStore } from '../../support/domain.ts';

type Store = ReturnType<typeof mockStore>;

interface RunningTest {
  /** Runs `work` in the test's async context, as a timer that it started would. Once only. */
  inside<Result>(work: () => Result): Promise<Result>;
  end(): Promise<void>;
}

function strictStore(): Store {
  return mockStore({ unarranged: 'throw' });
}

function swallow(store: Store): void {
  caught(() => store.instance.close());
}

/** Starts an isolated test that runs `setUp`, and then waits to be ended. */
function startTest(setUp: () => unknown = () => {}, context: object = {}): RunningTest {
  let finish!: () => void;
  let submit!: (work: () => unknown) => void;
  let worked!: Promise<unknown>;
  const outcome = isolated((_context: object) => {
    setUp();
    worked = new Promise<() => unknown>(resolve => (submit = resolve)).then(work => work());
    return new Promise<void>(resolve => (finish = resolve));
  })(context);
  return {
    inside: <Result>(work: () => Result) => (submit(work), worked as Promise<Result>),
    end: () => (finish(), outcome),
  };
}

/** Ends the tests, and tells of each whether it failed for the swallowed call. */
async function outcomes(...tests: RunningTest[]): Promise<string[]> {
  const failed = (error: unknown): string => (isError(error, VerificationError, 'Store.close()'), 'failed');
  return Promise.all(tests.map(test => test.end().then(() => 'passed', failed)));
}

export const i4OutsideCalls: Case[] = rule(
  'I4',
  {
    async 'an unexpected call from outside, on a mock from outside, fails the running test and says so'() {
      const store = strictStore();
      const test = startTest();
      swallow(store);
      isError(await rejection(test.end()), VerificationError, 'Store.close()', 'outside this test');
      equal(await outcomes(startTest()), ['passed']);
    },
    async 'it fails each of several running tests, unless its call is cleared'() {
      const store = strictStore();
      const [first, second, third] = [startTest(), startTest(), startTest()];
      swallow(store);
      equal(await outcomes(first, second), ['failed', 'failed']);
      store.clearCalls();
      equal(await outcomes(third), ['passed']);
    },
    async 'a worker that an earlier test started counts as outside'() {
      const earlier = startTest();
      await earlier.end();
      const store = strictStore();
      const test = startTest();
      await earlier.inside(() => swallow(store));
      equal(await outcomes(test), ['failed']);
    },
    async "a call from another test's context fails the test that made the mock, or got it as a fixture"() {
      let own!: Store;
      const [starter, maker] = [startTest(), startTest(() => (own = strictStore()))];
      await starter.inside(() => swallow(own));
      equal(await outcomes(starter, maker), ['passed', 'failed']);

      const store = strictStore();
      const [other, holder] = [startTest(), startTest(undefined, { task: {}, onTestFinished() {}, store })];
      await other.inside(() => swallow(store));
      equal(await outcomes(other, holder), ['passed', 'failed']);
    },
    async 'on a shared mock it fails the caller, and also those that arranged it if the caller did not'() {
      const store = strictStore();
      const arrange = (): unknown => store.when(s => s.find(1));
      const [caller, neighbour] = [startTest(arrange), startTest(arrange)];
      await caller.inside(() => swallow(store));
      equal(await outcomes(caller, neighbour), ['failed', 'passed']);

      const [starter, arranger, bystander] = [startTest(), startTest(arrange), startTest()];
      await starter.inside(() => swallow(store));
      equal(await outcomes(starter, arranger, bystander), ['failed', 'failed', 'passed']);
    },
    async 'a call on the mock of a test that has ended fails only a test that arranged it'() {
      let store!: Store;
      const earlier = startTest(() => (store = strictStore()));
      await earlier.end();
      const [bystander, arranger] = [startTest(), startTest(() => store.when(s => s.find(1)))];
      await earlier.inside(() => swallow(store));
      equal(await outcomes(bystander, arranger), ['passed', 'failed']);
    },
    async "a call from a test's context also fails the test that runs inside it"() {
      const store = strictStore();
      let inner!: RunningTest;
      const outer = startTest(() => (inner = startTest()));
      await outer.inside(() => swallow(store));
      equal(await outcomes(inner, outer), ['failed', 'failed']);
    },
    async "a test that the runner gave up on can neither patch nor undo a later test's patches"() {
      const [real, other] = [{ now: (): unknown => 1 }, { now: (): unknown => 1 }];
      const controller = new AbortController();
      const stalled = startTest(undefined, { diagnostic() {}, signal: controller.signal });
      controller.abort();
      const later = startTest(() => spyOn(real, { unarranged: 'ignore' }));
      await stalled.inside(() => {
        refuses(() => spyOn(other, { unarranged: 'ignore' }), 'given up on this test');
        restoreAll();
      });
      equal([real.now(), other.now()], [undefined, 1]);
      await later.end();
      same(real.now(), 1);
    },
  },
  "Node's modules",
);
