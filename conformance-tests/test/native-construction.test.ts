import { mock, mockFunction, nativeOf, spyOn, times, type Adapter } from '@semantic-mocking/abstractions';
import { adapter as jestAdapter } from '@semantic-mocking/adapter-jest';
import { adapter as nodeAdapter } from '@semantic-mocking/adapter-node';
import { adapter as sinonAdapter } from '@semantic-mocking/adapter-sinon';
import { adapter as vitestAdapter } from '@semantic-mocking/adapter-vitest';
import sinon from 'sinon';
import { describe, expect, test } from 'vitest';
import type { AnyNative } from './any-native.ts';

class Client {
  readonly host: string;
  constructor(host: string) {
    this.host = `real ${host}`;
  }
}

function spiedClient(adapter: Adapter) {
  const exports = { Client };
  const spy = spyOn(exports, { adapter });
  spy.when(e => new e.Client('arranged')).returns({ host: 'arranged' });
  return { exports, spy, native: nativeOf(adapter, exports.Client) as AnyNative };
}

test('sinon tells a new from a call', () => {
  const { instance } = mock<{ Made: typeof Client; called(): void }>({ adapter: sinonAdapter });
  expect(new instance.Made('a')).toStrictEqual({});
  instance.called();
  sinon.assert.calledWithNew(instance.Made as unknown as sinon.SinonSpy);
  expect(() => sinon.assert.calledWithNew(instance.called as sinon.SinonSpy)).toThrow('called with new');
});

test("sinon's callThroughWithNew constructs the real class, with or without new", () => {
  const { exports, native } = spiedClient(sinonAdapter);
  native.callThroughWithNew();
  const called: unknown = Reflect.apply(exports.Client, undefined, ['a']);
  expect([called, new exports.Client('b')]).toStrictEqual([new Client('a'), new Client('b')]);
});

test.for([jestAdapter, vitestAdapter])('mock.instances on $name has the object that new gave', adapter => {
  const { instance } = mockFunction<typeof Client>({ adapter });
  const made = new instance('a');
  const { instances } = (nativeOf(adapter as Adapter, instance) as AnyNative).mock;
  expect(instances).toHaveLength(1);
  expect(instances[0]).toBe(made);
});

test('node:test records the target and the instance of a new', () => {
  const { exports, native } = spiedClient(nodeAdapter);
  const made = new exports.Client('a');
  expect(native.mock.calls[0].target).toBeTypeOf('function');
  expect(native.mock.calls[0].this).toBe(made);
});

type Implement = (native: AnyNative, implementation: unknown) => unknown;

describe.each<[string, Adapter, Implement]>([
  ['sinon', sinonAdapter, (stub, fn) => stub.callsFake(fn)],
  ['Jest', jestAdapter, (mockFn, fn) => mockFn.mockImplementation(fn)],
  ['Vitest', vitestAdapter, (mockFn, fn) => mockFn.mockImplementation(fn)],
  ['node:test', nodeAdapter, (mockFn, fn) => mockFn.mock.mockImplementation(fn)],
])('a native constructor on %s', (name, adapter, implement) => {
  const implementations: Record<string, unknown> = {
    'a function': function (this: { host: string }, host: string) {
      this.host = host;
    },
    'an arrow function': (host: string) => ({ host }),
  };
  // The other two call their implementation without new, on their own mocks too.
  if (name === 'Vitest' || name === 'node:test') {
    implementations['a class'] = class {
      host: string;
      constructor(host: string) {
        this.host = host;
      }
    };
  }

  test.for(Object.entries(implementations))('may be %s', ([, implementation]) => {
    const { exports, spy, native } = spiedClient(adapter);
    implement(native, implementation);
    const made = new exports.Client('a');
    expect([made.host, made instanceof Client]).toEqual(['a', false]);
    spy.verify(e => new e.Client('a'), times.once);
  });
});

test.for([jestAdapter, vitestAdapter])('mockReturnValue answers a new on $name', adapter => {
  const { exports, native } = spiedClient(adapter as Adapter);
  native.mockReturnValue({ host: 'always' }).mockReturnValueOnce({ host: 'once' });
  expect([new exports.Client('a').host, new exports.Client('a').host]).toEqual(['once', 'always']);
});

test.for([sinonAdapter, jestAdapter, vitestAdapter, nodeAdapter])(
  'an adapter that copies a spy of $name and replaces fn gets new there',
  inner => {
    const seen: unknown[] = [];
    const adapter: Adapter = {
      name: 'copying',
      createSpy(name, answer) {
        const spy = inner.createSpy(name, answer);
        return { ...spy, fn: (...args) => (seen.push(args), spy.fn(...args)) };
      },
    };
    expect(new (mockFunction<typeof Client>({ adapter }).instance)('a')).toEqual({});
    expect(seen).toEqual([['a']]);
  },
);
