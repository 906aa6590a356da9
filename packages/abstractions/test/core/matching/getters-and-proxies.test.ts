import { runInThisContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { differs, matches, refuses } from '../../../../../conformance-tests/src/support/check.ts';
import { arg, mock, mockFunction, spyOn, times } from '../../support/library.ts';

/**
 * A class whose instances keep the constructor's argument in a WeakMap, as `slots(this).state`. Recording runs
 * no getter that calls `slots`. It is made from text, so that no compiler changes it.
 */
function classWith(members: string): new (state: unknown) => object {
  return runInThisContext(`(() => {
    const table = new WeakMap();
    const slots = key => table.get(key) ?? table.set(key, {}).get(key);
    return class Box { constructor(state) { slots(this).state = state; } ${members} };
  })()`) as never;
}

const STATE = 'get state() { return slots(this).state; }';

function withGetter<T extends object>(target: T, key: PropertyKey, get: (this: T) => unknown): T {
  return Object.defineProperty(target, key, { get, enumerable: true });
}

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

describe('state that only getters show', () => {
  test('is compared through any number of instances', () => {
    const Box = classWith(STATE);
    const nested = (n: number): object => new Box(new Box(new Box(n)));
    matches(nested(1), nested(1));
    differs(nested(1), nested(2), 'at state.state.state: expected 1, got 2');
  });

  test('is compared where the getter gives a new copy each time', () => {
    const Box = classWith('get items() { return slots(this).state.slice(); }');
    matches(new Box([1]), new Box([1]));
    differs(new Box([1]), new Box([2]), 'at items[0]: expected 1, got 2');
  });

  test('is compared to the leaves of a tree whose getter copies the list of children', () => {
    const Box = classWith('get children() { return slots(this).state.slice(); }');
    const tree = (leaf: number): object => new Box([new Box([new Box([leaf])])]);
    matches(tree(1), tree(1));
    differs(tree(1), tree(2), 'at children[0].children[0].children[0]: expected 1, got 2');
  });

  test('is compared where the getter also makes new instances without end', () => {
    const Box = classWith('get page() { const n = slots(this).state; return { n, next: new Box(n + 1) }; }');
    matches(new Box(1), new Box(1));
    differs(new Box(1), new Box(2), 'at page.n: expected 1, got 2');
  });

  test('differs where the getter throws on one side only', () => {
    const Box = classWith("get result() { if (slots(this).state === 'open') throw new Error('Wait.'); }");
    matches(new Box('open'), new Box('open'));
    differs(new Box('done'), new Box('open'), 'at result', 'a getter that throws');
  });

  test('does not pass as equal where the getter overflows the stack', () => {
    const Box = classWith('get total() { return slots(this).state + this.total; }');
    expect(() => matches(new Box(1), new Box(2))).toThrow(RangeError);
  });
});

describe('a getter among the expected fields', () => {
  test('stands for the value that it gives', () => {
    const order = withGetter({}, 'total', () => JSON.parse('5'));
    matches(order, { total: 5 });
    differs(order, { total: 6 }, 'at total: expected 5, got 6');
  });

  test.each<[string, () => () => object]>([
    ['a plain object', () => () => ({})],
    [
      'an instance with getters of its class',
      () => {
        const Box = classWith(STATE);
        return () => new Box(1);
      },
    ],
  ])('lets its error through, in %s', (_, maker) => {
    const make = maker();
    const broken = (): object =>
      withGetter(make(), 'total', () => {
        throw new Error('No prices.');
      });
    expect(() => matches(broken(), broken())).toThrow('No prices.');
  });
});

describe('a getter that first runs after its object has changed', () => {
  function savedThenChanged<T extends object>(value: T, change: (value: T) => unknown) {
    const save = mockFunction({ name: 'save' });
    save.instance(value);
    change(value);
    return save;
  }

  test('reads hidden state from the object itself', () => {
    const Box = classWith(`label = 'old'; ${STATE}`);
    const save = savedThenChanged(new Box(1), box => Object.assign(box, { label: 'new' }));
    save.verify(f => f(arg.like({ state: 1, label: 'old', absent: undefined })), times.once);
    save.verify(f => f(arg.like({ state: 2 })), times.never);
  });

  test('is refused if it reads hidden state and a field that has changed', () => {
    const Box = classWith("label = 'old'; get text() { return this.label + slots(this).state; }");
    const save = savedThenChanged(new Box(1), box => Object.assign(box, { label: 'new' }));
    for (const text of ['old1', 'new1'])
      refuses(() => save.verify(f => f(arg.like({ text })), times.never), 'its Box has changed');
  });

  describe('over #private fields', () => {
    const Order = runInThisContext(`(class Order {
      #props = { id: 7, status: 'draft' };
      #name = 'tea';
      #prices = [1];
      get status() { return this.#props.status; }
      get count() { return this.#prices.length; }
      get id() { return JSON.stringify(this.#props.id); }
      get label() { return JSON.stringify(this.#props.status); }
      get name() { return escape(this.#name); }
      get total() { return this.sum(); }
      sum() { return JSON.parse(this.#prices.join('')); }
      rename(name) { this.#name = name; }
      pay() { this.#props.status = 'paid'; }
      add(price) { this.#prices.push(price); }
    })`) as new () => { pay(): void; add(price: number): void };

    test.each<[string, (order: InstanceType<typeof Order>) => void, object, object]>([
      ['a field', order => order.pay(), { total: 1 }, { label: '"paid"' }],
      ['a list', order => order.add(2), { label: '"draft"' }, { total: 12 }],
    ])('is refused only if it reads %s that is seen to have changed', (_what, change, stayed, changed) => {
      const save = savedThenChanged(new Order(), change);
      save.verify(f => f(arg.like({ id: '7', name: 'tea', ...stayed })), times.once);
      refuses(() => save.verify(f => f(arg.like(changed))), 'its Order has changed');
    });
  });

  test("runs on a copy if it is a built-in's", () => {
    const save = savedThenChanged(new URL('https://shop.test/a'), url => (url.pathname = '/b'));
    save.verify(f => f(arg.like({ pathname: '/a' })), times.once);
    save.verify(f => f(arg.like({ pathname: '/b' })), times.never);
  });

  test('follows a cycle as it was', () => {
    const team = withGetter({ name: 'old', lead: { team: { name: '' } } }, 'title', function () {
      return JSON.stringify(this.lead.team.name) as unknown;
    });
    team.lead.team = team;
    const save = savedThenChanged(team, () => (team.name = 'new'));
    save.verify(f => f(arg.like({ title: '"old"' })), times.once);
    save.verify(f => f(arg.like({ title: '"new"' })), times.never);
  });

  test('finds the fields that a plain object does not list', () => {
    const line = withGetter({ count: 2 }, 'total', function () {
      return this.count * (Reflect.get(this, 'price') as number);
    });
    const save = savedThenChanged(Object.defineProperty(line, 'price', { value: 5 }), () => line.count++);
    save.verify(f => f(arg.like({ total: 10 })), times.once);
  });

  test('is refused if it reads data that was not kept', () => {
    class Batch {
      ids = range(1100);
      get largest(): number {
        return this.ids.findLast(Number.isFinite)!;
      }
    }
    const save = savedThenChanged(new Batch(), batch => batch.ids.pop());
    for (const largest of [1098, 1099])
      refuses(() => save.verify(f => f(arg.like({ largest })), times.never), 'its Batch has changed');
  });

  test('leaves arg.contains undecided if it is an item that reads such data', () => {
    const ids = range(1100);
    const row = withGetter([ids], 1, function () {
      return this[0]!.findLast(Number.isFinite);
    });
    const save = savedThenChanged(row, () => ids.pop());
    refuses(() => save.verify(f => f(arg.contains(1099)), times.never), 'its Array has changed');
  });

  test('lets an overflow of the stack through', () => {
    class Bill {
      tip = 1;
      get total(): number {
        return this.tip + this.total;
      }
    }
    const save = savedThenChanged(new Bill(), bill => bill.tip++);
    expect(() => save.verify(f => f(arg.like({ total: 1 })))).toThrow(RangeError);
  });
});

describe('a proxy', () => {
  /** It lists no key, and gives the values that it knows. */
  const lookingUp = (values: object): object =>
    new Proxy({}, { get: (_, key): unknown => Reflect.get(values, key) });

  /** It throws for a name that it does not know. */
  const strict = (target: object, values = target): object =>
    new Proxy(target, {
      get(_, key): unknown {
        if (typeof key === 'string' && !(key in values)) throw new ReferenceError(`${key} is not set.`);
        return Reflect.get(values, key);
      },
    });

  test('that lists no key is compared by identity', () => {
    const settings = lookingUp({ port: 1 });
    matches(settings, settings);
    differs(
      settings,
      lookingUp({ port: 2 }),
      'it is a proxy that shows nothing, so it is compared by identity',
    );
    differs(settings, {}, 'it is a proxy that shows nothing');
  });

  test('that lists no key is compared by identity inside arg.like too', () => {
    const settings = lookingUp({ port: 1 });
    matches(arg.like({ settings }), { settings, more: 1 });
    differs(arg.like({ settings }), { settings: lookingUp({ port: 2 }) }, 'it is a proxy that shows nothing');
  });

  test('that lists no key and throws for unknown names is compared by identity', () => {
    differs(strict({}, { port: 1 }), strict({}, { port: 2 }), 'it is a proxy that shows nothing');
  });

  test("that leads to its data, as Vue's does, equals an empty object if that data is one", () => {
    matches(lookingUp({ __v_raw: {} }), {});
    differs(lookingUp({ __v_raw: {} }), { port: 1 }, 'at port');
  });

  test.each<[string, (data: object) => object]>([
    ['passes everything on', data => new Proxy(data, {})],
    ['throws for unknown names', data => strict(data)],
  ])('that %s is compared as its data', (_, wrap) => {
    matches(wrap({ port: 1 }), { port: 1 });
    matches({ port: 1 }, wrap({ port: 1 }));
    differs(wrap({ port: 1 }), wrap({ port: 2 }), 'at port');
  });

  test('around a built-in is compared by its content', () => {
    const query = (text: string): object =>
      new Proxy(new URLSearchParams(text), {
        ownKeys: () => [],
        get(target, key): unknown {
          const value: unknown = Reflect.get(target, key);
          return typeof value === 'function' ? value.bind(target) : value;
        },
      });
    matches(query('page=1'), new URLSearchParams('page=1'));
    differs(query('page=1'), new URLSearchParams('page=2'));
  });

  test('that keeps the members which it makes up gains none by being compared', () => {
    const members: Record<PropertyKey, unknown> = {};
    const service = new Proxy(members, { get: (_, key) => (members[key] ??= () => undefined) });
    differs({}, service, 'it answers to any name');
    expect(Reflect.ownKeys(members)).toEqual([]);
  });

  test('that makes up members and allows no change is still known as a mock', () => {
    const deleteProperty = (): never => {
      throw new TypeError('Read-only.');
    };
    differs({}, new Proxy({}, { get: () => () => undefined, deleteProperty }), 'it answers to any name');
  });
});

test.each(['ignore', 'deep', 'throw'] as const)(
  "a link over plain data is compared as that data, where unarranged is '%s'",
  unarranged => {
    const app = mock<{ config: { host: string; port: number } }>({
      unarranged,
      props: { config: { host: 'local', port: 1 } },
    });
    app.when(a => a.config.port).returns(2);
    const { config } = app.instance;

    matches({ host: 'local', port: 2 }, config);
    matches(config, { host: 'local', port: 2 });
    differs({ host: 'local', port: 1 }, config, 'at port');
    differs(arg.like({ user: 'root' }), config, 'at user');
  },
);

test('a getter that spyOn had arranged at the call still counts so after the restore', () => {
  class User {
    get role() {
      return 'guest';
    }
    get isAdmin() {
      return this.role === 'admin';
    }
  }
  const [user, save] = [new User(), mockFunction<(user: User) => void>()];
  const spy = spyOn(user, 'role');
  spy.when(u => u.role).returns('admin');
  save.instance(user);
  spy.restore();

  save.verify(f => f(arg.like({ role: 'admin', isAdmin: true })));
  save.verify(f => f(arg.like({ isAdmin: false })), 0);
});

test('a revoked proxy meets an arranged arg.like without throwing into the tested code', () => {
  const { proxy, revoke } = Proxy.revocable({ id: 1 }, {});
  revoke();
  const save = mockFunction<(value: { id: number }) => string>();
  save.when(f => f(arg.like({ id: 1 }))).returns('saved');
  expect(save.instance(proxy)).toBeUndefined();
});
