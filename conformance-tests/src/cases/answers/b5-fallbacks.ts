import {
  anyCall,
  arg,
  mock,
  mockFunction,
  spyOn,
  times,
  UnexpectedCallError,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { equal, fails, isError, refuses, same } from '../../support/check.ts';
import type { Connection } from '../../support/connection.ts';
import { mockSite, type List } from '../../support/domain.ts';

class Database {
  log: string[] = [];
  ping(): string {
    return 'real ping';
  }
  query(): string {
    this.log = [...this.log, 'query'];
    return `real query after ${this.ping()}`;
  }
}

interface Paged {
  list(query: object): { rows(): string };
}

function poolAndConnection() {
  const [pool, connection] = [
    mock<{ connect(): Connection }>({ name: 'pool' }),
    mock<Connection>({ name: 'connection' }),
  ];
  pool.when(p => p.connect()).returns(connection.instance);
  return { pool, connection };
}

export const b5Fallbacks: Case[] = rule('B5', {
  'an argument that has changed makes another link'() {
    class Query {
      #page = 1;
      get page(): number {
        return this.#page;
      }
      set page(page: number) {
        this.#page = page;
      }
    }
    for (const query of [{ page: 1 }, new Query()]) {
      const db = mock<Paged>();
      db.when(d => d.list(arg.like({ page: 1 })).rows()).returns('first');
      db.when(d => d.list(arg.is((given: Query) => given.page === 2)).rows()).returns('second');
      const answers = [1, 2, 1].map(page => db.instance.list(Object.assign(query, { page })).rows());
      equal(answers, ['first', 'second', 'first']);
      db.verify(d => d.list(arg.like({ page: 1 })).rows(), 2);
      db.verify(d => d.list(arg.like({ page: 2 })).rows(), times.once);
    }
  },
  'equal arguments are one link, unless an arrangement tells them apart'() {
    const deep = mock<Paged>({ unarranged: 'deep' }).instance;
    same(deep.list({ a: 1, b: new Set([{}, 2]) }), deep.list({ b: new Set([2, {}]), a: 1, c: undefined }));
    const [mine, yours] = [{}, {}];
    const db = mock<Paged>();
    db.when(d => d.list(arg.any()).rows()).returns('any');
    db.when(d => d.list(arg.same(mine)).rows()).returns('mine');
    equal(
      [mine, yours, mine].map(query => db.instance.list(query).rows()),
      ['mine', 'any', 'mine'],
    );
  },
  'a chain leaves the rest of a value in props as it was'() {
    for (const unarranged of ['ignore', 'throw', 'deep'] as const) {
      const make = () => ({
        port: 1,
        host: 'local',
        tls: { key: 'k', isOn: true },
        user: undefined as string | undefined,
        url(): string {
          return `${this.host}:${this.port}`;
        },
      });
      const config = make();
      const app = mock<{ config: typeof config & { missing?: number } }>({ unarranged, props: { config } });
      app.when(a => a.config.port).returns(2);
      app.when(a => a.config.tls.isOn).returns(false);
      const seen = app.instance.config;
      equal(
        [seen.port, seen.host, seen.url(), seen.tls.key, seen.missing],
        [2, 'local', 'local:2', 'k', undefined],
      );
      same(JSON.stringify(seen), '{"port":2,"host":"local","tls":{"key":"k","isOn":false}}');
      equal(['host' in seen, 'missing' in seen, Object.keys(seen)], [true, false, Object.keys(config)]);
      same(JSON.stringify(config), JSON.stringify(make()));
      seen.user = 'ada';
      seen.port = 3;
      equal([seen.user, config.user, seen.port, config.port], ['ada', 'ada', 3, 1]);
      app.verify(a => a.config.url(), times.once);
    }
  },
  'and of a list, a Map or a function'() {
    const send = Object.assign((text: string) => `sent ${text}`, { limit: 1, retries: 3 });
    const props = {
      items: [{ title: 'a' }, { title: 'b' }],
      byId: new Map([
        [1, 'one'],
        [2, 'two'],
      ]),
      send,
    };
    const shop = mock<typeof props>({ props });
    shop.when(s => s.items[0]!.title).returns('first');
    shop.when(s => s.byId.get(1)).returns('arranged');
    shop.when(s => s.send.limit).returns(2);
    const { items, byId, send: sender } = shop.instance;
    equal(
      [Array.isArray(items), items.map(({ title }) => title), [...items].length],
      [true, ['first', 'b'], 2],
    );
    equal([byId.get(1), byId.get(2), byId.size, byId instanceof Map], ['arranged', 'two', 2, true]);
    equal([sender('a'), sender.limit, sender.retries], ['sent a', 2, 3]);
  },
  'a chain on a real object leaves its other members real, and they meet the arrangement'() {
    const db = new Database();
    const app = { db };
    using spy = spyOn(app);
    spy.when(a => a.db.ping()).returns('fake');
    equal(
      [app.db.query(), app.db instanceof Database, db.log, db.ping()],
      ['real query after fake', true, ['query'], 'real ping'],
    );
    spy.verify(a => a.db.query(), times.once);
    spy.verify(a => a.db.ping(), times.once);
    spy.verifyNoOtherCalls();
  },
  'a spy that ignores or refuses the rest does so behind a chain too'() {
    const [quiet, strict] = [{ db: new Database() }, { db: new Database() }];
    spyOn(quiet, { unarranged: 'ignore' }).when(a => a.db.ping());
    spyOn(strict, { unarranged: 'throw' }).when(a => a.db.ping());
    equal([quiet.db.query(), quiet.db.log], [undefined, []]);
    isError(
      caught(() => strict.db.query()),
      UnexpectedCallError,
      'db.query()',
    );
  },
  async 'the real method behind a link runs only once something falls back to it'() {
    let opened = 0;
    const pool = { open: () => (opened++, new Database()) };
    using spy = spyOn(pool);
    spy.when(p => p.open().ping()).returns('fake');
    const db = await Promise.resolve(pool.open());
    equal([db.ping(), opened], ['fake', 0]);
    equal([db.query(), db.log, opened], ['real query after fake', ['query'], 1]);
  },
  'calls inside an object with hidden state cannot be seen, and verifying them is refused'() {
    class Vault {
      readonly #gold = 5;
      count(): number {
        return this.#gold;
      }
      open(): number {
        return this.count();
      }
    }
    const bank = mock<{ vault: Vault }>({ name: 'bank', props: { vault: new Vault() } });
    bank.when(b => b.vault.count()).returns(1);
    same(bank.instance.vault.open(), 5);
    bank.verify(b => b.vault.open(), times.once);
    refuses(
      () => bank.verify(b => b.vault.count(), times.never),
      'bank.vault.count was used where the mock could not see it',
    );
  },
  'a used-up chain gives way to the earlier or the real answer'() {
    const app = { db: new Database() };
    using spy = spyOn(app);
    spy
      .when(a => a.db.ping())
      .returns('fake')
      .once();
    equal([app.db.ping(), app.db.ping()], ['fake', 'real ping']);
    spy.verify(a => a.db.ping(), 2);

    const error = new Error('closed');
    const db = mock<Paged>();
    const first = (page: number): unknown => db.instance.list({ page }).rows();
    db.when(d => d.list({ page: 1 })).returns({ rows: () => 'earlier' });
    db.when(d => d.list({ page: 2 })).calls(() => ({ rows: () => 'computed' }));
    db.when(d => d.list({ page: 3 })).throws(error);
    db.when(d => d.list({ page: 4 })).ignores();
    db.when(d => d.list({ page: 5 }).rows()).returns('earlier chain');
    db.when(d => d.list(arg.any()).rows())
      .returns('limited')
      .times(5);
    equal([1, 2, 3, 4, 5].map(first), Array(5).fill('limited'));
    equal([1, 2, 5].map(first), ['earlier', 'computed', 'earlier chain']);
    equal([caught(() => db.instance.list({ page: 3 })), db.instance.list({ page: 4 })], [error, undefined]);
  },
  'a chain that a later answer replaced stays replaced'() {
    const site = mockSite();
    site.when(s => s.owner.greet()).returns('old');
    site.when(s => s.owner).returns({ id: 1, name: 'Ada', greet: () => 'real' });
    site.when(s => s.owner.id).returns(2);
    equal([site.instance.owner.id, site.instance.owner.greet()], [2, 'real']);
    site.reset();
    site.when(s => s.owner.id).returns(3);
    same(site.instance.owner.greet(), undefined);
  },
  'over another mock, a chain falls back to it, and each call counts once'() {
    const { pool, connection } = poolAndConnection();
    connection.when(c => anyCall(c.send)).returns('theirs');
    connection.when(c => c.close()).returns('closed');
    pool.when(p => p.connect().send('a')).returns('chain');
    const open = pool.instance.connect();
    equal([open.send('a'), open.send('b'), open.close()], ['chain', 'theirs', 'closed']);
    pool.verify(p => anyCall(p.connect().send), 2);
    pool.verify(p => p.connect().close(), times.once);
    pool.verifyNoOtherCalls();
    connection.verify(c => anyCall(c.send), times.once);
  },
  'equal calls are separate links where different objects lie underneath'() {
    const pool = mock<{ connect(): Connection }>();
    const [first, second] = [mock<Connection>(), mock<Connection>()];
    pool.when(p => p.connect()).returns(first.instance, second.instance);
    pool.when(p => p.connect().send('ping')).returns('pong');
    const [a, b] = [pool.instance.connect(), pool.instance.connect()];
    b.send('b');
    a.close();
    pool.verify(p => p.connect().send('b'), times.once);
    second.verify(c => c.close(), times.never);
    fails(() => pool.verifyNoOtherCalls(), 'mock.close()');

    const db = { list: (query: { page: number }) => ({ page: query.page, count: () => 0 }) };
    using spy = spyOn(db);
    spy.when(d => d.list(arg.any()).count()).returns(9);
    const query = { page: 1 };
    const lists = [1, 1, 2].map(page => db.list(Object.assign(query, { page })));
    equal([lists.map(({ page }) => page), lists[0] === lists[1]], [[1, 1, 2], false]);
  },
  'a child over plain data equals that data, with what is arranged in place'() {
    const app = mock<{ config: { port: number; hosts: string[] } }>({
      props: { config: { port: 1, hosts: ['a', 'b'] } },
    });
    app.when(a => a.config.port).returns(2);
    app.when(a => a.config.hosts[0]).returns('c');
    const connect = mockFunction();
    connect.instance(app.instance.config);
    connect.verify(f => f({ port: 2, hosts: ['c', 'b'] }), times.once);
    connect.verify(f => f({ port: 1, hosts: arg.any() }), times.never);
  },
  'an arrow function calls past a chain, and verifying what it calls is refused'() {
    const app = {
      db: new (class extends Database {
        check = (): string => this.ping();
      })(),
    };
    using spy = spyOn(app);
    spy.when(a => a.db.ping());
    app.db.check();
    refuses(() => spy.verify(a => a.db.ping(), times.never), 'could not see it');
  },
  'clearing a link does not hide the mock that it gave'() {
    for (const isSentBefore of [true, false]) {
      const { pool } = poolAndConnection();
      const open = pool.instance.connect();
      if (isSentBefore) open.send('x');
      pool.clearCalls();
      if (!isSentBefore) open.send('x');
      fails(() => pool.verify(p => p.connect().send('x'), times.never), "connection.send('x')");
    }
  },
  'a mock that the link no longer gives counts from the clear on'() {
    for (const startOver of ['clearCalls', 'reset'] as const) {
      const { pool } = poolAndConnection();
      const old = pool.instance.connect();
      old.send('x');
      pool[startOver]();
      pool.when(p => p.connect()).returns(mock<Connection>().instance);
      pool.verify(p => p.connect().send('x'), times.never);
      old.send('x');
      pool.verify(p => p.connect().send('x'), times.once);
    }
  },
  'nor does clearing hide that a link gave a real object'() {
    const site = mockSite();
    site.when(s => s.lists.get('real')).returns({ add: () => 1 } as unknown as List);
    const list = site.instance.lists.get('real');
    site.clearCalls();
    list.add('x');
    refuses(() => site.verify(s => s.lists.get('real').add('x'), times.never), 'gave a real object');
    site.verify(s => s.lists.get('other').add('x'), times.never);
    site.when(s => s.lists.get('real').add('x'));
    site.verify(s => s.lists.get('real').add('x'), times.never);
  },
});
