// Every stubbing method of every engine, on a double and on the bare engine, which must behave alike.
import { mock as nodeTracker } from 'node:test';
import { anyCall, mock, nativeOf, spyOn, type Adapter } from '@semantic-mocking/abstractions';
import { adapter as jestAdapter } from '@semantic-mocking/adapter-jest';
import { adapter as nodeAdapter } from '@semantic-mocking/adapter-node';
import { adapter as sinonAdapter } from '@semantic-mocking/adapter-sinon';
import { adapter as mockitoAdapter } from '@semantic-mocking/adapter-tsmockito';
import { createAdapter as overVitest } from '@semantic-mocking/adapter-vitest';
import * as vitestSpy from '@vitest/spy';
import { fn as jestFn } from 'jest-mock';
import sinon from 'sinon';
import mockito from 'ts-mockito';
import { describe, expect, test } from 'vitest';
import type { AnyNative } from './any-native.ts';

type Method = (...args: unknown[]) => unknown;
interface Store {
  remove: Method;
}

/** Stubs the engine's mock. It may also make calls, by `call`. */
type Stubbing = (native: AnyNative, call: () => void) => unknown;

/** Puts the bare engine's mock on the store, over the method that is there, and gives that mock. */
type Bare = (store: Store) => unknown;

const boom = new Error('boom');
const context = { is: 'context' };
const fake = (id: unknown) => `fake ${String(id)}`;

/** What is underneath a native stub. Each gives a store whose unstubbed calls end in `underneath`. */
const SUBJECTS: Record<string, (adapter: Adapter, underneath: Method) => Store> = {
  'a plain mock': adapter => mock<Store>({ adapter }).instance,
  'an arranged mock'(adapter, underneath) {
    const store = mock<Store>({ adapter });
    store.when(s => anyCall(s.remove)).calls(underneath);
    return store.instance;
  },
  'a spied object': (adapter, underneath) => spyOn({ remove: underneath }, { adapter }).instance,
};

/** All that can be seen of three calls: results, errors, callbacks, and runs of what is underneath. */
async function observe(isPlain: boolean, make: (underneath: Method) => [Store, unknown], stubbing: Stubbing) {
  const seen: unknown[] = [];
  const [store, native] = make(function underneath(id) {
    if (!isPlain) seen.push(['underneath', id]);
    return isPlain ? undefined : 'real';
  });
  function callback(this: unknown, ...args: unknown[]) {
    seen.push(['callback', this === context, args]);
    return 'called back';
  }
  const show = (value: unknown) => (value === store ? 'this' : value === callback ? 'callback' : value);
  const options = { done: callback };
  const promises: Promise<unknown>[] = [];
  function call(id = 1) {
    try {
      const result = store.remove(id, callback, options);
      if (result instanceof Promise) promises.push(result);
      seen.push(['returned', result instanceof Promise ? 'a promise' : show(result)]);
    } catch (error) {
      seen.push(['threw', error instanceof Error ? error.name : error]);
    }
  }
  stubbing(native, call);
  for (const id of [1, 2, 1]) call(id);
  const settled = await Promise.allSettled(promises);
  await new Promise(resolve => process.nextTick(resolve));
  return [seen, settled.map(each => (each.status === 'fulfilled' ? show(each.value) : String(each.reason)))];
}

function behavesAsBare(adapter: Adapter, bare: Bare, stubbings: Record<string, Stubbing>) {
  test.for(Object.entries(stubbings))('%s', async ([, stubbing]) => {
    for (const [subject, create] of Object.entries(SUBJECTS)) {
      const isPlain = subject === 'a plain mock';
      const expected = await observe(isPlain, remove => withNative({ remove }, bare), stubbing);
      const actual = await observe(
        isPlain,
        underneath => withNative(create(adapter, underneath), ({ remove }) => nativeOf(adapter, remove)),
        stubbing,
      );
      expect(actual, `on ${subject}`).toEqual(expected);
    }
  });
}

function withNative(store: Store, nativeIn: Bare): [Store, unknown] {
  return [store, nativeIn(store)];
}

/** A stubbing for each method and its arguments, on the object that `pick` takes from the engine's mock. */
function calling(rows: readonly (readonly [string, ...unknown[]])[], pick: Stubbing = native => native) {
  return Object.fromEntries(
    rows.map(([method, ...args]): [string, Stubbing] => [
      `${method}(${args.map(arg => (typeof arg === 'function' ? 'fn' : JSON.stringify(arg))).join(', ')})`,
      (native, call) => (pick(native, call) as Record<string, Method>)[method]!(...args),
    ]),
  );
}

describe('sinon', () => {
  const callbacks = [
    ['callsArg', 1],
    ['callsArgWith', 1, 'x'],
    ['callsArgOn', 1, context],
    ['callsArgOnWith', 1, context, 'x'],
    ['yields', 'x'],
    ['yieldsRight', 'x'],
    ['yieldsOn', context, 'x'],
    ['yieldsTo', 'done', 'x'],
    ['yieldsToOn', 'done', context, 'x'],
  ] as const;
  const behaviours: (readonly [string, ...unknown[]])[] = [
    ...callbacks,
    ...callbacks.map(([method, ...args]) => [`${method}Async`, ...args] as const),
    ...['returns', 'resolves', 'rejects', 'throws', 'throwsException'].flatMap(method => [
      [method] as const,
      [method, boom] as const,
    ]),
    ...['returnsArg', 'resolvesArg', 'throwsArg'].map(method => [method, 0] as const),
    ['returnsThis'],
    ['resolvesThis'],
    ['callsFake', fake],
    ['callsFake'],
    ['callThrough'],
  ];
  const stubbed: Bare = store => sinon.stub(store, 'remove');
  // A double's other calls end underneath, as those of a stub that calls through do.
  const callingThrough: Bare = store => sinon.stub(store, 'remove').callThrough();

  describe('for all calls', () => behavesAsBare(sinonAdapter, stubbed, calling(behaviours)));
  describe.each<[string, Stubbing]>([
    ['withArgs', stub => stub.withArgs(1)],
    ['onCall', stub => stub.onCall(1)],
    ['withArgs and onCall', stub => stub.withArgs(1).onSecondCall()],
  ])('after %s', (_name, pick) => behavesAsBare(sinonAdapter, callingThrough, calling(behaviours, pick)));
  describe('in combination', () =>
    behavesAsBare(sinonAdapter, stubbed, {
      'a callback and a result': stub => stub.callsArg(1).returns(5),
      'a fake and a callback': stub => stub.callsFake(fake).callsArg(1),
      'a result and then through': stub => stub.returns(5).callThrough(),
      'through and then a result': stub => stub.callThrough().resolvesArg(0),
      'one call and then the rest': stub => stub.onFirstCall().returns(5).callsArg(1),
      'some calls through': stub => stub.callsArg(1).withArgs(2).callThrough(),
      'after a reset': stub => (stub.returns(5).reset(), stub.returnsArg(0)),
    }));

  test('the table has every behaviour', () => {
    const others = /^(?:on\w*Call|withArgs|stub|invoke|isPresent|effectiveWrappedMethod|usingPromise)$/;
    const tested = [...behaviours.map(([method]) => method), 'callThroughWithNew', 'get', 'set', 'value'];
    const all = Object.keys(sinon.stub().onCall(0)).filter(key => !others.test(key));
    expect(all.filter(key => !tested.includes(key))).toEqual([]);
  });

  test.for(['get', 'set', 'value'] as const)('%s is refused, and changes nothing', method => {
    const store = SUBJECTS['an arranged mock']!(sinonAdapter, fake);
    const stub = nativeOf(sinonAdapter, store.remove);
    expect(() => stub[method](() => 5)).toThrow(
      `sinon's ${method}() replaces a property, but the native stub of mock.remove only answers calls.\n\n` +
        'Arrange the property on the mock: when(m => m.member).returns(value).',
    );
    expect(() => stub.withArgs(1)[method](() => 5)).toThrow(TypeError);
    expect(store.remove(2)).toBe('fake 2');
  });

  test('arguments that sinon refuses leave the arrangement in place', () => {
    const store = SUBJECTS['an arranged mock']!(sinonAdapter, fake);
    expect(() => nativeOf(sinonAdapter, store.remove).callsArg('1' as never)).toThrow('not number');
    expect(store.remove(2)).toBe('fake 2');
  });
});

const JEST_LIKE: Record<string, Stubbing> = {
  ...calling([
    ...['mockReturnValue', 'mockResolvedValue', 'mockRejectedValue', 'mockImplementation']
      .flatMap(method => [method, `${method}Once`])
      .flatMap(method => [[method] as const, [method, fake] as const]),
    ['mockReturnThis'],
    ['mockName', 'other'],
    ['mockClear'],
  ]),
  'withImplementation(fn)': (fn, call) => fn.withImplementation(fake, call),
  'withImplementation(undefined)': (fn, call) => fn.withImplementation(undefined, call),
  'a stub and then none': fn => fn.mockReturnValue(5).mockImplementation(),
  'none after a reset': fn => fn.mockReset().mockImplementation(),
  'none and a once-stub': fn => fn.mockImplementation().mockReturnValueOnce(5),
  'none and a clear': fn => fn.mockImplementation().mockClear(),
  'a stub around the implementation'(fn) {
    const inner = fn.getMockImplementation();
    fn.mockImplementation((id: number) => [inner(id)]);
  },
};

/** The bare engines disagree on what is left after a reset. On a double it is what was there before any stub. */
function resetsToUnderneath(adapter: Adapter) {
  test.for(['mockReset', 'mockRestore'])('%s drops every stub', method => {
    const store = SUBJECTS['a spied object']!(adapter, fake);
    const native = nativeOf(adapter, store.remove) as AnyNative;
    native.mockImplementation().mockReturnValueOnce(5)[method]();
    expect([native(1), store.remove(2)]).toEqual(['fake 1', 'fake 2']);
  });
}

describe('Jest', () => {
  behavesAsBare(jestAdapter, store => (store.remove = jestFn(store.remove)), {
    ...JEST_LIKE,
    whenCalledWith: fn => fn.whenCalledWith(1, expect.anything(), expect.anything()).mockReturnValue(5),
    'whenCalledWith and none': fn => (fn.whenCalledWith(3).mockReturnValue(5), fn.mockImplementation()),
  });
  resetsToUnderneath(jestAdapter);
});

describe('Vitest', () => {
  const adapter = overVitest(vitestSpy);
  behavesAsBare(adapter, store => (store.remove = vitestSpy.fn(store.remove)), {
    ...JEST_LIKE,
    ...calling([['mockThrow', boom], ['mockThrowOnce', boom], ['mockThrow'], ['mockThrowOnce']]),
  });
  resetsToUnderneath(adapter);
});

describe('ts-mockito', () => {
  const whenRemoving: Stubbing = member => mockito.when(member(1, mockito.anything(), mockito.anything()));
  const spied: Bare = store => mockito.spy(store).remove;
  behavesAsBare(mockitoAdapter, spied, {
    ...calling(
      [
        ...['thenReturn', 'thenResolve'].flatMap(method =>
          [[], [null], [undefined], [5, null]].map(values => [method, ...values] as const),
        ),
        ['thenThrow'],
        ['thenThrow', boom],
        ['thenReject', boom],
        ['thenCall', fake],
      ],
      whenRemoving,
    ),
    'thenCall that gives null': (member, call) =>
      (whenRemoving(member, call) as AnyNative).thenCall(() => null),
    'a sequence': (member, call) =>
      (whenRemoving(member, call) as AnyNative).thenThrow(boom).thenReturn(null),
  });

  test('when without a call is refused, and changes nothing', () => {
    const store = SUBJECTS['an arranged mock']!(mockitoAdapter, fake);
    expect(() => mockito.when(nativeOf(mockitoAdapter, store.remove)).thenReturn(fake)).toThrow(
      "ts-mockito's when got mock.remove itself, which stubs a property, but the native mock only answers calls.\n\n" +
        'Name a call: when(native(instance.method)(anything())).',
    );
    expect(store.remove()).toBe('fake undefined');
  });
});

describe('node:test', () => {
  behavesAsBare(nodeAdapter, store => (store.remove = nodeTracker.fn(store.remove)), {
    ...calling(
      [
        ['mockImplementation', fake],
        ['mockImplementationOnce', fake],
        ['mockImplementationOnce', fake, 2],
        ['resetCalls'],
      ],
      fn => fn.mock,
    ),
    'a stub that gives this': ({ mock: context }) =>
      context.mockImplementation(function (this: unknown) {
        return this;
      }),
    'a stub and restore': fn => (fn.mock.mockImplementation(fake), fn.mock.restore()),
    'no implementation': fn => expect(() => fn.mock.mockImplementation()).toThrow('must be of type function'),
  });
});
