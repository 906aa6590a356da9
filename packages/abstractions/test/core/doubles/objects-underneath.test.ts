import { promisify } from 'node:util';
import { runInThisContext } from 'node:vm';
import { afterEach, describe, expect, test } from 'vitest';
import {
  differs,
  fails,
  matches,
  refuses,
  untyped,
} from '../../../../../conformance-tests/src/support/check.ts';
import {
  arg,
  mock,
  mockFunction,
  restoreAll,
  spyOn,
  times,
  type MockOptions,
} from '../../support/library.ts';

afterEach(restoreAll);

interface Config {
  host?: string;
  port?: number;
}

interface App {
  config: Config;
  open(): Config;
}

/** A mock whose `config` holds `object`, with a chain through it that arranges `port`. */
function chainOver<T extends object>(object: T, options?: MockOptions<{ config: T & Config }>) {
  const app = mock<{ config: T & Config }>({ ...options, name: 'app', props: untyped({ config: object }) });
  app.when(a => a.config.port).returns(untyped(2));
  return { app, child: app.instance.config };
}

describe('a link over plain data', () => {
  test('lists the keys of the data first, in their order', () => {
    const { child } = chainOver({ host: 'local', user: 'ada' });

    expect('port' in child).toBe(true);
    expect(Object.keys(child)).toEqual(['host', 'user', 'port']);
  });

  test('deletes an unarranged key from the data', () => {
    const data: Config = { host: 'local' };
    delete chainOver(data).child.host;

    expect(data).toEqual({});
  });

  test('deletes an arranged key from the double alone', () => {
    const data: Config = { host: 'local', port: 1 };
    const { child } = chainOver(data);
    delete child.port;

    expect(Reflect.ownKeys(child)).toEqual(['host']);
    expect(data.port).toBe(1);
  });

  test('is not taken for plain data itself', () => {
    expect(Object.getPrototypeOf(chainOver({}).child)).not.toBe(Object.prototype);
  });

  test('lacks what the data lacks, though a mock function would have it', () => {
    const { child } = chainOver<{ calls?: number; apply?: boolean }>({});

    expect([child.calls, child.apply]).toEqual([undefined, undefined]);
  });

  test('refuses to verify a probed name that the data lacks', () => {
    const { app } = chainOver<{ toJSON?(): string }>({});

    refuses(() => app.verify(a => a.config.toJSON?.(), times.never), 'app.config.toJSON is absent');
  });

  test("keeps the data's methods where unknown members are absent", () => {
    const { app, child } = chainOver({ url: () => 'local:1' }, { unknownMembers: 'absent' });

    expect(child.url()).toBe('local:1');
    app.verify(a => a.config.url(), times.once);
  });

  test('shows the very constructor of the object', () => {
    const Point = runInThisContext('(function Point() {})') as new () => object;

    expect(chainOver(new Point()).child.constructor).toBe(Point);
  });

  test('follows an array that gets shorter, and outlasts a reset', () => {
    const items = ['a', 'b'];
    const { app, child } = chainOver(items);
    expect(Object.keys(child)).toEqual(['0', '1', 'port']);
    items.pop();

    expect(Object.getOwnPropertyDescriptor(child, 'length')?.value).toBe(1);
    app.reset();
    expect(Object.keys(child)).toEqual([]);
  });

  function appWithConfigOnce() {
    const app = mock<App>();
    app
      .when(a => a.config)
      .returns({ host: 'local' })
      .once();
    app.when(a => a.config.port).returns(2);
    return app;
  }

  test('uses up no arrangement when it is only passed to a mock', () => {
    const app = appWithConfigOnce();
    mockFunction<(config: Config) => void>().instance(app.instance.config);

    expect(app.instance.config.host).toBe('local');
  });

  test('lists its reads oldest first, also once the data is gone', () => {
    const app = appWithConfigOnce();
    const hosts = [app.instance.config.host, app.instance.config.host];

    expect(hosts[0]).toBe('local');
    expect(app.calls(a => a.config.host).map(({ outcome }) => outcome)).toEqual(
      hosts.map(value => ({ type: 'returned', value })),
    );
  });
});

describe('a link over a function', () => {
  test("lacks what the function lacks, and works with the engine's assertions", () => {
    const { child } = chainOver((n: number) => n * 2);

    expect([child(4), child.host]).toEqual([8, undefined]);
    expect(child).toHaveBeenCalledWith(4);
    expect(child).not.toHaveBeenCalledWith(5);
  });
});

describe('a link over another mock', () => {
  class Database {
    save(): void {}
  }

  test("gives that mock's very methods", () => {
    const { instance } = mock(Database);

    expect(chainOver(instance).child.save === instance.save).toBe(true);
  });

  test("shows that mock's properties to a matcher", () => {
    const { child } = chainOver(mock<Config>({ props: { host: 'local' } }).instance);

    matches(arg.like({ host: 'local' }), child);
    differs(arg.like({ host: undefined }), child);
  });

  test("gives that mock's own promise form", () => {
    const props = { [promisify.custom]: async () => 'custom' };
    const { child } = chainOver(mockFunction<() => void>({ props: untyped(props) }).instance);

    expect(Reflect.get(child, promisify.custom)).toBe(props[promisify.custom]);
  });

  test('lets that mock refuse to verify what was read from its method', () => {
    const database = mock(Database, { name: 'database' });
    expect(chainOver(database.instance.save).child.name).toBe('save');

    refuses(() => database.verify(d => d.save.name, times.never), 'database.save.name was used where');
  });
});

describe('a link over what a real method gives', () => {
  function spiedOpen<T extends object>(result: T) {
    const source = {
      opened: 0,
      open(): T & Config {
        this.opened++;
        return result;
      },
    };
    const spy = spyOn(source);
    spy.when(s => s.open().port).returns(untyped(2));
    return { source, spy, child: source.open() };
  }

  test('runs the method to answer `in`', () => {
    expect('host' in spiedOpen({ host: 'local' }).child).toBe(true);
  });

  test('runs the method to list its keys', () => {
    expect(Object.keys(spiedOpen({ host: 'local' }).child)).toEqual(['host', 'port']);
  });

  test('runs the method for a loop', () => {
    expect([...spiedOpen([1, 2]).child]).toEqual([1, 2]);
  });

  test('runs the method for an asynchronous loop', async () => {
    const rows: number[] = [];
    const { child } = spiedOpen({
      async *[Symbol.asyncIterator]() {
        yield 1;
      },
    });
    for await (const row of child) rows.push(row);

    expect(rows).toEqual([1]);
  });

  test('does not run the method for a verification', () => {
    const { source, spy } = spiedOpen({ host: 'local' });
    spy.verify(s => s.open().host, times.never);

    expect(source.opened).toBe(0);
  });

  test("ignores what is not arranged on a field that a class mock's constructor never set", () => {
    class Service {
      declare database: { find(): number; save(): void };
    }
    const service = mock(Service, { unarranged: 'original' });
    service.when(s => s.database.find()).returns(1);
    service.instance.database.save();

    service.verify(s => s.database.save(), times.once);
  });
});

describe.each([
  ['read', (app: App) => app.config],
  ['call', (app: App) => app.open()],
])('the double that a %s gives', (_kind, link) => {
  function chainAfter(first: unknown, ...more: Config[]) {
    const app = mock<App>();
    app.when(link).returns(untyped(first), ...more);
    app.when(a => link(a).port).returns(2);
    return { app, one: link(app.instance), two: link(app.instance) };
  }

  test.each([[{ host: 'local' }], [undefined]])('is the same each time over %o', value => {
    const { one, two } = chainAfter(value);

    expect(one === two).toBe(true);
  });

  test('is another one over another object, and the uses of both count', () => {
    const { app, one, two } = chainAfter({ host: 'first' }, { host: 'second' });

    expect([one.host, two.host]).toEqual(['first', 'second']);
    expect([one.port, two.port]).toEqual([2, 2]);
    app.verify(a => link(a).port, times.exactly(2));
    fails(() => app.verify(a => link(a).port, times.once));
  });

  test('gives way to a promise once the chain is used up', () => {
    const promise = Promise.resolve();
    const app = mock<App>();
    app.when(link).returns(untyped(promise));
    app
      .when(a => link(a).port)
      .returns(2)
      .once();

    expect(link(app.instance).port).toBe(2);
    expect(link(app.instance) === (promise as unknown)).toBe(true);
  });
});

describe('a double that a call gave earlier', () => {
  test('keeps its object when later calls have none', () => {
    const app = mock<App>();
    app
      .when(a => a.open())
      .returns({ host: 'local' })
      .once();
    app.when(a => a.open().port).returns(2);
    const first = app.instance.open();
    expect(first.host).toBe('local');

    expect(app.instance.open().port).toBe(2);
    expect(first.host).toBe('local');
  });

  test('does not get the object that is made for a later call', () => {
    const app = mock<App>();
    app.when(a => a.open().port).returns(2);
    const first = app.instance.open();
    app.byDefault(() => app.when(a => a.open()).calls(() => ({ host: 'local' })));

    expect(app.instance.open().host).toBe('local');
    expect(first.host).not.toBe('local');
  });
});
