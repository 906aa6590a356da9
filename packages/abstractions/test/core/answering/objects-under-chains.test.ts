// How the double that a link gives uses the object underneath it.
import { runInThisContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { fails, refuses } from '../../../../../conformance-tests/src/support/check.ts';
import { anyCall, mock, times } from '../../support/library.ts';

/** A mock whose `part` is this object. */
function over<Part>(part: Part) {
  return mock<{ part: Part }>({ name: 'app', props: { part } as never });
}

describe('functions and classes', () => {
  test('a function that a call gave can still be called', () => {
    const greet = Object.assign((name: string) => `Hello, ${name}`, { language: 'en' });
    const greeters = mock<{ find(): typeof greet }>();
    greeters.when(g => g.find()).returns(greet);
    greeters.when(g => g.find().language).returns('sv');

    const found = greeters.instance.find();
    expect([found('Ada'), found.language]).toEqual(['Hello, Ada', 'sv']);
  });

  test('a class can still be constructed and extended', () => {
    class Client {
      static version = 1;
      readonly host: string;
      readonly madeAs: unknown = undefined;
      constructor(host: string) {
        this.host = host;
        this.madeAs = new.target;
      }
    }
    const app = over(Client);
    app.when(a => a.part.version).returns(2);
    class Local extends app.instance.part {}

    const [client, local] = [new app.instance.part('remote'), new Local('local')];
    expect([client.host, local.host, app.instance.part.version]).toEqual(['remote', 'local', 2]);
    expect(client.madeAs).toBe(Client);
    expect(local).toBeInstanceOf(Local);
  });

  test('a function two links deep can still be called', () => {
    const app = over({ send: Object.assign((text: string) => `sent ${text}`, { limit: 1 }) });
    app.when(a => a.part.send.limit).returns(2);
    expect([app.instance.part.send('a'), app.instance.part.send.limit]).toEqual(['sent a', 2]);
  });

  test('a method that the object lacks is ignored where it is not arranged', () => {
    const app = over<{ flush?(level: number): string }>({});
    app.when(a => a.part.flush!(1)).returns('flushed');
    expect([app.instance.part.flush!(1), app.instance.part.flush!(2)]).toEqual(['flushed', undefined]);
  });
});

describe('built-in objects', () => {
  test('a Date runs its other methods itself', () => {
    const app = over(new Date(5));
    app.when(a => a.part.getFullYear()).returns(2000);
    expect([app.instance.part.getFullYear(), app.instance.part.getTime()]).toEqual([2000, 5]);
  });

  test('an Event runs its other methods itself', () => {
    const event = new Event('submit', { cancelable: true });
    const app = over(event);
    app.when(a => a.part.type).returns('reset');
    app.instance.part.preventDefault();
    expect([app.instance.part.type, event.defaultPrevented]).toEqual(['reset', true]);
  });

  test('a method that gives its own object does not lead out of the chain', () => {
    const app = over(new Map<string, number>());
    app.when(a => a.part.get('a')).returns(9);
    expect(app.instance.part.set('a', 1).get('a')).toBe(9);
  });
});

describe('reads and writes', () => {
  function counterApp() {
    const counter = {
      count: 0,
      label: undefined as string | undefined,
      ping: () => 'real',
      increase() {
        this.count++;
      },
    };
    const app = over(counter);
    app.when(a => a.part.ping());
    return { app, counter };
  }

  test('those that reach a real object are counted', () => {
    const { app, counter } = counterApp();
    app.instance.part.count = app.instance.part.count + 5;

    expect(counter.count).toBe(5);
    app.verify(a => a.part.count, times.once);
    fails(() => app.verify(a => (a.part.count = 5), times.never));
  });

  test("the tested code's writes need a verification, and the object's own need none", () => {
    const { app } = counterApp();
    const { part } = app.instance;
    part.increase();
    app.verify(a => a.part.increase());
    app.verifyNoOtherCalls();

    part.count = 7;
    fails(() => app.verifyNoOtherCalls(), '1. part.count = 7');
  });

  test('a new property goes to the object', () => {
    const settings: { port: number; host?: string } = { port: 1 };
    const app = over(settings);
    app.when(a => a.part.port).returns(2);
    app.instance.part.host = 'local';
    expect(settings).toEqual({ port: 1, host: 'local' });
  });

  test('a frozen object refuses a write', () => {
    const app = over<{ port: number; host: string }>(Object.freeze({ port: 1, host: 'local' }));
    app.when(a => a.part.port).returns(2);
    expect(() => (app.instance.part.host = 'remote')).toThrow(
      new TypeError('Cannot set app.part.host, which is read-only.'),
    );
  });
});

describe('another mock', () => {
  interface Connection {
    state: string;
    timeout: number;
    use(name: string): Connection | undefined;
  }

  function poolOverConnection() {
    const connection = mock<Connection>({ name: 'connection', props: { state: 'open' } });
    return { connection, pool: over(connection.instance) };
  }

  test('a read or a write that goes on to it counts once', () => {
    const { pool, connection } = poolOverConnection();
    pool
      .when(p => p.part.state)
      .returns('opening')
      .once();
    const { part } = pool.instance;
    expect([part.state, part.state]).toEqual(['opening', 'open']);
    part.timeout = 5;

    pool.verify(p => p.part.state, 2);
    pool.verify(p => (p.part.timeout = 5), times.once);
    connection.verify(c => (c.timeout = 5), times.once);
  });

  test('its answer comes back untouched, even if that is its own double', () => {
    const { pool, connection } = poolOverConnection();
    connection.when(c => anyCall(c.use)).returns(connection.instance);
    pool.when(p => p.part.use('first'));
    expect(pool.instance.part.use('second')).toBe(connection.instance);
  });
});

describe("an object's calls to itself", () => {
  interface Vault {
    open(): number;
    count(): number;
    audit(): void;
  }

  /** The vault has these members, and its `count` is arranged. Its source is kept from compilers. */
  function opened(members: string, base = '') {
    const vault = runInThisContext(
      `new (class extends (class { ${base} }) { count() { return 5; } audit() {} ${members} })()`,
    ) as Vault;
    const app = over(vault);
    app.when(a => a.part.count()).returns(1);
    return { app, answer: app.instance.part.open() };
  }

  const ARROWS = [
    'open = () => this.count();',
    'open = (first, second) => this.count();',
    'open = reason => this.count();',
    'open = reason=>this.count();',
    'open = async () => this.count();',
    'open = async reason => this.count();',
    'constructor() { var _this = super(); _this.open = function () { return _this.count(); }; }',
    'constructor() { super(); this.open = this.open.bind(this); } open() { return this.count(); }',
  ];
  const WITH_HIDDEN_STATE = [
    '#gold; open() { return this?.count(); }',
    '#gold; open() { return this.total(); } total() { return this.count(); }',
    '#gold; open() { return this.total; } get total() { return this.count(); }',
    '#gold; open() { return this.#total(); } #total() { return this.count(); }',
    '#gold; open() { return this.#total; } get #total() { return this.count(); }',
    '#gold; open() { return [0].map(this.#total, this)[0]; } #total() { return this.count(); }',
    '#gold; open() { const self = this; return self.count(); }',
    '#gold; fee = 0; open() { return this.bonus ?? this.count() - this.fee; }',
  ];

  test.each([...ARROWS, ...WITH_HIDDEN_STATE])(
    'go past the chain, and cannot be verified: %s',
    async members => {
      const { app, answer } = opened(members);
      expect(await Promise.resolve(answer)).toBe(5);
      refuses(
        () => app.verify(a => a.part.count(), times.never),
        'app.part.count was used where the mock could not see it',
      );
    },
  );

  test('cannot be verified where an overridden method makes them', () => {
    const { app } = opened('#gold; open() { return super.open(); }', 'open() { return this.count(); }');
    refuses(() => app.verify(a => a.part.count(), times.never), 'could not see it');
  });

  test('leave the members that the method does not use to be verified', () => {
    const { app } = opened('#gold; open() { return this.#gold ?? this.count(); } close() { this.audit(); }');
    app.verify(a => a.part.audit(), times.never);
  });

  test.each([
    'open() { return [0].map(fee => this.count() - fee)[0]; }',
    'open() { var _this = this; return [0].map(function () { return _this.count(); })[0]; }',
  ])('meet the chain from a function inside a method: %s', members => {
    const { app, answer } = opened(members);
    expect(answer).toBe(1);
    app.verify(a => a.part.count(), times.once);
  });
});
