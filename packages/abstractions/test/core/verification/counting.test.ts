import { describe, expect, test } from 'vitest';
import { keptAtLoad, used, withFunctions } from '../../../../../conformance-tests/src/support/call-site.ts';
import { fails, refuses, untyped } from '../../../../../conformance-tests/src/support/check.ts';
import { mockStore } from '../../../../../conformance-tests/src/support/domain.ts';
import { anyCall, arg, mock, mockFunction, spyOnFunction, times } from '../../support/library.ts';

interface Job {
  onDone: () => void;
}

interface Query {
  where(field: string): Query;
  limit(count: number): Query;
  run(): number;
}

describe('a function in a property', () => {
  const REAL = 'job.onDone held a real function';
  const jobWith = (onDone: () => void) => mock<Job>({ name: 'job', props: { onDone } });

  test('that is real can be verified as a read, and is no other call', () => {
    const job = jobWith(() => {});
    job.instance.onDone();
    job.verify(j => j.onDone, times.once);
    job.verifyNoOtherCalls();
    refuses(() => job.verify(j => j.onDone(), times.never), REAL);
  });

  test('that is real and was fetched before a clear is refused, until the member is arranged anew', () => {
    const job = jobWith(() => {});
    const { onDone } = job.instance;
    job.clearCalls();
    onDone();
    refuses(() => job.verify(j => j.onDone(), times.never), REAL);

    job.when(j => j.onDone());
    job.instance.onDone();
    job.verify(j => j.onDone(), times.once);
  });

  test('that is a mock function and was fetched before a clear counts from there, though it is replaced', () => {
    const job = jobWith(mockFunction<() => void>().instance);
    const { onDone } = job.instance;
    onDone();
    job.clearCalls();
    job.instance.onDone = mockFunction<() => void>().instance;
    onDone();
    job.verify(j => j.onDone(), times.once);
  });

  test('counts once for each call, though a chain reaches it on two ways', () => {
    const { instance: onDone } = mockFunction<() => void>();
    const queue = mock<{ take(id: number): Job }>();
    queue.when(q => anyCall(q.take)).calls(() => jobWith(onDone).instance);
    queue.instance.take(1).onDone();
    queue.instance.take(2).onDone();
    queue.verify(q => q.take(arg.any()).onDone(), 2);
  });
});

describe('a call at the end of a chain', () => {
  test("is not the mock's own call", () => {
    const query = mock<Query>();
    query.when(q => q.where('id').run()).returns(1);
    query.instance.where('id').run();
    fails(() => query.verify(q => q.run()), 'but it happened 0 times');
  });

  test("is the mock's own call if the mock gives itself", () => {
    const query = mock<Query>({ unarranged: 'self' });
    query.when(q => q.where('id').run()).returns(1);
    query.instance.limit(5).where('id').run();
    query.verify(q => q.run(), times.once);
    query.verify(q => q.limit(5), times.once);
  });

  test('leaves a link that another mock answered counted once, after it is verified', () => {
    const [table, rows] = [mock<Query>(), mock<Query>()];
    const database = mock<{ table: Query }>({ props: { table: table.instance } });
    table.when(t => t.where('id')).returns(rows.instance);
    database.when(d => d.table.where('name')).throws(new Error('No such field.'));
    database.instance.table.where('id').run();
    database.verify(d => d.table.where('id').run(), times.once);
    database.verify(d => d.table.where('id'), times.once);
  });
});

describe('calls', () => {
  test('tells that a call is still running', () => {
    const store = mockStore();
    store.when(s => s.log()).calls(() => store.calls().map(({ outcome }) => outcome));
    expect(store.instance.log()).toStrictEqual([{ type: 'running' }]);
  });

  test('gives what a spy saw, though a file has kept a copy of the function', () =>
    withFunctions(true, () => {
      const parse = keptAtLoad(Number.parseFloat.bind(undefined), 'prices.ts');
      const spy = spyOnFunction(parse);
      spy.verify(f => anyCall(f), times.atLeast(0));
      used(parse)('1');
      expect(spy.calls()).toMatchObject([{ args: ['1'] }]);
      expect(spy.calls(f => f('1'))).toMatchObject([{ args: ['1'] }]);
      refuses(() => spy.calls(f => f('2')), 'prices.ts');
    }));
});

describe('a verification is refused', () => {
  test.each([
    { min: '0', max: 1 },
    { min: 0, max: '1' },
    { min: null, max: null },
  ])('with the count %o', count => {
    refuses(() => mockStore().verify(s => s.close(), untyped(count)), 'verify needs a count');
  });

  test('each time that it selects an absent name', () => {
    const user = mock<{ toJSON(): string }>({ name: 'user' });
    const verify = (): void => user.verify(u => u.toJSON(), times.never);
    refuses(verify, 'user.toJSON is absent from the double');
    refuses(verify, 'user.toJSON is absent from the double');
  });

  test('by verifyNth, without a selector', () => {
    refuses(() => mockStore().verifyNth(1, untyped(1)), 'verifyNth needs a function');
  });

  test('by verifyNth, if the argument has changed and was too big to keep', () => {
    const flush = mockFunction<(batch: number[]) => void>();
    const batch = Array<number>(1500).fill(0);
    flush.instance(batch);
    batch.length = 0;
    refuses(() => flush.verifyNth(1, f => f(Array<number>(1500).fill(0))), 'It cannot be told whether');
  });
});
