// What a link of a chain falls back to.
import { describe, expect, test } from 'vitest';
import { fails } from '../../../../../conformance-tests/src/support/check.ts';
import { arg, mock, mockFunction, spyOn, times, UnexpectedCallError } from '../../support/library.ts';

interface Page {
  rows(): string;
  total(): string;
}
interface Database {
  list(): Page;
}

const realPage = (): Page => ({ rows: () => 'real rows', total: () => 'real total' });

describe('earlier answers', () => {
  const error = new Error('Closed.');

  test('a link stays while any of its chains is not used up', () => {
    const db = mock<Database>();
    db.when(d => d.list()).throws(error);
    db.when(d => d.list().total()).returns('total');
    db.when(d => d.list().rows())
      .returns('rows')
      .once();
    expect([db.instance.list().rows(), db.instance.list().total()]).toEqual(['rows', 'total']);
  });

  test('a chain that an answer replaced does not keep the link', () => {
    const db = mock<Database>();
    db.when(d => d.list().total()).returns('replaced');
    db.when(d => d.list()).throws(error);
    db.when(d => d.list().rows())
      .returns('rows')
      .once();
    expect(db.instance.list().rows()).toBe('rows');
    expect(() => db.instance.list()).toThrow(error);
  });

  test('an error is no object to fall back to', () => {
    const db = mock<Database>();
    db.when(d => d.list()).throws(error);
    db.when(d => d.list().rows()).returns('rows');
    expect(db.instance.list().total()).toBeUndefined();
  });

  test('callsOriginal provides the real object', () => {
    const db = { list: realPage };
    using spy = spyOn(db, { unarranged: 'throw' });
    spy.when(d => d.list()).callsOriginal();
    spy.when(d => d.list().rows()).returns('rows');
    expect([db.list().rows(), db.list().total()]).toEqual(['rows', 'real total']);
  });

  test('an answer is unused until something falls back to it', () => {
    const db = mock<Database>({ name: 'db' });
    db.when(d => d.list()).returns(realPage());
    db.when(d => d.list().rows()).returns('rows');
    db.instance.list().rows();
    fails(() => db.verifyAll(), 'db.list() was arranged, but never used.');
    db.instance.list().total();
    db.verifyAll();
  });

  test('a queued chain that an answer replaced stays replaced', () => {
    const db = mock<{ page: Page }>();
    db.when(d => d.page.total())
      .returns('replaced')
      .queued();
    db.when(d => d.page).returns(realPage());
    db.when(d => d.page.rows()).returns('rows');
    expect(db.instance.page.total()).toBe('real total');
  });

  test('a method that was fetched before it was overwritten keeps its chain', () => {
    const db = mock<Database>();
    db.when(d => d.list().rows()).returns('rows');
    const { list } = db.instance;
    db.instance.list = realPage;
    expect([list().rows(), db.instance.list().rows()]).toEqual(['rows', 'real rows']);
  });
});

describe('nothing underneath', () => {
  test("a deep mock's link can still be called", () => {
    const app = mock<{ route(): { (path: string): unknown; method: string } }>({ unarranged: 'deep' });
    app.when(a => a.route().method).returns('GET');
    app.instance.route()('/home');
    app.verify(a => a.route()('/home'), times.once);
  });

  test('a method that the class does not declare gives the same link for each call', () => {
    class Plugins {
      declare list: () => Page;
    }
    const plugins = mock(Plugins, { unarranged: 'original' });
    plugins.when(p => p.list().rows()).returns('rows');
    expect(plugins.instance.list()).toBe(plugins.instance.list());
  });
});

test('real code that runs late gets an argument with hidden state itself, and no broken copy', () => {
  class Query {
    readonly #table = 'users';
    page = 1;
    table() {
      return this.#table;
    }
  }
  const db = { list: (query: Query) => ({ table: query.table(), count: () => 0 }) };
  using spy = spyOn(db);
  spy.when(d => d.list(arg.any()).count()).returns(9);
  const query = new Query();
  const list = db.list(query);
  query.page++;
  expect(list.table).toBe('users');
});

describe('a link behind a link', () => {
  function realApp() {
    const db = {
      opened: 0,
      options: { port: 1, host: 'local', describe: () => 'real options' },
      list: realPage,
      get latest() {
        db.opened++;
        return realPage();
      },
    };
    return { db, connect: () => db };
  }

  test('falls back to what the real method gives', () => {
    const app = realApp();
    using spy = spyOn(app);
    spy.when(a => a.db.list().rows()).returns('rows');
    expect([app.db.list().rows(), app.db.list().total()]).toEqual(['rows', 'real total']);
  });

  test('runs a real getter only once something falls back to it', () => {
    const app = realApp();
    using spy = spyOn(app);
    spy.when(a => a.db.latest.rows()).returns('rows');
    expect([app.db.latest.rows(), app.db.opened]).toEqual(['rows', 0]);
    expect([app.db.latest.total(), app.db.opened]).toEqual(['real total', 1]);
  });

  test('reaches the data of an object that a real method has yet to give', () => {
    const app = realApp();
    using spy = spyOn(app);
    spy.when(a => a.connect().options.port).returns(2);
    const { options } = app.connect();
    expect([options.port, options.host, options.describe()]).toEqual([2, 'local', 'real options']);
  });

  test('on a strict spy, shows the data and refuses the call that is not arranged', () => {
    const app = realApp();
    using spy = spyOn(app, { unarranged: 'throw' });
    spy.when(a => a.db.options.port).returns(2);
    spy.when(a => a.db.list().rows()).returns('rows');

    expect([app.db.options.host, app.db.list().rows()]).toEqual(['local', 'rows']);
    expect(() => app.db.options.describe()).toThrow(UnexpectedCallError);
    expect(() => app.db.list().total()).toThrow('db.list().total() was called, but nothing is arranged');
  });

  test("uses another mock's arrangement as any read of that mock does", () => {
    type Options = { port: number; host: string };
    const connection = mock<{ options: Options }>();
    connection.when(c => c.options).returns({ port: 1, host: 'local' });
    const pool = mock<{ main: { options: Options } }>({ props: { main: connection.instance } });
    pool.when(p => p.main.options.port).returns(2);

    expect(pool.instance.main.options.host).toBe('local');
    connection.verifyAll();
  });
});

describe('a link that the tested code has only passed on', () => {
  function realApp() {
    return { config: { tls: { isOn: true, describe: () => 'real' } } };
  }

  test.each([
    ['original', 'real'],
    ['ignore', undefined],
  ] as const)("under '%s', a method of what a captor takes from it gives %s", (unarranged, expected) => {
    const app = realApp();
    using spy = spyOn(app, { unarranged });
    spy.when(a => a.config.tls.isOn).returns(false);
    const connect = mockFunction<(config: typeof app.config) => void>();
    connect.instance(app.config);

    const tls = arg.captor<typeof app.config.tls>();
    connect.verify(f => f({ tls: tls.capture() }));
    expect([tls.last.isOn, tls.last.describe()]).toEqual([false, expected]);
  });
});

test('a computed answer for one call serves one of two links', () => {
  const database = mock<Database>();
  const pageOf = (total: string): Page => ({ ...realPage(), total: () => total });
  database.when(d => d.list()).returns(pageOf('later'));
  database
    .when(d => d.list())
    .calls(() => pageOf('first'))
    .once();
  database.when(d => d.list().rows()).returns('fake rows');
  const pages = [database.instance.list(), database.instance.list()];
  expect(pages.map(page => page.total())).toEqual(['first', 'later']);
});
