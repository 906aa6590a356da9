import { anyCall, arg, mock, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { caught } from '../support/caught.ts';
import { differs, equal, fails, matches, refuses, same } from '../support/check.ts';
import { mockSite, mockStore, type User } from '../support/domain.ts';

export const matcherCases: Case[] = [
  ...rule('M1', {
    'arg.any takes anything'() {
      for (const value of [undefined, null, 0, {}, () => 1]) matches(arg.any(), value);
      matches({ a: arg.any() }, {});
      differs([arg.any()], [], '[arg.any()]');
    },
    'arg.is asks its predicate, and shows its description or name'() {
      const isLong = (text: string): boolean => text.length > 2;
      matches(arg.is(isLong), 'abc');
      differs(arg.is(isLong), 'a', 'arg.is(isLong)');
      differs(arg.is(isLong, 'a long text'), 'a', 'arg.is(a long text)');
      differs(
        arg.is(() => 0),
        'a',
        'arg.is(predicate)',
      );
    },
    "a predicate's error reaches the test"() {
      const store = mockStore();
      const error = new Error('in the predicate');
      store.instance.find(1);
      const broken = (): never => {
        throw error;
      };
      same(
        caught(() => store.verify(s => s.find(arg.is(broken)), times.never)),
        error,
      );
      store.instance.log(1, 1);
      fails(() => store.verify(s => s.log(2, arg.is(broken))), 'argument 2: expected arg.is(broken), got 1');
    },
    'arg.like takes more fields at any depth, and whole arrays'() {
      const order = {
        id: 1,
        customer: { name: 'Ada', city: 'Ulm' },
        lines: [{ sku: 'a', count: 2 }],
        at: new Date(5),
      };
      matches(arg.like({ customer: { name: 'Ada' }, lines: [{ sku: arg.any() }], at: new Date(5) }), order);
      matches(arg.like({ missing: undefined }), order);
      matches(arg.like(new Set([{ a: 1 }])), new Set([{ a: 1, b: 2 }]));
      differs(arg.like({ customer: { name: 'Bo' } }), order, "at customer.name: expected 'Bo', got 'Ada'");
      differs(arg.like({ lines: [] }), order);
      differs(arg.like({ id: 1, missing: 1 }), order);
      differs(arg.like({ id: undefined }), order);
      for (const value of [null, undefined, 1, 'text']) differs(arg.like({}), value);
    },
    "arg.like reads a class's getters, an error's message, and a double's properties without using them up"() {
      class Temperature {
        readonly #degrees = 20;
        get degrees(): number {
          return this.#degrees;
        }
      }
      matches(arg.like({ degrees: 20 }), new Temperature());
      differs(arg.like({ degrees: 21 }), new Temperature());
      matches(arg.like({ message: 'a' }), new Error('a'));
      matches(arg.like({ length: 1, 0: 'a' }), ['a']);
      const store = mockStore({ props: { title: 'kept' } });
      store.when(s => s.size).returns(1, 2);
      store.when(s => s.owner).throws(new Error('unreadable'));
      store.when(s => s.close());
      matches(
        arg.like({ title: 'kept', size: 1, owner: undefined, find: undefined, close: store.instance.close }),
        store.instance,
      );
      same(store.instance.size, 1);
      store.verify(s => s.title, times.never);
      const site = mockSite();
      site.when(s => s.owner.id).returns(7);
      matches(arg.like({ owner: { id: 7 } }), site.instance);
    },
    'arg.same takes only the very object'() {
      const user = { id: 1 };
      matches({ user: arg.same(user) }, { user });
      differs(arg.same(user), { id: 1 }, 'arg.same({ id: 1 })');
      matches(arg.same(NaN), NaN);
    },
    'arg.instanceOf takes subclasses, class mocks and primitives'() {
      class Animal {
        legs = 4;
      }
      class Cat extends Animal {}
      matches(arg.instanceOf(Animal), new Cat());
      matches(arg.instanceOf(Animal), mock(Cat).instance);
      matches(arg.instanceOf(String), 'text');
      differs(arg.instanceOf(Cat), new Animal(), 'arg.instanceOf(Cat)');
      differs(
        arg.instanceOf(
          {
            Date: class {
              day = 1;
            },
          }.Date,
        ),
        new Date(0),
      );
      for (const value of [null, undefined, 1]) differs(arg.instanceOf(Object), value);
      differs(arg.instanceOf(Function), {});
    },
    'arg.matches takes strings only'() {
      matches(arg.matches(/^a.c$/), 'abc');
      matches(arg.matches(/b/), 'abc');
      differs(arg.matches(/^b/), 'abc', 'arg.matches(/^b/)');
      differs(arg.matches(/1/), 1);
    },
    'arg.contains looks into strings, arrays, Sets and Maps'() {
      matches(arg.contains('ell'), 'hello');
      matches(arg.contains({ id: arg.any() }), [1, { id: 2 }]);
      matches(arg.contains(2), new Set([1, 2]));
      matches(
        arg.contains(['b', 2]),
        new Map([
          ['a', 1],
          ['b', 2],
        ]),
      );
      differs(arg.contains('x'), 'hello', "arg.contains('x')");
      differs(arg.contains(1), '123');
      differs(arg.contains(undefined), [1]);
      differs(arg.contains({ id: 1 }), [{ id: 2 }], 'argument 1: expected');
      differs(
        arg.contains([arg.any(), 'b']),
        new Map([
          ['a', 1],
          ['b', 2],
        ]),
      );
      differs(arg.contains([undefined, undefined]), new Map([['a', 1]]));
      for (const value of [null, 1, { a: 1 }]) differs(arg.contains(1), value);
    },
    'arg.oneOf and arg.not take values and matchers'() {
      matches(arg.oneOf<unknown>(1, { a: arg.any() }), { a: 2 });
      differs(arg.oneOf(1, 2), 3, 'arg.oneOf(1, 2)');
      matches(arg.not({ a: 1 }), { a: 2 });
      differs(arg.not({ a: 1 }), { a: 1 }, 'arg.not({ a: 1 })');
      differs(arg.not(arg.oneOf(1, 2)), 2);
    },
  }),
  ...rule('M5', {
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
  }),
  ...rule('M6', {
    'a captor takes a value only when the whole call matches'() {
      const store = mockStore();
      const captor = arg.captor();
      store.when(s => s.log(captor.capture(), 'yes'));
      store.instance.log(1, 'no');
      store.instance.log(2, 'yes');
      store.instance.log(undefined, 'yes');
      equal([captor.values, captor.last], [[2, undefined], undefined]);
    },
    'a call gives its value once, in call order, however often it is matched'() {
      const store = mockStore();
      const captor = arg.captor<number>();
      store.instance.find(1);
      store.when(s => s.find(captor.capture()));
      store.instance.find(2);
      store.verify(s => s.find(captor.capture()));
      store.verify(s => s.find(captor.capture()), 2);
      equal([captor.values, captor.last], [[1, 2], 2]);
    },
    'a losing arrangement, a failed verification and a failed branch take nothing'() {
      const store = mockStore();
      const captor = arg.captor();
      store.when(s => s.log(captor.capture()));
      store.when(s => s.log(arg.any()));
      store.instance.log({ a: 1, b: 2 });
      fails(() => store.verify(s => s.log(captor.capture()), 2), 'captor.capture()');
      store.verify(s => s.log(arg.oneOf<unknown>({ a: captor.capture(), b: 0 }, arg.any())));
      equal(captor.values, []);
      refuses(() => captor.last, 'has not taken a value');
    },
    'a captor takes from each of its places, and from the pairing that holds in a Set'() {
      const store = mockStore();
      const [both, free] = [arg.captor(), arg.captor()];
      store.instance.log('a', 'b', new Set([1, 2]));
      store.verify(s => s.log(both.capture(), both.capture(), new Set([free.capture(), arg.oneOf(1)])));
      equal([both.values, free.values], [['a', 'b'], [2]]);
    },
    'matchers hold no state, a global expression neither'() {
      const store = mockStore();
      const word = arg.matches(/a/gy);
      store.when(s => s.log(word)).returns('yes');
      equal(
        [store.instance.log('a'), store.instance.log('a'), store.instance.log('ba')],
        ['yes', 'yes', undefined],
      );
      store.verify(s => s.log(word), 2);
    },
  }),
];
