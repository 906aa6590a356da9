import { anyCall, arg, inOrder, mock, mockFunction, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { check, equal, fails, refuses, same } from '../support/check.ts';
import { mockStore } from '../support/domain.ts';

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
const rows = (length: number): { id: number; name: string }[] =>
  range(length).map(id => ({ id, name: `row ${id}` }));

/** Like a runner's `objectContaining`, which reads the object that it is handed. */
const containing = (key: string, value: unknown): object => ({
  asymmetricMatch: (actual: object) => Reflect.get(actual, key) === value,
});

class Order {
  status = 'draft';
  get isPaid(): boolean {
    return this.describe() === 'paid';
  }
  describe(): string {
    return this.status.repeat(1);
  }
}

class PrivateOrder {
  readonly #id = 1;
  status = 'draft';
  id(): number {
    return this.#id;
  }
}

class GuardedOrder {
  #status = 'draft';
  get status(): string {
    return this.#status;
  }
  set status(status: string) {
    this.#status = status;
  }
}

class EmptyOrder {
  declare status?: string;
}

function closedOver(): { status?: string } {
  let status = 'draft';
  return {
    get status() {
      return status;
    },
    set status(next) {
      status = next;
    },
  };
}

const ORDERS: (() => { status?: string })[] = [
  () => new Order(),
  () => new PrivateOrder(),
  () => new GuardedOrder(),
  () => new EmptyOrder(),
  () => Object.assign(new Error('failed'), { status: 'draft' }),
  () => Object.assign(new Map(), { status: 'draft' }),
  closedOver,
];

export const changedArgumentCases: Case[] = [
  ...rule('M5', {
    "arg.like and a runner's matcher see every kind of instance as it was"() {
      for (const make of ORDERS) {
        const save = mockFunction();
        const order = make();
        const before = order.status;
        save.instance({ order }, order);
        order.status = 'paid';
        save.verify(
          f => f(arg.like({ order: { status: before } }), containing('status', before)),
          times.once,
        );
        save.verify(f => f(arg.like({ order: { status: 'paid' } }), arg.any()), times.never);
        save.verify(f => f(arg.any(), containing('status', 'paid')), times.never);
        save.verify(f => f({ order }, order), times.once);
      }
    },
    "so does arg.like with a double's written properties"() {
      const save = mockFunction();
      const store = mockStore({ props: { title: 'draft' } });
      save.instance(store.instance);
      Object.assign(store.instance, { title: 'paid', size: 1 });
      save.verify(f => f(arg.like({ title: 'draft', size: undefined })), times.once);
      save.verify(f => f(arg.like({ title: 'paid' })), times.never);
    },
    'a getter that was not run at the call runs on the fields as they were'() {
      const save = mockFunction();
      const order = new Order();
      save.instance(order);
      order.status = 'paid';
      save.verify(f => f(arg.like({ isPaid: false })), times.once);
      save.verify(f => f(containing('isPaid', true)), times.never);
    },
    'recording runs a getter that adds up hidden state, and none that calls another object'() {
      const prices = mock<{ get(id: number): number; find(id: number): number }>();
      class Cart {
        readonly #prices = prices.instance;
        readonly #amounts: number[] = [];
        get total(): number {
          let sum = 0;
          for (const amount of this.#amounts) sum += amount;
          return sum;
        }
        get first(): number {
          return this.#prices.get(1);
        }
        get second(): number {
          return this.#prices.find(2);
        }
        add(amount: number): void {
          this.#amounts.push(amount);
        }
      }
      const [save, cart] = [mockFunction(), new Cart()];
      save.instance(cart);
      cart.add(5);
      save.verify(f => f(arg.like({ total: 0 })), times.once);
      save.verify(f => f(arg.like({ total: 5 })), times.never);
      prices.verifyNoOtherCalls();
    },
    'such a getter over hidden state is refused once the object is seen to have changed'() {
      let reads = 0;
      class Cart {
        #total = 1;
        count = 1;
        get total(): number {
          reads++;
          return this.#total;
        }
        add(): void {
          this.#total++;
          this.count++;
        }
      }
      const save = mockFunction({ name: 'save' });
      const cart = new Cart();
      save.instance(cart);
      same(reads, 0);
      save.verify(f => f(arg.like({ total: 1 })), times.once);
      cart.add();
      refuses(() => save.verify(f => f(arg.like({ total: 2 }))), 'save(Cart { count: 1, total: [Getter] })');
      refuses(() => save.verify(f => f(containing('total', 1)), times.never), 'its Cart has changed');
      save.verify(f => f(arg.like({ count: 2, total: 2 })), times.never);
    },
    "a runner's matcher gets built-ins as they were, and a matcher inside it the very object"() {
      const save = mockFunction();
      const values = [new Date(5), new Set([1]), new Map([[1, 2]]), new Uint8Array([1])] as const;
      const order = new Order();
      save.instance(...values, order);
      values[0].setTime(6);
      values[1].clear();
      values[2].clear();
      values[3][0] = 2;
      order.status = 'paid';
      const seen: unknown[] = [];
      const looks = {
        asymmetricMatch: (value: Date | Iterable<unknown>) =>
          seen.push(value instanceof Date ? +value : [...value]),
      };
      const inner = arg.same(order) as unknown as { asymmetricMatch(value: unknown): boolean };
      save.verify(f =>
        f(looks, looks, looks, looks, { asymmetricMatch: (value: unknown) => inner.asymmetricMatch(value) }),
      );
      equal(seen, [5, [1], [[1, 2]], [1]]);
    },
    'calls that share what they keep of an argument still tell its states apart'() {
      const save = mockFunction();
      const table = { rows: rows(50), self: {} };
      table.self = table;
      for (const name of ['first', 'first', 'second', 'first']) {
        table.rows[49]!.name = name;
        save.instance({ table });
      }
      const named = (name: string): object =>
        arg.like({ table: { self: { rows: arg.contains({ id: 49, name }) } } });
      save.verify(f => f(named('first')), 3);
      save.verify(f => f(named('second')), times.once);
    },
  }),
  ...rule('F3', {
    'a large value crowds out no small one, wherever it stands'() {
      const chain = range(5000).reduce<object>(next => ({ next }), {});
      for (const large of [
        rows(400),
        range(998),
        rows(5000),
        Object.fromEntries(rows(999).entries()),
        chain,
      ]) {
        const save = mockFunction();
        const make = (page: number): object => ({ query: { paging: { page, sizes: [10, 20] } } });
        const [first, second, third] = [make(1), make(1), make(1)];
        save.instance(first, large, { large, second }, third);
        for (const options of [first, second, third])
          Object.assign(Reflect.get(options, 'query') as object, { paging: {} });
        save.verify(f => f(make(1), large, { large, second: make(1) }, make(1)), times.once);
      }
    },
    'a thousand values are kept, and a result that rests on others that have changed is refused'() {
      const makers: [(size: number) => object, (value: never) => unknown][] = [
        [range, (list: number[]) => list.fill(-1, -1)],
        [size => new Uint8Array(size), (bytes: Uint8Array) => bytes.fill(1, -1)],
        [size => new Set(range(size)), (set: Set<number>) => set.delete(5) && set.add(-1)],
        [size => new Map(range(Math.ceil(size / 2)).entries()), (map: Map<number, number>) => map.set(5, -1)],
        [size => Object.fromEntries(range(size).entries()), (record: number[]) => (record[5] = -1)],
      ];
      for (const [make, change] of makers) {
        const changed = (size: number): object =>
          ((value: object) => (change(value as never), value))(make(size));
        const [kept, lost] = [mockFunction({ name: 'kept' }), mockFunction({ name: 'lost' })];
        const [small, large] = [make(1000), make(1001)];
        kept.instance(small);
        lost.instance(large);
        lost.verify(f => f(make(1001)), times.once);
        lost.verify(f => f(changed(1001)), times.never);
        change(small as never);
        change(large as never);
        kept.verify(f => f(make(1000)), times.once);
        kept.verify(f => f(changed(1000)), times.never);
        refuses(() => lost.verify(f => f(changed(1001))), 'has changed since the call');
        refuses(() => lost.verify(f => f(make(1001)), times.never), 'has changed since the call');
      }
    },
    'a change deep in what was not kept is noticed, through every matcher'() {
      const save = mockFunction({ name: 'save' });
      const table = { name: 'users', rows: rows(3000).map(row => ({ ...row, table: {} })) };
      for (const row of table.rows) row.table = table;
      save.instance(table);
      table.rows[2999]!.name = 'changed';
      const changed = arg.like({ name: 'changed' });
      const looks = {
        asymmetricMatch: (list: { name: string }[]) => list.some(({ name }) => name === 'changed'),
      };
      for (const wanted of [
        arg.contains(changed),
        arg.not(arg.contains(changed)),
        arg.like({ 2999: changed }),
        looks,
      ])
        refuses(() => save.verify(f => f(arg.like({ rows: wanted })), times.never), 'cannot be told');
      refuses(() => save.calls(f => f(arg.like({ rows: looks }))), 'cannot be told');
    },
    'a result that does not rest on the lost data stands'() {
      const save = mockFunction({ name: 'save' });
      const list = range(2000);
      save.instance(list, 'first');
      save.instance(range(2000), 'first');
      list[1999] = -1;
      const isList = { asymmetricMatch: Array.isArray };
      for (const wanted of [arg.any(), arg.contains(3), arg.like({ length: 2000 }), isList])
        save.verify(f => f(wanted, 'first'), 2);
      save.verify(f => f(arg.same(list), 'first'), times.once);
      save.verify(f => f(range(2000), 'first'));
      for (const wanted of [range(1999), range(2000).with(0, 9), new Set()])
        save.verify(f => f(wanted, 'first'), times.never);
      save.verify(f => f(range(2000), 'other'), times.never);
      fails(() => save.verify(f => f(range(2000), 'first'), 3), 'may match, but has changed since the call');
      refuses(() => save.verify(f => f(range(2000), 'first'), times.once), 'cannot be told');
      refuses(() => inOrder(() => save.verify(f => f(range(2000), 'first'))), 'cannot be told');
    },
    'a link whose arguments are lost is refused too'() {
      const db = mock<{ insert(ids: number[]): { run(): void } }>({ name: 'db', unarranged: 'deep' });
      const ids = range(2000);
      const first = db.instance.insert(ids);
      same(db.instance.insert(ids), first);
      first.run();
      db.verify(d => d.insert(range(2000)).run(), times.once);
      ids[1999] = -1;
      check(db.instance.insert(ids) !== first, 'the changed list is another link');
      refuses(() => db.verify(d => anyCall(d.insert(range(2000)).run), times.never), 'cannot be told');
    },
  }),
];
