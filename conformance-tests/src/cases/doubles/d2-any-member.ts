import { anyCall, arg, mock, mockFunction, times, type Mock } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { check, equal, fails, refuses, same } from '../../support/check.ts';
import { mockSite, mockStore } from '../../support/domain.ts';
import { MODES, Shape } from '../../support/shapes.ts';

const KEY = Symbol('key');

abstract class KeyedShape extends Shape {
  [KEY](): string {
    return 'real';
  }
}

abstract class Tile extends KeyedShape {}

type Discounts = Record<'apply' | 'call' | 'bind', (order: object) => unknown>;

export const d2AnyMember: Case[] = rule('D2', {
  'a class mock passes instanceof, and its constructor never runs'() {
    const { instance } = mock(Tile);
    check(instance instanceof Tile && instance instanceof Shape, 'it is an instance of its classes');
    equal(
      [instance.constructor, instance.scale(1, 2), instance.scale.length, 'scale' in instance],
      [Tile, undefined, 2, true],
    );
    equal(
      [mockStore().instance.constructor, Object.getPrototypeOf(mockFunction().instance)],
      [Object, Function.prototype],
    );
    fails(
      () =>
        mock(
          class {
            run(): void {}
          },
        ).verify(m => m.run()),
      'mock.run()',
    );
  },
  'abstract methods, arrow fields and symbol keys can be arranged'() {
    const shape = mock(Tile);
    equal(
      [shape.instance.area(), shape.instance.draw(), shape.instance[KEY]()],
      [undefined, undefined, undefined],
    );
    shape.when(s => s.area()).returns(4);
    shape.when(s => s.draw()).returns('drawn');
    shape.when(s => s[KEY]()).returns('keyed');
    equal([shape.instance.area(), shape.instance.draw(), shape.instance[KEY]()], [4, 'drawn', 'keyed']);
    fails(() => shape.verify(s => s[KEY](), times.never), 'Tile[Symbol(key)]()');
  },
  "any name can be arranged, and none of the library's is on the double"() {
    const names = [
      'then',
      'toString',
      'name',
      'length',
      'verify',
      'when',
      'instance',
      'calls',
      'mock',
      'id',
      'call',
      'constructor',
      'hasOwnProperty',
      '__proto__',
      Symbol.toPrimitive,
    ];
    type Named = Record<string | symbol, (value: number) => unknown>;
    for (const named of [mock<Named>(), mockFunction<Named & (() => void)>()] as Mock<Named>[]) {
      equal(
        ['when', 'verify', 'instance'].filter(name => name in named.instance),
        [],
      );
      for (const name of names) {
        named.when(n => n[name]!(1)).returns(name);
        same(named.instance[name]!(1), name);
        named.verify(n => n[name]!(1), times.once);
      }
    }
  },
  'arranged and written members enumerate, and others do not'() {
    const store = mockStore();
    store.when(s => s.find(1)).returns('one');
    store.when(s => s.title).returns('title');
    store.instance.size = 2;
    store.instance.close();
    equal(Object.keys(store.instance), ['find', 'title', 'size']);
    same(JSON.stringify(store.instance), '{"title":"title","size":2}');
    same({ ...store.instance }.find(1), 'one');
    Object.getOwnPropertyDescriptor(store.instance, 'size')!.set!(3);
    same(Object.getOwnPropertyDescriptor(store.instance, 'size')!.get!(), 3);
    equal(['find' in store.instance, 'close' in store.instance], [true, false]);
    store.reset();
    equal([Object.keys(store.instance), 'find' in store.instance], [[], false]);
  },
  'a method keeps its identity and works detached'() {
    for (const unarranged of MODES) {
      const store = mockStore({ unarranged });
      const { find } = store.instance;
      store.when(s => s.find(arg.any())).returns('found');
      equal(
        [find(1), find.call(null, 2), find.apply(null, [3]), find.bind(null, 4)()],
        ['found', 'found', 'found', 'found'],
      );
      store.verify(s => anyCall(s.find), 4);
      store.reset();
      same(store.instance.find, find);
    }
  },
  'a mock function is a function with a name, and can have members'() {
    const http = mockFunction<{ (url: string): string; get(url: string): string; retries: number }>({
      name: 'http',
      props: { retries: 2 },
    });
    http.when(h => h('/a')).returns('called');
    const { instance } = http;
    equal(
      [instance('/a'), instance.call(null, '/a'), instance.get('/b'), instance.retries],
      ['called', 'called', undefined, 2],
    );
    equal(
      [instance.name, instance.length, instance.caller, Object.keys(instance)],
      ['http', 0, undefined, ['retries']],
    );
    http.verify(h => h.get('/b'), times.once);
    fails(() => http.verify(h => h('/c')), "Calls to http:\n  1. http('/a')");
  },
  'a member that is named like something of every function is counted, or refused'() {
    for (const unarranged of ['ignore', 'deep'] as const) {
      for (const name of ['apply', 'call', 'bind'] as const) {
        const make = () => mock<{ discounts: Discounts }>({ name: 'shop', unarranged });
        const shop = make();
        const verifyNever = (): void => shop.verify(s => s.discounts[name](arg.any()), times.never);
        verifyNever();
        shop.instance.discounts[name]({});
        refuses(verifyNever, 'shop.discounts');
        shop.when(s => s.discounts[name](arg.any()));
        refuses(verifyNever, 'shop.discounts');

        const arranged = make();
        arranged.when(s => s.discounts[name](arg.any()));
        arranged.instance.discounts[name]({});
        arranged.verify(s => s.discounts[name]({}), times.once);
      }
    }
  },
  "so is one that is named like something of the engine's, on a link that a call gave too"() {
    const phone = mock<{ line(n: number): { calls: unknown; apply(): unknown } }>({
      name: 'phone',
      unarranged: 'deep',
    });
    const line = phone.instance.line(1);
    equal([line.calls === line, line.apply() === line], [false, false]);
    refuses(() => phone.verify(p => p.line(1).calls, times.never), 'phone.line(1).calls was used');
    refuses(() => phone.verify(p => p.line(1).apply(), times.never), 'phone.line(1).apply was used');
    phone.verify(p => p.line(2).apply(), times.never);
    phone.clearCalls();
    phone.verify(p => p.line(1).apply(), times.never);
  },
  'a write on a method that was fetched before a clear is refused'() {
    const site = mockSite();
    const { owner } = site.instance;
    site.clearCalls();
    owner.id = 2;
    refuses(() => site.verify(s => (s.owner.id = 2), times.never), 'Site.owner.id was used');
  },
  "an interface's double is no plain object, though it prints as one"() {
    const site = mockSite();
    site.when(s => s.owner.id);
    for (const double of [site.instance, site.instance.owner]) {
      const prototype = Object.getPrototypeOf(double) as object;
      check(
        prototype !== Object.prototype && !Object.hasOwn(prototype, 'constructor'),
        'it has a prototype of its own',
      );
      equal([double instanceof Object, double.constructor], [true, Object]);
    }
  },
});
