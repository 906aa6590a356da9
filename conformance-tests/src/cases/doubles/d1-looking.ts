import { mock, mockFunction, times, type Mock } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { check, equal, refuses, same } from '../../support/check.ts';
import { mockSite, mockStore } from '../../support/domain.ts';
import { node } from '../../support/runtime.ts';
import { MODES, Shape } from '../../support/shapes.ts';

abstract class Square extends Shape {
  [Symbol('key')](): void {}
}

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

export const d1Looking: Case[] = [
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
        ...'then toJSON inspect __esModule asymmetricMatch toAsymmetricMatcher'.split(' '),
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
        // A double that is a function can be extended, and leaves the other two to the engine.
        const markers = typeof double === 'function' ? [] : ['prototype', '_isMockFunction', 'isSinonProxy'];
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
    'a mock function lacks what emitters and React look for on a function, until it is arranged'() {
      const handler = mockFunction<{ (): void; listener?: () => void; displayName?: string }>();
      equal([handler.instance.listener, handler.instance.displayName], [undefined, undefined]);
      handler.when(h => h.displayName).returns('Row');
      same(handler.instance.displayName, 'Row');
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
];
