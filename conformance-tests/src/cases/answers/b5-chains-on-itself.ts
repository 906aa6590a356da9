import { anyCall, arg, mock, times, type MockOptions } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { check, equal, fails, same } from '../../support/check.ts';

interface Query {
  alias: string;
  where(condition: string): Query;
  limit(count: number): Query;
  on(name: 'end', listener: () => void): Query;
  getCount(): number;
  getMany(): string[];
}

/** A query that gives itself, with a chain through `where('a')`. */
function queryWithChain(options?: MockOptions<Query>) {
  const query = mock<Query>({ name: 'query', unarranged: 'self', props: { alias: 'user' }, ...options });
  query.when(q => q.getCount()).returns(7);
  query.when(q => q.where('a').getMany()).returns(['a']);
  return query;
}

export const b5ChainsOnItself: Case[] = rule('B5', {
  "a chain on a 'self' mock leaves its other answers, props, writes and listeners as they are"() {
    const query = queryWithChain();
    const link = query.instance.where('a');
    equal([link.getCount(), link.limit(1).getCount(), link.alias], [7, 7, 'user']);
    equal([link.getMany(), link.limit(1).getMany(), { ...link }.alias], [['a'], ['a'], 'user']);
    query.when(q => q.getCount()).returns(8);
    link.alias = 'other';
    equal([link.getCount(), query.instance.alias], [8, 'other']);
    same(
      link.on('end', () => {}),
      link,
    );
    query.event('end').verifyListeners(1);
    query.verify(q => q.getCount(), 3);
    query.verify(q => (q.alias = 'other'), times.once);
    query.verify(q => q.where('a').getCount(), 3);
    same(queryWithChain({ unknownMembers: 'absent' }).instance.where('a').getCount(), 7);
  },
  "two chains on a 'self' mock both hold, whichever link comes first"() {
    const query = queryWithChain();
    query.when(q => q.limit(1).getCount()).returns(1);
    for (const end of [query.instance.where('a').limit(1), query.instance.limit(1).where('a')])
      equal([end.getMany(), end.getCount()], [['a'], 1]);
    query.verify(q => q.where('a').getMany(), 2);
    query.verify(q => q.limit(1).getCount(), 2);
    fails(() => query.verify(q => q.limit(1).getMany(), times.never));
  },
  "a class mock's link that gives itself is of its class, however often it is called"() {
    class Builder {
      add(_part: number): this {
        return this;
      }
      build(): string {
        return 'real';
      }
      async save(): Promise<unknown> {
        return Promise.resolve();
      }
    }
    const builder = mock(Builder, { unarranged: 'self' });
    builder.when(b => b.add(arg.any()).build()).returns('built');
    let built = builder.instance;
    for (let part = 0; part < 200; part++) built = built.add(part);
    check(built instanceof Builder && built.save() instanceof Promise, 'it is a Builder');
    same(built.build(), 'built');
    builder.verify(b => anyCall(b.add), 200);
  },
  'a chain over returnsThis hides no call of the mock, and takes none from before its link'() {
    const query = mock<Query>();
    query.when(q => anyCall(q.where)).returnsThis();
    query.when(q => q.where('a').getMany()).returns(['a']);
    query.instance.limit(1);
    query.instance.where('a').limit(2);
    query.verify(q => q.where('a').limit(2), times.once);
    fails(() => query.verify(q => q.where('a').limit(1)));
    query.instance.where('a').getMany();
    query.verify(q => q.getMany(), times.once);
    query.verify(q => anyCall(q.limit), 2);
    query.instance.where('b').getMany();
    fails(() => query.verifyNth(-1, q => q.where('a').getMany()), 'reached through other links');
  },
});
