import { anyCall, arg, mock, mockFunction, spyOn, times, type Mock } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught, rejection } from '../../support/caught.ts';
import { check, equal, fails, refuses, same } from '../../support/check.ts';
import { mockStore } from '../../support/domain.ts';
import { boom } from '../../support/samples.ts';

interface Query {
  and: Query;
  where(condition: string): Query;
  join(table: string): Query;
  count(): number;
}

interface Database {
  transaction<Result>(work: (name: string, attempt: number) => Result, options?: object): Result;
  race(first: () => string, second: () => string): string;
}

function mockQuery(): Mock<Query> {
  return mock<Query>({ name: 'Query' });
}

function mockDatabase(): Mock<Database> {
  return mock<Database>({ name: 'Database' });
}

export const b2SequencesAndEffects: Case[] = rule('B2', {
  'several values are a sequence whose last entry repeats'() {
    const store = mockStore();
    store.when(s => s.find(arg.any())).returns('a', undefined, 'c');
    equal(
      [1, 2, 3, 4].map(id => store.instance.find(id)),
      ['a', undefined, 'c', 'c'],
    );
  },
  async 'chained answers of any kind are a sequence'() {
    const store = mockStore();
    store
      .when(s => s.load(1))
      .rejects(boom)
      .throws(boom)
      .resolves('a', 'b')
      .calls(id => Promise.resolve(`id ${id}`));
    same(await rejection(store.instance.load(1)), boom);
    same(
      caught(() => store.instance.load(1)),
      boom,
    );
    equal(await Promise.all([1, 1, 1, 1].map(id => store.instance.load(id))), ['a', 'b', 'id 1', 'id 1']);
  },
  'a limit cuts a sequence short, and clearing calls does not rewind it'() {
    const store = mockStore();
    store
      .when(s => s.find(1))
      .returns('a', 'b', 'c')
      .times(2);
    same(store.instance.find(1), 'a');
    store.clearCalls();
    equal([store.instance.find(1), store.instance.find(1)], ['b', undefined]);
  },
  'ignores and an empty returns hold a place in a sequence'() {
    const task = mockFunction<() => void>();
    task
      .when(f => f())
      .ignores()
      .returns()
      .throws(boom);
    equal([task.instance(), task.instance()], [undefined, undefined]);
    same(caught(task.instance), boom);
  },
  'effects run on each match, in order, before the answer'() {
    const store = mockStore();
    const seen: unknown[] = [];
    store
      .when(s => anyCall(s.find))
      .does(id => seen.push(`first ${id}`))
      .calls(() => String(seen.push('answer')))
      .throws(boom)
      .does(function () {
        seen.push(this === store.instance);
      });
    same(store.instance.find(1), '3');
    same(
      caught(() => store.instance.find(2)),
      boom,
    );
    equal(seen, ['first 1', true, 'answer', 'first 2', true]);
  },
  'callsBack calls the last function argument'() {
    const store = mockStore();
    const seen: unknown[] = [];
    store
      .when(s => anyCall(s.log))
      .callsBack(null, 'data')
      .returns('started');
    same(
      store.instance.log(
        () => seen.push('wrong'),
        (...args: unknown[]) => seen.push(args),
        'options',
      ),
      'started',
    );
    equal(seen, [[null, 'data']]);
    refuses(() => store.instance.log('alone'), 'has no function argument');
    fails(() => store.verifyAll(), 'callsBack');
  },
  'returnsThis gives the receiver of a matching call or read'() {
    const query = mockQuery();
    query.when(q => q.where('a')).returnsThis();
    query.when(q => q.and).returnsThis();
    same(query.instance.where('a').and.where('a'), query.instance);
    same(query.instance.where('b'), undefined);
    query.verify(q => q.where('a'), times.exactly(2));

    const other = mockQuery().instance;
    same(query.instance.where.call(other, 'a'), other);
  },
  'returnsThis takes its turn in a sequence'() {
    const query = mockQuery();
    const other = mockQuery().instance;
    query
      .when(q => anyCall(q.where))
      .returnsThis()
      .returns(other);
    same(query.instance.where('a'), query.instance);
    same(query.instance.where('a'), other);
  },
  'at the end of a chain, returnsThis gives the link'() {
    const query = mockQuery();
    query.when(q => anyCall(q.join('users').where)).returnsThis();
    const joined = query.instance.join('users');
    same(joined.where('a'), joined);
    check(joined !== query.instance, 'the link is a double of its own');
  },
  'a chain falls back to what returnsThis gives'() {
    const query = mockQuery();
    query.when(q => anyCall(q.where)).returnsThis();
    query.when(q => q.count()).returns(7);
    query.when(q => q.where('a').join('users')).returnsThis();
    same(query.instance.where('a').count(), 7);
  },
  'returnsThis gives a real object, and leaves its method unrun'() {
    const counter = {
      count: 0,
      add(): object {
        return { count: ++this.count };
      },
    };
    const spy = spyOn(counter);
    spy.when(c => c.add()).returnsThis();
    same(counter.add(), counter);
    spy.restore();
    same(counter.count, 0);
  },
  'returnsCallback gives the result of the last function argument'() {
    const database = mockDatabase();
    database
      .when(d => anyCall(d.transaction))
      .returnsCallback('tx', 1)
      .returnsCallback('retry', 2);
    database.when(d => anyCall(d.race)).returnsCallback();
    const run = (): unknown => database.instance.transaction((...args) => args, {});
    equal(
      [run(), run()],
      [
        ['tx', 1],
        ['retry', 2],
      ],
    );
    same(
      database.instance.race(
        () => 'first',
        () => 'second',
      ),
      'second',
    );
  },
  async "returnsCallback lets the callback's failure through"() {
    const database = mockDatabase();
    const error = new Error('Rolled back.');
    const fail = (): never => {
      throw error;
    };
    database.when(d => anyCall(d.transaction)).returnsCallback('tx', 1);
    same(
      caught(() => database.instance.transaction(fail)),
      error,
    );
    same(await rejection(database.instance.transaction(() => Promise.reject(error))), error);
  },
  async 'returnsCallback gives a promise where the class declares the method async'() {
    class Lock {
      async hold(work: () => number): Promise<number> {
        await Promise.resolve();
        return work();
      }
    }
    const lock = mock(Lock);
    lock.when(l => anyCall(l.hold)).returnsCallback();
    same(await lock.instance.hold(() => 1).then(value => value + 1), 2);
  },
  'effects run before returnsCallback'() {
    const log: string[] = [];
    const run = mockFunction<(work: () => void) => void>();
    run
      .when(f => anyCall(f))
      .returnsCallback()
      .does(() => log.push('effect'));
    run.instance(() => log.push('work'));
    equal(log, ['effect', 'work']);
  },
});
