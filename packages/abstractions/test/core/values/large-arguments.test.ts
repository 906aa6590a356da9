import { describe, expect, test } from 'vitest';
import { fails, refuses } from '../../../../../conformance-tests/src/support/check.ts';
import { arg, mock, mockFunction, times } from '../../support/library.ts';

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
const record = (size: number): Record<string, number> =>
  Object.fromEntries(range(size).map(index => [`field${index}`, index]));
const handler = (name: string) => () => name;

class Token {
  readonly #secret: string;
  constructor(secret: string) {
    this.#secret = secret;
  }
  is(secret: string): boolean {
    return this.#secret === secret;
  }
}

describe('in a list that is too long to keep', () => {
  const endingIn = (...last: unknown[]): unknown[] => [...range(1001), ...last];

  test.each<[string, () => [before: unknown, after: unknown]]>([
    ['a fraction', () => [0.25, 0.5]],
    ['a number beyond 32 bits', () => [2 ** 32, 2 ** 33]],
    ['a date', () => [new Date('2026-01-01'), new Date('2026-01-02')]],
    ['a function, for one with the same source', () => [handler('a'), handler('b')]],
    ['an instance with private state', () => [new Token('a'), new Token('b')]],
    ['the kind of a collection', () => [[1], new Set([1])]],
    [
      'the name of one field',
      () => [
        { id: 1, name: 'Ada' },
        { id: 1, title: 'Ada' },
      ],
    ],
    [
      'the names of all fields',
      () => [
        { a: 1, b: 2 },
        { c: 1, d: 2 },
      ],
    ],
  ])('a later change of %s is noticed', (_what, make) => {
    const [before, after] = make();
    const neighbour = { id: 0, name: 'Bo' };
    const [save, list] = [mockFunction(), endingIn(neighbour, before)];
    save.instance(list);
    save.verify(f => f(endingIn(neighbour, before)), times.once);
    save.verify(f => f(endingIn(neighbour, after)), times.never);

    list[list.length - 1] = after;
    refuses(() => save.verify(f => f(endingIn(neighbour, after))), 'its Array has changed since the call');
  });

  test('a row that gives way to an equal one is no change', () => {
    const [save, list] = [mockFunction(), endingIn({ id: 1, at: new Date(5) })];
    save.instance(list);
    list[1001] = { id: 1, at: new Date(5) };
    save.verify(f => f(endingIn({ id: 1, at: new Date(5) })), times.once);
  });

  test('a change at the deepest level that is compared is noticed', () => {
    const innermost = { run: handler('a') };
    const list = endingIn(range(999).reduce<object>(next => ({ next }), innermost));
    const save = mockFunction();
    save.instance(list);
    innermost.run = handler('b');
    refuses(() => save.verify(f => f([...list])), 'has changed since the call');
  });
});

test.each([
  ['list', () => range(2000)],
  ['Set', () => new Set(range(2001))],
])('a later change of a field on a large %s is noticed', (_kind, make) => {
  const [save, page] = [mockFunction(), Object.assign(make(), { cursor: 'a' })];
  save.instance(page);
  page.cursor = 'b';
  refuses(() => save.verify(f => f(arg.like({ cursor: 'b' }))), 'has changed since the call');
});

test('recording a long list runs no getter among its elements that changes something', () => {
  let reads = 0;
  mockFunction().instance(Object.defineProperty(range(2000), 0, { get: () => ++reads }));
  expect(reads).toBe(0);
});

test('a plain object that was too large to keep is called an Object', () => {
  const [save, settings] = [mockFunction({ name: 'save' }), record(1001)];
  save.instance(settings);
  settings.field0 = -1;
  refuses(
    () => save.verify(f => f(record(1001))),
    'save([Object that has changed since the call]) matches: its Object has changed',
  );
});

describe('the 1,000 values that a call keeps', () => {
  test('are for all its arguments together', () => {
    const [save, first, second] = [mockFunction(), range(600), range(600)];
    save.instance(first, second);
    first.length = second.length = 0;
    save.verify(f => f(range(600), arg.any()), times.once);
    refuses(() => save.verify(f => f(arg.any(), range(600))), 'cannot be told');
  });

  test('go to the start of each long list', () => {
    const [save, first, second] = [mockFunction(), range(3000), range(3000)];
    save.instance(first, second);
    first.length = second.length = 0;
    save.verify(f => f(arg.contains(200), arg.contains(200)), times.once);
    refuses(() => save.verify(f => f(arg.contains(600), arg.any())), 'cannot be told');
    refuses(() => save.verify(f => f(arg.any(), arg.contains(600))), 'cannot be told');
  });

  test('go to the first of many rows of one size', () => {
    const [save, rows] = [mockFunction(), range(100).map(() => record(20))];
    save.instance(rows);
    for (const row of rows) row.field0 = -1;
    save.verify(f => f(arg.like({ 0: record(20) })), times.once);
    refuses(() => save.verify(f => f(arg.like({ 99: record(20) }))), 'cannot be told');
  });

  test('are not used up by many small rows before larger options get their turn', () => {
    const [save, options] = [mockFunction(), record(100)];
    save.instance(
      range(50).map(() => record(19)),
      options,
    );
    options.field0 = -1;
    save.verify(f => f(arg.any(), record(100)), times.once);
  });
});

describe('a large list that has not changed', () => {
  test('is compared in full after a field beside it has', () => {
    const [save, batch] = [mockFunction(), { status: 'open', ids: range(1500) }];
    save.instance(batch);
    batch.status = 'sent';
    save.verify(f => f({ status: 'open', ids: range(1500) }), times.once);
    fails(() => save.verify(f => f({ status: 'open', ids: range(1500).with(1499, 0) })), 'at ids[1499]');
  });

  test('is still compared after a huge list beside it has', () => {
    const [save, batch] = [mockFunction(), { jobs: range(20_001).map(() => () => {}), ids: range(20_002) }];
    save.instance(batch);
    batch.jobs.length = 0;
    save.verify(f => f(arg.like({ ids: { 20_001: 20_001 } })), times.once);
  });
});

describe('the work of recording is bounded', () => {
  test('for rows that each point back at their table, and a change in one is noticed', () => {
    let visits = 0;
    const meta = new Proxy({ name: 'users' }, { ownKeys: target => (visits++, Reflect.ownKeys(target)) });
    const table = {
      rows: [] as { id: number; table: object }[],
      jobs: range(2000).map(() => () => {}),
      meta,
    };
    table.rows = range(600).map(id => ({ id, table }));
    const save = mockFunction();
    save.instance(table);
    expect(visits).toBeLessThan(20);

    table.rows[599]!.id = -1;
    refuses(() => save.verify(f => f(arg.like({ rows: { 599: { id: -1 } } }))), 'cannot be told');
  });

  test('for a proxy that makes up objects without end', () => {
    let made = 0;
    const endless = (): object => {
      if (++made > 10_000) throw new Error('The walk did not end.');
      return new Proxy(
        { next: {} },
        { getOwnPropertyDescriptor: () => ({ value: endless(), enumerable: true, configurable: true }) },
      );
    };
    mockFunction().instance(endless());
    expect(made).toBeLessThan(10_000);
  });
});

describe('verifyAgainst', () => {
  async function replay(answer: number[], real: number[]): Promise<void> {
    const load = mockFunction<() => number[]>();
    load.when(f => f()).returns(answer);
    load.instance().reverse();
    await load.verifyAgainst(() => real);
  }

  test('compares an answer of 200 values as it was', async () => {
    await replay(range(200), range(200));
    await expect(replay(range(200), range(200).toReversed())).rejects.toThrow('expected 0, got 199');
  });

  test('compares a larger answer as it is now', async () => {
    await replay(range(201), range(201).toReversed());
    await expect(replay(range(201), range(201))).rejects.toThrow('expected 200, got 0');
  });
});

describe('an argument that is passed again', () => {
  test('is seen with its rows in the order of each call', () => {
    const [save, rows] = [mockFunction(), range(5).map(id => ({ id }))];
    save.instance(rows);
    rows.reverse();
    save.instance(rows);
    save.verifyNth(1, f => f([0, 1, 2, 3, 4].map(id => ({ id }))));
    save.verifyNth(2, f => f([4, 3, 2, 1, 0].map(id => ({ id }))));
  });

  test('shows a change of a shared object wherever that is held', () => {
    const address = { city: 'Ulm' };
    const [save, order] = [mockFunction(), { billing: { address }, shipping: { address } }];
    const to = (city: string) => ({ billing: { address: { city } }, shipping: { address: { city } } });
    save.instance(order);
    address.city = 'Bonn';
    save.instance(order);
    save.verifyNth(1, f => f(to('Ulm')));
    save.verifyNth(2, f => f(to('Bonn')));
  });

  test('is kept whole by a call that has room for it, though an earlier one had none', () => {
    const [save, list] = [mockFunction(), range(600)];
    save.instance(list, range(500));
    save.instance(list);
    list.length = 0;
    save.verify(f => f(range(600)), times.once);
  });

  test('is compared in full at the call since which it has not changed', () => {
    const [save, list] = [mockFunction(), range(1500)];
    save.instance(list, 'first');
    list[1499] = -1;
    save.instance(list, 'second');
    save.verify(f => f([...list], 'second'), times.once);
    refuses(() => save.verify(f => f([...list], 'first')), 'cannot be told');
  });

  test.each([
    ['many fields', () => record(40)],
    ['many objects', () => ({ rows: [{ id: 1 }, { id: 2 }, { id: 3 }], onDone: handler('done') })],
    ['a list too long to keep', () => ({ ids: range(1500) })],
  ])('leads a deep mock to the same child without running its getters, if it has %s', (_what, make) => {
    let tickets = 0;
    const job = {
      ...make(),
      get ticket() {
        return ++tickets;
      },
    };
    const queue = mock<{ add(job: object): object }>({ unarranged: 'deep' });
    expect(queue.instance.add(job) === queue.instance.add(job)).toBe(true);
    expect(tickets).toBe(0);
  });
});
