import {
  anyCall,
  arg,
  mock,
  mockFunction,
  spyOn,
  times,
  type Adapter,
  type Mock,
  type Spy,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { check, equal, fails, refuses, same } from '../support/check.ts';
import { mockSite, mockStore } from '../support/domain.ts';
import { isCollected, node } from '../support/runtime.ts';

const MODES = ['ignore', 'throw', 'deep'] as const;
const KEY = Symbol('key');

abstract class Shape {
  readonly draw = (): string => 'real';
  constructor() {
    throw new Error('The constructor ran.');
  }
  abstract area(): number;
  scale(_x: number, _y: number): string {
    return 'real';
  }
  [KEY](): string {
    return 'real';
  }
}

abstract class Square extends Shape {}

/** A double of each kind, in each mode, and the mock that it belongs to. */
function everyKind(): [Mock<object>, object][] {
  return MODES.flatMap(unarranged => {
    const site = mockSite({ unarranged });
    site.when(s => s.owner.greet());
    const roots: Mock<object>[] = [
      mockStore({ unarranged }),
      mock(Square, { unarranged }),
      mockFunction({ unarranged }),
    ];
    return [
      ...roots.map((root): [Mock<object>, object] => [root, root.instance]),
      [site, site.instance.owner],
    ];
  });
}

/** A runner's own mocker may keep its spies for good. This cuts them off from the mocks that they serve. */
function gate(adapter: Adapter): { gated: Adapter; cutOff(): void } {
  const answers = new Map<string, Spy['fn']>();
  const spies: Spy[] = [];
  const gatedAnswer =
    (name: string) =>
    (...args: unknown[]) =>
      answers.get(name)!(...args);
  return {
    gated: {
      name: 'gated',
      createSpy(name, answer) {
        answers.set(name, answer);
        return (spies[spies.length] = adapter.createSpy(name, gatedAnswer(name)));
      },
    },
    cutOff() {
      answers.clear();
      for (const spy of spies) spy.clearCalls();
    },
  };
}

export const doubleCases: Case[] = [
  ...rule('D1', {
    async 'a double can be awaited, printed, serialised, spread and passed on, and that records no call'() {
      for (const [owner, double] of everyKind()) {
        same(await Promise.resolve(double), double);
        // oxlint-disable-next-line typescript/no-base-to-string
        check(/^\[(object Object|mock .+)\]$/.test(String(double)), 'it has a text');
        check([undefined, '{}'].includes(JSON.stringify(double)), 'it serialises');
        check(
          Object.keys({ ...double }).every(key => key === 'greet'),
          'it spreads',
        );
        const other = mockFunction();
        other.instance(double);
        other.verify(f => f(double));
        equal(owner.calls(), []);
        owner.verifyNoOtherCalls();
      }
    },
    'what frameworks probe for is absent'() {
      const probed = [
        ...'then toJSON inspect prototype __esModule asymmetricMatch toAsymmetricMatcher'.split(' '),
        ...'$$typeof nodeType nodeName tagName hasAttribute ngOnDestroy'.split(' '),
        ...'onModuleInit onApplicationBootstrap onModuleDestroy beforeApplicationShutdown onApplicationShutdown'.split(
          ' ',
        ),
        '@@observable',
        '__v_isRef',
        Symbol.iterator,
        Symbol.asyncIterator,
        Symbol.toPrimitive,
      ];
      for (const [, double] of everyKind()) {
        // A double that is a function leaves these two to the engine.
        const markers = typeof double === 'function' ? [] : ['_isMockFunction', 'isSinonProxy'];
        for (const key of [...probed, ...markers])
          equal([Reflect.get(double, key), key in double], [undefined, false]);
      }
    },
    async 'a probed name is there once arranged, or declared by the class, and gone after a reset'() {
      const feed = mock<AsyncIterable<number> & { onModuleInit(): string }>();
      feed.when(f => f.onModuleInit()).returns('ready');
      feed
        .when(f => f[Symbol.asyncIterator]())
        .calls(async function* () {
          yield await Promise.resolve(1);
        });
      const seen: unknown[] = [feed.instance.onModuleInit()];
      for await (const value of feed.instance) seen.push(value);
      equal(seen, ['ready', 1]);
      feed.reset();
      same(feed.instance.onModuleInit, undefined);

      const service = mock(
        class Service {
          onModuleInit(): void {}
        },
      );
      service.instance.onModuleInit();
      service.verify(s => s.onModuleInit(), times.once);
      mock(
        class Idle {
          onModuleInit(): void {}
        },
      ).verify(s => s.onModuleInit(), times.never);
    },
    'verifying a name that is absent is refused, since its use cannot have been seen'() {
      const service = mock<{ toString(): string; toJSON: unknown }>({ name: 'Service' });
      refuses(() => service.verify(s => s.toString(), times.never), 'Service.toString is absent');
      refuses(() => mockFunction().verify(f => f.call(null), times.never), 'mockFunction.call is absent');
      service.verify(s => (s.toJSON = 1), times.never);
      service.when(s => s.toString());
      service.verify(s => s.toString(), times.never);
    },
    'an optional member is made absent by props, or by delete'() {
      const store = mockStore({ props: { onClose: undefined, title: 'a' } });
      equal(
        [store.instance.onClose, 'onClose' in store.instance, Object.keys(store.instance)],
        [undefined, false, ['title']],
      );
      store.when(s => s.onClose?.());
      equal([typeof store.instance.onClose, 'onClose' in store.instance], ['function', true]);
      delete store.instance.onClose;
      equal([store.instance.onClose, 'onClose' in store.instance], [undefined, false]);
      same('scale' in mock(Square, { props: { scale: undefined as never } }).instance, false);
    },
    'a frozen double goes on working'() {
      const shape = mock(Square);
      shape.when(s => s.area()).returns(1, 2);
      same(Object.freeze(shape.instance).area(), 1);
      check(
        Object.isFrozen(shape.instance) && shape.instance instanceof Square,
        'it is frozen, and of its class',
      );
      shape.when(s => s.draw()).returns('later');
      equal(
        [shape.instance.area(), shape.instance.draw(), Object.keys(shape.instance)],
        [2, 'later', ['area']],
      );
      equal(
        [
          Reflect.deleteProperty(shape.instance, 'area'),
          Reflect.defineProperty(shape.instance, 'x', { value: 1 }),
        ],
        [false, false],
      );
      same(Reflect.setPrototypeOf(mockStore().instance, null), false);
    },
    "what is defined on a double is kept, and is out of the mock's hands until it is deleted"() {
      const store = mockStore();
      store.when(s => s.find(1)).returns('arranged');
      Object.defineProperty(store.instance, 'find', { value: () => 'defined', writable: true });
      Object.defineProperty(store.instance, 'size', { get: () => 4 });
      equal(
        [store.instance.find(1), store.instance.size, Object.keys(store.instance)],
        ['defined', 4, ['find']],
      );
      store.instance.find = () => 'written';
      same(store.instance.find(1), 'written');
      refuses(() => store.verify(s => s.find(1), times.never), 'Store.find was redefined');
      refuses(() => store.when(s => s.size), 'Store.size was redefined');
      Reflect.deleteProperty(store.instance, 'find');
      equal([store.instance.find(1), Object.keys(store.instance)], ['arranged', ['find']]);
    },
  }),
  ...rule(
    'D1',
    {
      "Node's inspect prints a double by its name"() {
        const { inspect } = node('util');
        for (const [owner, double] of everyKind()) {
          check(
            /\[mock (Store|Square|mockFunction|Site\.owner)\]/.test(inspect({ double })),
            `it is named in ${inspect({ double })}`,
          );
          equal(owner.calls(), []);
        }
      },
    },
    "Node's modules",
  ),
  ...rule('D2', {
    'a class mock passes instanceof, and its constructor never runs'() {
      const { instance } = mock(Square);
      check(instance instanceof Square && instance instanceof Shape, 'it is an instance of its classes');
      equal(
        [instance.constructor, instance.scale(1, 2), instance.scale.length, 'scale' in instance],
        [Square, undefined, 2, true],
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
      const shape = mock(Square);
      equal(
        [shape.instance.area(), shape.instance.draw(), shape.instance[KEY]()],
        [undefined, undefined, undefined],
      );
      shape.when(s => s.area()).returns(4);
      shape.when(s => s.draw()).returns('drawn');
      shape.when(s => s[KEY]()).returns('keyed');
      equal([shape.instance.area(), shape.instance.draw(), shape.instance[KEY]()], [4, 'drawn', 'keyed']);
      fails(() => shape.verify(s => s[KEY](), times.never), 'Square[Symbol(key)]()');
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
  }),
  ...rule(
    'D3',
    {
      async 'the library keeps no dropped mock alive'({ adapter }) {
        const { gated, cutOff } = gate(adapter);
        const use = (): WeakRef<object>[] => {
          const store = mockStore({ adapter: gated });
          const real = { run: () => 1 };
          const spy = spyOn(real, { adapter: gated });
          store.when(s => s.find(1)).returns('one');
          store.instance.find.call(undefined, 1);
          store.verify(s => s.find(1));
          spy.restore();
          return [new WeakRef(store.instance), new WeakRef(real)];
        };
        const references = use();
        cutOff();
        for (const reference of references) check(await isCollected(reference), 'the mock is collected');
      },
    },
    'a garbage collector',
  ),
];
