import { anyCall, arg, mock, mockFunction, spyOn, times, type Mock } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { caught, rejection } from '../support/caught.ts';
import { check, equal, fails, refuses, same, untyped } from '../support/check.ts';
import { mockStore } from '../support/domain.ts';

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

export const shorthandAnswerCases: Case[] = [
  ...rule('B2', {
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
  }),
  ...rule('F2', {
    'returnsCallback for a call without a function is remembered'() {
      const store = mockStore();
      store.when(s => s.log('a')).returnsCallback();
      refuses(() => store.instance.log('a'), 'arranged with returnsCallback, but has no function argument');
      fails(() => store.verifyAll(), 'has no function argument');
    },
    'returnsThis and returnsCallback where they cannot answer'() {
      const store = mockStore();
      refuses(() => store.when(s => s.title).returnsCallback(), 'needs a call, but Store.title is a read');
      refuses(() => store.when(s => (s.size = 1)).returnsCallback(), 'is a write');
      refuses(() => store.when(s => (s.owner = untyped(1)) as object).returnsThis(), 'A write has no result');
      refuses(() => store.when(s => anyCall(s.log)).returnsCallback(arg.any()), 'was given the matcher');
      store.verifyAll();
    },
    'a refused sequence shows returnsThis and returnsCallback as they were written'() {
      const arrangement = mockStore().when(s => anyCall(s.log));
      refuses(
        () => arrangement.returnsThis().once().returnsCallback('tx'),
        ".returnsThis().returnsCallback('tx')",
      );
    },
  }),
];
