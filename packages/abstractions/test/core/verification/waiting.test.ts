import timers from 'node:timers';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { rejection } from '../../../../../conformance-tests/src/support/caught.ts';
import { isError, untyped } from '../../../../../conformance-tests/src/support/check.ts';
import { mockSite, mockStore } from '../../../../../conformance-tests/src/support/domain.ts';
import {
  anyCall,
  arg,
  mock,
  mockFunction,
  MockUsageError,
  times,
  type eventually,
} from '../../support/library.ts';

const TICK = 20;
const TIMEOUT = 10_000;

type Store = ReturnType<typeof mockStore>;

/** The library keeps the timers that it finds at load, and sees through fake ones. This copy follows the globals. */
async function loadOnFakeTime(): Promise<typeof eventually> {
  const real = { setTimeout: timers.setTimeout, clearTimeout: timers.clearTimeout };
  Object.assign(timers, {
    setTimeout: (callback: () => void, delay: number) => setTimeout(callback, delay),
    clearTimeout: (timer: number) => clearTimeout(timer),
  });
  try {
    vi.resetModules();
    return (await import('@semantic-mocking/abstractions')).eventually;
  } finally {
    Object.assign(timers, real);
  }
}

let eventuallyOnFakeTime: typeof eventually;

beforeEach(async () => {
  eventuallyOnFakeTime ??= await loadOnFakeTime();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
});

afterEach(async () => {
  vi.advanceTimersByTime(TIMEOUT);
  await settle();
  vi.useRealTimers();
});

/** Lets a wait react, while no time passes. */
async function settle(): Promise<void> {
  for (let turn = 0; turn < 5; turn++) await Promise.resolve();
}

/** Runs `action` for each number from 1 on, and lets a wait react to each. */
async function repeat(count: number, action: (number: number) => unknown): Promise<void> {
  for (let number = 1; number <= count; number++) {
    action(number);
    await settle();
  }
}

const ticks = (count: number): Promise<void> => repeat(count, () => vi.advanceTimersByTime(TICK));

function waitFor(verifications: () => unknown) {
  const wait = { attempts: 0, outcome: 'waiting' as unknown };
  const counted = (): void => {
    wait.attempts++;
    verifications();
  };
  eventuallyOnFakeTime(counted, { timeout: TIMEOUT }).then(
    () => (wait.outcome = 'passed'),
    (error: unknown) => (wait.outcome = error),
  );
  return wait;
}

/** Waits for something that is no count of calls. */
function waitUntil(condition: () => boolean) {
  const store = mockStore();
  return waitFor(() => {
    if (!condition()) throw new Error('Not yet.');
    store.verifyAll();
  });
}

/** So many calls of another mock, the last ten of them one by one. */
async function otherActivity(count: number): Promise<void> {
  const { log } = mockStore().instance;
  for (let made = 10; made < count; made++) log();
  await repeat(10, () => log());
}

describe('eventually passes without delay', () => {
  test('if the verifications hold already', async () => {
    const wait = waitUntil(() => true);
    await settle();
    expect(wait).toEqual({ attempts: 1, outcome: 'passed' });
  });

  const awaited: Record<string, () => { verify: () => void; use: () => unknown }> = {
    'of a method'() {
      const store = mockStore();
      return { verify: () => store.verify(s => s.find(1), 2), use: () => store.instance.find(1) };
    },
    'at the end of a chain'() {
      const site = mockSite({ unarranged: 'deep' });
      return {
        verify: () => site.verify(s => s.lists.get('a').add('x'), 2),
        use: () => site.instance.lists.get('a').add('x'),
      };
    },
    'of a mock function in a property'() {
      const store = mockStore({ props: { close: mockFunction<() => void>().instance } });
      const { close } = store.instance;
      return { verify: () => store.verify(s => s.close(), 2), use: close };
    },
  };

  test.each(Object.keys(awaited))('on an exact count of calls %s, which does not last', async kind => {
    const { verify, use } = awaited[kind]!();
    const wait = waitFor(verify);
    await otherActivity(100);
    await repeat(3, () => use());
    expect(wait.outcome).toBe('passed');
  });

  test('on such a count after a long time without calls', async () => {
    const store = mockStore();
    const wait = waitFor(() => store.verify(s => s.close(), times.once));
    await otherActivity(20);
    await ticks(60);
    await repeat(2, () => store.instance.close());
    expect(wait.outcome).toBe('passed');
  });

  test('on the last of many mocks that are called in turn', async () => {
    const stores = Array.from({ length: 58 }, () => mockStore());
    let done = 0;
    const wait = waitFor(() => {
      for (; done < stores.length; done++) stores[done]!.verify(s => s.close(), times.once);
    });
    await repeat(stores.length, number => stores[number - 1]!.instance.close());
    expect(wait.outcome).toBe('passed');
  });

  test('on the call that verifyNth waits for', async () => {
    const store = mockStore();
    const wait = waitFor(() => store.verifyNth(100, s => s.find(100)));
    await repeat(100, id => store.instance.find(id));
    expect(wait.outcome).toBe('passed');
  });

  test.each([30, 50])('on any other state that holds only after call %i of a short run', async moment => {
    const store = mockStore();
    const wait = waitUntil(() => store.calls().length === moment);
    await repeat(60, id => store.instance.find(id));
    expect(wait.outcome).toBe('passed');
  });

  test('on a lasting state in a long run that leaves timers no turn', async () => {
    const store = mockStore();
    const wait = waitUntil(() => store.calls().length >= 100);
    await repeat(200, id => store.instance.find(id));
    expect(wait.outcome).toBe('passed');
  });
});

describe('as time passes, eventually', () => {
  test('notices at the next tick what no mock announces', async () => {
    let isReady = false;
    const wait = waitUntil(() => isReady);
    await otherActivity(50);
    await ticks(2);
    expect(wait.outcome).toBe('waiting');
    isReady = true;
    await ticks(1);
    expect(wait.outcome).toBe('passed');
  });

  test('looks again soon after a long burst of calls has ended', async () => {
    let isReady = false;
    const wait = waitUntil(() => isReady);
    await otherActivity(500);
    isReady = true;
    await ticks(2);
    expect(wait.outcome).toBe('passed');
  });

  test('goes on waiting when the calls have come and another assertion fails', async () => {
    const store = mockStore();
    let isReady = false;
    const wait = waitFor(() => {
      store.verify(s => s.close());
      expect(isReady).toBe(true);
    });
    await otherActivity(10);
    await repeat(1, () => store.instance.close());
    expect(wait.outcome).toBe('waiting');
    isReady = true;
    await ticks(1);
    expect(wait.outcome).toBe('passed');
  });
});

describe('the work of eventually stays in proportion', () => {
  const unrelated: [string, (store: Store) => void, (store: Store) => unknown][] = [
    ['calls with other arguments', store => store.verify(s => s.find(1)), store => store.instance.find(2)],
    ['calls of another method', store => store.verify(s => s.find(1)), store => store.instance.load(1)],
    ['calls of another mock', store => store.verify(s => s.find(1)), () => mockStore().instance.find(1)],
    ['reads, for a write', store => store.verify(s => (s.size = arg.any())), store => store.instance.size],
    [
      'calls, for a wrong first call',
      store => store.verifyNth(1, s => s.log('other')),
      store => store.instance.log(),
    ],
    [
      'calls, for an error after a verification that holds',
      store => {
        store.verify(s => s.log('first'));
        throw new Error('Not yet.');
      },
      store => store.instance.close(),
    ],
  ];

  test.each(unrelated)('after many calls, it does not try again for a few %s', async (_, verify, use) => {
    const store = mockStore({ props: { size: 1 } });
    store.instance.log('first');
    const wait = waitFor(() => verify(store));
    await otherActivity(200);
    const { attempts } = wait;
    await repeat(20, () => use(store));
    expect(wait).toEqual({ attempts, outcome: 'waiting' });
  });

  test('it tries ever less often for calls that differ only in a link, and still passes', async () => {
    const [wanted, other] = [mockStore(), mockStore()];
    const pool = mock<{ take(): Store['instance'] }>();
    pool.when(p => p.take()).returns(wanted.instance);
    pool.instance.take();
    const wait = waitFor(() => pool.verify(p => p.take().close()));
    await repeat(300, () => other.instance.close());
    expect(wait.outcome).toBe('waiting');
    expect(wait.attempts).toBeLessThan(100);
    wanted.instance.close();
    await ticks(2);
    expect(wait.outcome).toBe('passed');
  });

  test.each([
    ['nothing happens', 0],
    ['calls trickle in', 1],
  ])('after many calls, it skips most ticks while %s', async (_, callsPerTick) => {
    const store = mockStore();
    const wait = waitUntil(() => false);
    await otherActivity(500);
    const { attempts } = wait;
    await repeat(20, () => {
      if (callsPerTick > 0) store.instance.close();
      vi.advanceTimersByTime(TICK);
    });
    expect(wait.attempts - attempts).toBeGreaterThan(0);
    expect(wait.attempts - attempts).toBeLessThan(5);
  });

  test('waits whose own functions use a mock do not wake each other', async () => {
    const store = mockStore();
    const waits = [1, 2].map(id => waitUntil(() => store.instance.find(id) !== undefined));
    await settle();
    expect(waits.map(({ attempts }) => attempts)).toEqual([1, 1]);
  });
});

describe('eventually refuses', () => {
  test('a faulty predicate as soon as a call reaches it', async () => {
    const store = mockStore();
    const givesPromise = untyped(() => Promise.resolve(true));
    const wait = waitFor(() => store.verify(s => anyCall(s.find, givesPromise)));
    await otherActivity(10);
    await repeat(1, () => store.instance.find(1));
    isError(wait.outcome, MockUsageError, 'returned a promise');
  });

  test('a timeout that is too long for a timer, which would end at once', async () => {
    const waiting = eventuallyOnFakeTime(() => mockStore().verifyAll(), { timeout: 2 ** 31 });
    isError(await rejection(waiting), MockUsageError, 'eventually needs a timeout in milliseconds');
  });
});
