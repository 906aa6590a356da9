import { anyCall, arg, mock, mockFunction, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal, fails, refuses, same } from '../../support/check.ts';
import { mockStore, type User } from '../../support/domain.ts';
import { rows } from '../../support/large-values.ts';

/** Like a runner's `objectContaining`, which reads the object that it is handed. */
const containing = (key: string, value: unknown): object => ({
  asymmetricMatch: (actual: object) => Reflect.get(actual, key) === value,
});

class Booking {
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
  () => new Booking(),
  () => new PrivateOrder(),
  () => new GuardedOrder(),
  () => new EmptyOrder(),
  () => Object.assign(new Error('failed'), { status: 'draft' }),
  () => Object.assign(new Map(), { status: 'draft' }),
  closedOver,
];

export const m5ChangedArguments: Case[] = rule('M5', {
  'plain data is compared and printed as it was at the call'() {
    const store = mockStore();
    const user: User = { id: 1, name: 'Ada', tags: ['a'] };
    store.instance.save(user);
    user.name = 'Bo';
    user.tags!.push('b');
    store.verify(s => s.save({ id: 1, name: 'Ada', tags: ['a'] }));
    store.verify(s => s.save(arg.like({ name: 'Ada' })));
    fails(
      () => store.verify(s => s.save({ id: 1, name: 'Bo', tags: ['a', 'b'] })),
      "1. save({ id: 1, name: 'Ada', tags: ['a'] })",
    );
  },
  'so are containers, dates, bytes, instances and written values'() {
    class Entity {
      id = 0;
    }
    const make = () =>
      [new Map([['k', { n: 1 }]]), new Set([1]), new Date(5), new Uint8Array([1]), new Entity()] as const;
    const store = mockStore();
    const values = make();
    const owner = { id: 1, name: 'Ada' };
    store.instance.log(...values);
    store.instance.owner = owner;
    values[0].get('k')!.n = 2;
    values[1].clear();
    values[2].setTime(6);
    values[3][0] = 2;
    values[4].id = 9;
    Object.assign(owner, { name: 'Bo', tags: [] });
    store.verify(s => s.log(...make()));
    store.verify(s => (s.owner = arg.like({ name: 'Ada', tags: undefined })));
  },
  'arg.like reads a list as it was'() {
    const store = mockStore();
    const list = [1];
    store.instance.log(list, new Uint8Array([5]));
    Object.assign(list, { 0: 2, 1: 3, id: 9 });
    store.verify(s =>
      s.log(arg.like<object>({ 0: 1, 1: undefined, length: 1, id: undefined }), arg.like<object>({ 0: 5 })),
    );
    store.verify(s => s.log(arg.like<object>({ id: 9 }), arg.any()), times.never);
  },
  'the very object still matches itself'() {
    const store = mockStore();
    const user = { id: 1, name: 'Ada' };
    store.instance.log({ user });
    user.name = 'Bo';
    store.verify(s => s.log({ user }), times.once);
  },
  'predicates, captors, arg.same and calls see the original'() {
    const store = mockStore();
    const user = { id: 1, name: 'Ada' };
    const captor = arg.captor<User>();
    store.instance.log({ user }, user);
    user.name = 'Bo';
    store.verify(s => s.log({ user: arg.is(seen => seen === user) }, arg.same(user)));
    store.verify(s => anyCall(s.log, (_, seen) => seen === user));
    store.verify(s => s.log({ user: captor.capture() }, arg.any()));
    same(captor.last, user);
    same(store.calls()[0]!.args[1], user);
  },
  'an asymmetric matcher sees the very object, or a copy as it was if it has changed'() {
    const store = mockStore();
    const seen: unknown[] = [];
    const looks = { asymmetricMatch: (value: unknown) => seen.push(value) };
    const date = new Date(0);
    const value: Record<string, unknown> = {
      list: [1, { n: 1 }],
      date,
      get late() {
        return 3;
      },
    };
    const loop = { name: 'loop', next: {} };
    loop.next = loop;
    store.instance.log(value, loop);
    store.verify(s => s.log(looks, looks));
    same(seen[0], value);
    same(seen[1], loop);
    (value['list'] as [number, { n: number }])[1].n = 2;
    Object.assign(loop, { added: true });
    store.verify(s => s.log(looks, looks));
    equal(seen.slice(2), [
      { list: [1, { n: 1 }], date, late: 3 },
      { name: 'loop', next: loop },
    ]);
  },
  'recording and printing run no getter'() {
    const store = mockStore();
    let reads = 0;
    const getter = { get: () => ++reads && 5, enumerable: true };
    class Tagged {
      id = 1;
      get [Symbol.toStringTag](): string {
        return String(++reads);
      }
    }
    const make = (): unknown[] => [
      Object.defineProperty({}, 'a', getter),
      Object.defineProperty([0], 0, getter),
      Object.defineProperty(new Error('x'), 'cause', getter),
      new Tagged(),
    ];
    store.instance.log(...make());
    fails(() => store.verifyNoOtherCalls(), '{ a: [Getter] }, [[Getter]]');
    same(reads, 0);
    store.verify(s => s.log({ a: 5 }, [5], new Error('x', { cause: 5 }), new Tagged()));
    store.verify(s => s.log(...make()));
  },
  "arg.like and a runner's matcher see every kind of instance as it was"() {
    for (const make of ORDERS) {
      const save = mockFunction();
      const order = make();
      const before = order.status;
      save.instance({ order }, order);
      order.status = 'paid';
      save.verify(f => f(arg.like({ order: { status: before } }), containing('status', before)), times.once);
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
    const order = new Booking();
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
    const order = new Booking();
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
});
