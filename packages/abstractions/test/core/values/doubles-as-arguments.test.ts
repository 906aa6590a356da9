import { describe, expect, test } from 'vitest';
import { refuses } from '../../../../../conformance-tests/src/support/check.ts';
import { arg, mock, times } from '../../support/library.ts';
import { spyCalledWith } from '../../support/spy-called-with.ts';

describe("a double's arranged property counts as it was at the call", () => {
  test.each([['Ada'], [undefined]])('where it was %s', before => {
    const user = mock<{ name?: string }>();
    if (before) user.when(u => u.name).returns(before);
    const save = spyCalledWith(user.instance);
    user.when(u => u.name).returns('Bo');
    save.verify(f => f(arg.like({ name: before })), times.once);
    save.verify(f => f(arg.like({ name: 'Bo' })), times.never);
    save.verify(f => f(user.instance), times.once);
  });

  test('and is refused if only a read would tell it', () => {
    const user = mock<{ id: number; name: string }>({ name: 'user', props: { name: 'Ada' } });
    user.when(u => u.id).calls(() => 7);
    const save = spyCalledWith(user.instance);
    refuses(
      () => save.verify(f => f(arg.like({ id: 7 })), times.never),
      'user.id cannot be compared',
      'Arrange it with returns',
    );
    save.verify(f => f(arg.like({ name: 'Ada' })), times.once);
    user.instance.id = 8;
    spyCalledWith(user.instance).verify(f => f(arg.like({ id: 8 })), times.once);
  });

  test('and the double stays the same argument when the arranged data changes', () => {
    const rows: number[] = [];
    const table = mock<{ rows: number[] }>();
    table.when(t => t.rows).returns(rows);
    const database = mock<{ open(table: object): object }>({ unarranged: 'deep' });
    const first = database.instance.open(table.instance);
    rows.push(1);
    expect(database.instance.open(table.instance)).toBe(first);
  });

  test('and looking at it uses no answer up', () => {
    const user = mock<{ name: string }>();
    user.when(u => u.name).returns('Ada', 'Bo');
    const save = spyCalledWith(user.instance);
    expect(user.instance.name).toBe('Ada');
    save.verify(f => f(arg.like({ name: 'Ada' })), times.once);
  });
});

describe("a chain's child over an object with a getter that computes", () => {
  const join = (...parts: unknown[]) => parts.join(':');
  class Server {
    host = 'db';
    port = 1;

    get url() {
      return join(this.host, this.port);
    }
  }
  class SecretServer {
    readonly #host = 'db';
    port = 1;

    get url() {
      return join(this.#host, 2);
    }
  }
  const literal = () => ({
    host: 'db',
    port: 1,
    get url() {
      return join(this.host, this.port);
    },
  });

  function appOver(server: { port: number; readonly url: string }) {
    const app = mock({ props: { server } });
    app.when(a => a.server.port).returns(2);
    return app;
  }

  describe.each([
    ['an object literal', literal],
    ['an instance', () => new Server()],
    ['an instance with private state', () => new SecretServer()],
  ])('%s', (_, make) => {
    test("has the getter's value", () => {
      const save = spyCalledWith(appOver(make()).instance.server);
      save.verify(f => f(arg.like({ url: 'db:2' })), times.once);
      save.verify(f => f(arg.like({ url: undefined })), times.never);
    });

    test('has an arranged value in its place', () => {
      const app = appOver(make());
      app.when(a => a.server.url).returns('fake');
      const save = spyCalledWith(app.instance.server);
      save.verify(f => f(arg.like({ url: 'fake' })), times.once);
    });

    test('is refused once the child has changed', () => {
      const app = appOver(make());
      const save = spyCalledWith(app.instance.server);
      app.instance.server.port = 3;
      refuses(() => save.verify(f => f(arg.like({ url: 'db:2' })), times.never), 'cannot be told');
    });
  });

  test('equals the data that it shows, and no less', () => {
    const save = spyCalledWith(appOver(literal()).instance.server);
    save.verify(f => f({ host: 'db', port: 2, url: 'db:2' }), times.once);
    save.verify(f => f({ host: 'db', port: 2 }), times.never);
  });
});
