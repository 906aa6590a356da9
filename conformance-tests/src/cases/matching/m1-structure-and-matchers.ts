import { arg, callStartingWith, mock, mockFunction, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { differs, equal, fails, matches, same, untyped } from '../../support/check.ts';
import { mockSite, mockStore } from '../../support/domain.ts';
import { Order } from '../../support/samples.ts';

class RushOrder extends Order {}

export const m1StructureAndMatchers: Case[] = rule('M1', {
  'arguments compare by structure'() {
    matches({ a: 1, b: { c: [1, 2] } }, { b: { c: [1, 2] }, a: 1 });
    differs({ a: 1, b: { c: [1, 2] } }, { b: { c: [1, 3] }, a: 1 }, 'at b.c[1]: expected 2, got 3');
    differs({ a: 1 }, { a: 1, b: 2 }, 'at b: expected undefined, got 2');
    differs({ a: 1, b: 2 }, { a: 1 }, 'at b: expected 2, got undefined');
    differs([1, 2], [2, 1]);
    differs([1], { 0: 1 });
    differs({}, null);
    differs({}, 'text');
    differs('1', 1);
    differs(null, undefined);
  },
  'symbol keys and the fields of containers count, and hidden fields do not'() {
    const key = Symbol('key');
    matches({ [key]: 1 }, { [key]: 1 });
    differs({ [key]: 1 }, { [key]: 2 }, 'at [Symbol(key)]');
    for (const make of [() => [1], () => new Map(), () => new Date(0)]) {
      matches(Object.assign(make(), { total: 1 }), Object.assign(make(), { total: 1 }));
      differs(Object.assign(make(), { total: 1 }), Object.assign(make(), { total: 2 }), 'at total');
    }
    matches({ a: 1 }, Object.defineProperty({ a: 1 }, 'hidden', { value: 2 }));
  },
  'matchers work inside objects, arrays, Maps and Sets'() {
    const positive = (): number => arg.is(n => n > 0, 'positive');
    const shape = (n: number): object => ({
      list: [n],
      map: new Map([['k', { n }]]),
      keys: new Map([[n, 'v']]),
      set: new Set([n]),
    });
    matches(shape(positive()), shape(1));
    for (const [key, value] of Object.entries(shape(-1)))
      differs(shape(positive()), { ...shape(1), [key]: value }, `at ${key}`);
  },
  'a Set pairs its entries off one to one'() {
    const small = (): number => arg.is(n => n < 3);
    matches(new Set([arg.any(), 1]), new Set([1, 2]));
    matches(new Set([arg.any(), small(), arg.oneOf(1)]), new Set([1, 2, 9]));
    differs(new Set([small(), small()]), new Set([1, 9]));
    differs(new Set([{ a: 1 }, { a: 1 }]), new Set([{ a: 1 }, { a: 2 }]));
    differs(new Set([1, 2]), new Set([1, 3]));
    matches(new Set([{ a: 1 }, { a: 2 }, { a: 3 }]), new Set([{ a: 3 }, { a: 1 }, { a: 2 }]));
    matches(
      new Map([
        ['a', 1],
        ['b', 2],
      ]),
      new Map([
        ['b', 2],
        ['a', 1],
      ]),
    );
    differs(
      new Map([
        ['a', 1],
        ['b', 2],
      ]),
      new Map([
        ['b', 1],
        ['a', 2],
      ]),
    );
  },
  'an object with asymmetricMatch is a matcher'() {
    const even = { asymmetricMatch: (n: number) => n % 2 === 0 };
    matches({ n: [even] }, { n: [2] });
    differs({ n: [even] }, { n: [3] }, 'expected asymmetricMatch(), got 3');
    differs({ ...even, toAsymmetricMatcher: () => 'Even' }, 1, 'expected Even, got 1');
    differs({ ...even, sample: [2], toString: () => 'Even' }, 1, 'expected Even([2]), got 1');
    matches({ asymmetricMatch: 'data' }, { asymmetricMatch: 'data' });
    const inner = arg.like<typeof even>(untyped({ id: 1 }));
    const outer = { asymmetricMatch: (value: number) => inner.asymmetricMatch(value) };
    matches(outer, { id: 1, more: 2 });
    differs(outer, { id: 2 });
  },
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
  'arg.instanceOf with fields needs both the class and the fields'() {
    const first = arg.instanceOf(Order, { id: 1, customer: { name: arg.matches(/^A/) } });
    matches(first, new Order(1));
    matches({ order: first }, { order: new RushOrder(1) });
    differs(first, new Order(2), 'arg.instanceOf(Order, { id: 1', 'at id: expected 1, got 2');
    differs(first, { id: 1, customer: { name: 'Ada' } });
    differs(first, undefined);
    matches(arg.instanceOf(TypeError, { message: 'Not a number.' }), new TypeError('Not a number.'));
    differs(arg.instanceOf(TypeError, { message: 'Not a number.' }), new RangeError('Not a number.'));
  },
  'the fields of arg.instanceOf are compared as they were, and captured only from an instance'() {
    const place = mockFunction<(order: Order) => void>({ name: 'place' });
    const order = new RushOrder(1);
    place.instance(order);
    place.instance(new Order(3));
    order.id = 2;
    place.verify(f => f(arg.instanceOf(Order, { id: 1 })), times.once);
    place.verify(f => f(arg.instanceOf(Order, { id: 2 })), times.never);
    const ids = arg.captor<number>();
    place.verify(f => f(arg.instanceOf(RushOrder, { id: ids.capture() })));
    equal(ids.values, [1]);
  },
  'arg.ofType goes by typeof'() {
    const samples = {
      string: '',
      number: NaN,
      bigint: 1n,
      boolean: false,
      symbol: Symbol('s'),
      undefined,
      object: { id: 1 },
      function: Order,
    };
    const log = mockFunction<(value: unknown) => void>({ name: 'log' });
    for (const sample of Object.values(samples)) log.instance(sample);
    for (const [name, sample] of Object.entries(samples)) {
      const found = log.calls(f => f(arg.ofType(untyped(name))));
      same(found.length, 1);
      same(found[0]!.args[0], sample);
    }
    matches(arg.ofType('object'), null);
    matches({ list: [arg.ofType('function')] }, { list: [mockFunction().instance] });
    differs(arg.ofType('number'), '1', "expected arg.ofType('number'), got '1'");
    differs(arg.ofType('string'), Object('boxed'));
  },
  'callStartingWith verifies by the leading arguments, and names the one that differs'() {
    const store = mockStore();
    store.instance.save({ id: 1, name: 'Ada' }, 'new');
    store.verify(s => callStartingWith(s.save, arg.like({ id: 1 })), times.once);
    store.verifyNoOtherCalls();
    fails(() => store.verify(s => callStartingWith(s.save, { id: 1, name: 'Ada' }), times.never));
    fails(
      () => store.verify(s => callStartingWith(s.save, { id: 2, name: 'Ada' })),
      "Store.save({ id: 2, name: 'Ada' }, and any further arguments)",
      'argument 1, at id: expected 2, got 1',
    );
  },
  'leading arguments are compared as they were, and can be captured'() {
    const send = mockFunction<(batch: number[], tag: string, retry?: boolean) => void>({ name: 'send' });
    const batch = [1];
    send.instance(batch, 'a', true);
    batch.length = 0;
    const tags = arg.captor<string>();
    send.verify(f => callStartingWith(f, [1], tags.capture()));
    send.verify(f => callStartingWith(f, []), times.never);
    equal(tags.values, ['a']);
  },
  'a leading undefined equals an omitted argument, and no leading argument selects every call'() {
    const store = mockStore();
    store.instance.log();
    store.instance.log(1);
    same(store.calls(s => callStartingWith(s.log, undefined)).length, 1);
    same(store.calls(s => callStartingWith(s.log)).length, 2);
  },
});
