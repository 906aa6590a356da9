import { describe, expect, test } from 'vitest';
import { caught } from '../../../../../conformance-tests/src/support/caught.ts';
import { fails, refuses } from '../../../../../conformance-tests/src/support/check.ts';
import { anyCall, arg, mock, mockFunction, times, type Mock } from '../../support/library.ts';

interface Connection {
  name: string;
  send(text: string): void;
}

interface Pool {
  connect(...args: unknown[]): Connection;
}

describe('a chain through a mock that gives itself', () => {
  interface Query {
    and(term: string): Query;
    or(term: string): Query;
    run(): void;
  }

  function queryAfter(use: (query: Query) => unknown) {
    const query = mock<Query>({ unarranged: 'self' });
    use(query.instance);
    return query;
  }

  test('may use one method for two links', () => {
    queryAfter(q => q.and('a').and('b').run()).verify(q => q.and('a').and('b').run(), times.once);
  });

  test('counts what follows each matching call', () => {
    const query = queryAfter(q => [q.and('a').run(), q.and('b').run(), q.and('a').run()]);

    query.verify(q => q.and('a').run(), times.exactly(2));
  });

  test.each<[string, (query: Query) => unknown, (query: Query) => unknown]>([
    ['one call stands for two steps', q => q.and('a'), q => q.and('a').and('a')],
    ['the links came in another order', q => q.or('b').and('a').run(), q => q.and('a').or('b').run()],
    [
      'the first link was called anew before the end',
      q => q.and('a').or('b').and('c').run(),
      q => q.and('a').or('b').run(),
    ],
  ])('does not count where %s', (_what, use, selector) => {
    fails(() => queryAfter(use).verify(selector), 'it happened 0 times');
  });
});

describe('a chain through other doubles', () => {
  test('counts the use of a double after the link has given another', () => {
    const pool = mock<Pool>();
    pool.when(p => anyCall(p.connect)).returns(mock<Connection>().instance, mock<Connection>().instance);
    const first = pool.instance.connect('a');
    pool.instance.connect('b');
    first.send('x');

    pool.verify(p => p.connect('a').send('x'), times.once);
    pool.verify(p => p.connect('b').send('x'), times.never);
  });

  test('covers each of its links for verifyNoOtherCalls', () => {
    const site = mock<{ pool(): Pool }>({ unarranged: 'deep' });
    site.instance.pool().connect().send('x');
    site.verify(s => s.pool().connect().send('x'));

    site.verifyNoOtherCalls();
  });

  type Client = Connection & (() => Connection);

  test.each([
    ["a deep mock's child", () => mock<{ client: Client }>({ unarranged: 'deep' })],
    [
      'a mock function in props',
      () => mock<{ client: Client }>({ props: { client: mockFunction<Client>().instance } }),
    ],
  ])('does not take %s for what calling it gives', (_what, create) => {
    const app = create();
    app.instance.client.send('x');

    app.verify(a => a.client.send('x'), times.once);
    fails(() => app.verify(a => a.client().send('x')));
  });

  test("does not take a method's own name for that of its result", () => {
    const pool = mock<Pool>();
    pool.when(p => p.connect().name).returns('main');
    expect([pool.instance.connect.name, pool.instance.connect().name]).toEqual(['connect', 'main']);

    pool.verify(p => p.connect().name, times.once);
  });

  test("refuses what ran as a function's own method, through whichever mock it is reached", () => {
    interface Shop {
      discounts: { apply(order: object): void };
    }
    const { discounts } = mock<Shop>({ name: 'deep', unarranged: 'deep' }).instance;
    const shop = mock<Shop>({ props: { discounts } });
    shop.instance.discounts.apply({});

    refuses(
      () => shop.verify(s => s.discounts.apply({}), times.never),
      'deep.discounts.apply was used where',
    );
  });
});

describe('a mock that a link gave before a clear', () => {
  function sendAndClear(pool: Mock<Pool>, ...args: unknown[]): void {
    pool.instance.connect(...args).send('x');
    pool.clearCalls();
  }

  test('keeps its calls while the link is arranged to give it, among other answers', () => {
    const pool = mock<Pool>();
    pool.when(p => p.connect('replica')).returns(mock<Connection>().instance);
    pool
      .when(p => p.connect())
      .throws(new Error('Busy.'))
      .returns(mock<Connection>().instance);
    caught(() => pool.instance.connect());
    sendAndClear(pool);

    pool.verify(p => p.connect().send('x'), times.once);
  });

  test('loses them where no arrangement returns that very mock', () => {
    const connection = mock<Connection>().instance;
    const pool = mock<Pool>();
    pool.when(p => p.connect('replica')).returns(mock<Connection>().instance);
    pool.when(p => p.connect('later')).resolves(connection as never);
    pool.when(p => p.connect()).calls(() => connection);
    sendAndClear(pool);

    pool.verify(p => p.connect().send('x'), times.never);
  });

  test('counts only what came after the latest clear', () => {
    const connection = mock<Connection>().instance;
    const pool = mock<Pool>();
    pool.when(p => p.connect()).calls(() => connection);
    sendAndClear(pool);
    sendAndClear(pool);
    connection.send('x');

    pool.verify(p => p.connect().send('x'), times.once);
  });

  test('is still reached through each call that gave it', () => {
    const connection = mock<Connection>().instance;
    const pool = mock<Pool>();
    pool.when(p => anyCall(p.connect)).calls(() => connection);
    sendAndClear(pool, 'a');
    sendAndClear(pool, 'b');
    connection.send('later');

    pool.verify(p => p.connect('a').send('later'), times.once);
    pool.verify(p => p.connect('b').send('later'), times.once);
    pool.verify(p => p.connect('c').send('later'), times.never);
  });

  test('has all its calls again once the link is arranged to give it', () => {
    const connection = mock<Connection>().instance;
    const pool = mock<Pool>();
    pool.when(p => p.connect('a')).calls(() => connection);
    sendAndClear(pool, 'a');
    pool.when(p => p.connect('b')).returns(connection);
    sendAndClear(pool, 'b');

    pool.verify(p => anyCall(p.connect).send('x'), times.exactly(2));
  });
});

describe('a real object that a link gave before a clear', () => {
  /** The tested code may still hold what each of these calls gave. */
  function clearedAfter(calls: unknown[][]) {
    const pool = mock<Pool>();
    pool.when(p => anyCall(p.connect)).returns({ name: 'real', send() {} });
    for (const args of calls) pool.instance.connect(...args);
    pool.clearCalls();
    return pool;
  }

  function verifyUnused(pool: Mock<Pool>, ...args: unknown[]): void {
    pool.verify(p => p.connect(...args).send(arg.any()), times.never);
  }

  test.each([
    { calls: [['a'], ['b']] },
    { calls: [['a'], ['a', 1]] },
    {
      calls: [
        ['a', 1],
        ['a', 2],
      ],
    },
  ])('is refused for each of the calls $calls, and for no other', ({ calls }) => {
    const pool = clearedAfter(calls);

    for (const args of calls) refuses(() => verifyUnused(pool, ...args), 'gave a real object');
    verifyUnused(pool, 'other');
  });

  test.each([
    { calls: [['a', { id: 1 }]] },
    { calls: [[{ id: 1 }], [{ id: 2 }]] },
    { calls: [[{ id: 1 }], ['a']] },
    { calls: [['a'], [{ id: 1 }]] },
  ])('is refused for any arguments after $calls, since a clear lets go of objects', ({ calls }) => {
    const pool = clearedAfter(calls);

    refuses(() => verifyUnused(pool, 'other'), 'gave a real object');
  });

  const different = (length: number) => Array.from({ length }, (_, id) => [id]);

  test('is told apart for a hundred different calls', () => {
    verifyUnused(clearedAfter(different(100)), 'other');
  });

  test('is refused for any arguments after more than that', () => {
    const pool = clearedAfter(different(101));

    refuses(() => verifyUnused(pool, 'other'), 'gave a real object');
  });

  test('is told apart however often one call was repeated', () => {
    verifyUnused(clearedAfter(Array.from({ length: 120 }, () => ['a'])), 'other');
  });

  test('is forgotten by a reset', () => {
    const pool = clearedAfter([['a']]);
    pool.reset();

    verifyUnused(pool, 'a');
  });

  test('is not what a call threw', () => {
    const pool = mock<Pool>();
    pool.when(p => p.connect()).throws(new Error('Busy.'));
    caught(() => pool.instance.connect());
    pool.clearCalls();

    verifyUnused(pool);
  });

  test('stops a count of calls only if it was a function', () => {
    function verifyUncalled(first: object, ...more: object[]): void {
      const route = mock<{ handler: object }>();
      route.when(r => r.handler).returns(first, ...more);
      for (const handler of [first, ...more]) expect(route.instance.handler).toBe(handler);
      route.clearCalls();
      route.verify(r => (r.handler as () => void)(), times.never);
    }

    verifyUncalled({});
    refuses(() => verifyUncalled(() => {}, {}), 'held a real function');
  });
});
