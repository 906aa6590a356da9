import { arg, mock, mockFunction, nativeOf, spyOn, times } from '@semantic-mocking/abstractions';
import { adapter as jestAdapter, createAdapter as overJest } from '@semantic-mocking/adapter-jest';
import { adapter as sinonAdapter, createAdapter } from '@semantic-mocking/adapter-sinon';
import { adapter as mockitoAdapter, createAdapter as overMockito } from '@semantic-mocking/adapter-tsmockito';
import { adapter as vitestAdapter, createAdapter as overVitest } from '@semantic-mocking/adapter-vitest';
import { expect as jestExpect } from 'expect';
import { ModuleMocker } from 'jest-mock';
import sinon from 'sinon';
import mockito from 'ts-mockito';
import { describe, expect, test, vi } from 'vitest';

interface Users {
  find(id: number): string;
  save(user: object): void;
}

describe.each(['ignore', 'throw', 'deep'] as const)(
  "the engines' assertions take a double's methods in mode %s",
  unarranged => {
    test.each([
      [jestAdapter, jestExpect],
      [vitestAdapter, expect as unknown as typeof jestExpect],
    ])('expect on $name', (adapter, check) => {
      const [users, callback] = [
        mock<Users>({ adapter, unarranged }),
        mockFunction({ adapter, unarranged, name: 'callback' }),
      ];
      check(users.instance.save).not.toHaveBeenCalled();
      check(callback.instance).not.toHaveBeenCalled();
      users.when(u => u.find(1)).returns('ada');
      callback.when(f => f(1));
      users.instance.find(1);
      callback.instance(1);
      check(users.instance.find).toHaveBeenCalledWith(1);
      check(users.instance.find).toHaveReturnedWith('ada');
      check(callback.instance).toHaveBeenCalledTimes(1);
      expect(() => check(users.instance.find).toHaveBeenCalledWith(2)).toThrow('mock.find');
      expect(() => check(callback.instance).not.toHaveBeenCalled()).toThrow('callback');
    });

    test('sinon.assert', () => {
      const options = { adapter: sinonAdapter, unarranged };
      const [users, first, last] = [mock<Users>(options), mockFunction(options), mockFunction(options)];
      const spy = (method: unknown) => method as sinon.SinonSpy;
      const own = sinon.spy();
      sinon.assert.notCalled(spy(users.instance.save));
      users.when(u => u.find(1));
      users.when(u => u.save(arg.any()));
      for (const each of [first, last]) each.when(f => f());
      const steps = [first.instance, own, users.instance.find, users.instance.save, last.instance];
      first.instance();
      own();
      users.instance.find(1);
      users.instance.save({});
      last.instance();
      sinon.assert.calledOnceWithExactly(spy(users.instance.find), 1);
      sinon.assert.calledOn(spy(users.instance.find), users.instance);
      sinon.assert.callOrder(...steps.map(spy));
      expect(() => sinon.assert.callOrder(...steps.toReversed().map(spy))).toThrow('to be called in order');
      expect(() => sinon.assert.calledWith(spy(users.instance.find), 2)).toThrow(
        'expected mock.find to be called with',
      );
    });
  },
);

test('a call made on the native mock, past the double, is answered and counted in its place', () => {
  const users = mock<Users>({ adapter: jestAdapter });
  const native = nativeOf(jestAdapter, users.instance.find);
  users.when(u => u.find(arg.any())).returns('neutral');
  expect(native(1)).toBe('neutral');
  users.instance.save({});
  users.instance.find(2);
  native.mockReturnValue('native');
  native(3, 'extra');
  native(2);
  expect(users.calls().map(({ args }) => args)).toEqual([[1], [{}], [2], [3, 'extra'], [2]]);
  expect(users.calls().map(({ outcome }) => outcome.type)).toEqual(Array(5).fill('returned'));

  native.mockClear();
  for (const id of [7, 8, 9, 10]) native(id);
  expect(users.calls().map(({ args }) => args[0])).toEqual([{}, 7, 8, 9, 10]);
});

test('a native stub sees a patched clock, console and object', () => {
  const real = { twice: () => 0, once: () => 1 };
  using clock = spyOn(Date, { adapter: jestAdapter });
  using output = spyOn(console, { adapter: jestAdapter, unarranged: 'ignore' });
  using dice = spyOn(Math, { adapter: jestAdapter });
  using spy = spyOn(real, { adapter: jestAdapter });
  clock.when(d => d.now()).returns(5);
  dice.when(m => m.random()).returns(0.5);
  nativeOf(jestAdapter, real.twice).mockImplementation(
    () => (console.info('inside'), Date.now() + Math.random() + real.once()),
  );
  expect(real.twice()).toBe(6.5);
  spy.verify(r => r.once(), times.once);
  output.verify(c => c.info('inside'), times.once);
});

test("a sandbox of the user's holds and resets its own stubs alone", () => {
  const sandbox = sinon.createSandbox();
  const [own, other] = [
    mockFunction({ adapter: createAdapter(sandbox) }),
    mockFunction({ adapter: sinonAdapter }),
  ];
  own.when(f => f()).returns(1);
  own.instance();
  other.instance();
  sandbox.reset();
  expect([own.calls().length, other.calls().length, own.instance()]).toEqual([0, 1, 1]);
});

test("sinon's default sandbox reaches stubs that are made after it was restored", () => {
  sinon.restore();
  const callback = mockFunction({ adapter: sinonAdapter });
  callback.instance();
  sinon.resetHistory();
  expect(callback.calls()).toEqual([]);
});

test('createAdapter makes its mocks with the engine object that it is given', () => {
  const mocker = new ModuleMocker(globalThis);
  const fn = vi.fn((answer: () => unknown) => vi.fn(answer));
  const ownMock = vi.fn(() => mockito.mock());
  const mocks = [overJest(mocker), overVitest({ fn }), overMockito({ ...mockito, mock: ownMock })].map(
    adapter => mockFunction({ adapter }),
  );
  for (const each of mocks) each.instance();
  mocker.clearAllMocks();
  expect(mocks.map(each => each.calls().length)).toEqual([0, 1, 1]);
  expect([fn.mock.calls.length, ownMock.mock.calls.length]).toEqual([1, 1]);
});

test.for([
  [overJest, new ModuleMocker(globalThis), jestExpect],
  [overVitest, vi, expect as unknown as typeof jestExpect],
] as const)(
  "a mock keeps its name and arrangement after the engine's reset (%#)",
  ([over, mocker, check]) => {
    const adapter = over(mocker as never) as typeof jestAdapter;
    const users = mock<Users>({ adapter, name: 'Users' });
    users.when(u => u.find(1)).returns('ada');
    const native = nativeOf(adapter, users.instance.find);
    const chained = native.mockName('own');
    expect(native.getMockName()).toBe('own');

    mocker.resetAllMocks();
    expect(() => check(users.instance.find).toHaveBeenCalled()).toThrow('Users.find');
    expect(() => check(native).toHaveBeenCalled()).toThrow('Users.find');
    for (const use of [() => native(1), () => chained(1), () => native.getMockImplementation()!(1)]) {
      mocker.resetAllMocks();
      expect(use()).toBe('ada');
    }
  },
);

test.for([
  ['Users.find', 'Users.find'],
  ['hasStubs', 'hasStubs'],
  ...['name', 'then', 'toString', '__proto__'].map(name => [name, `mock ${name}`]),
])("ts-mockito's failures name the member %s", ([name, shown]) => {
  const spy = mockitoAdapter.createSpy(name!, () => 'answer');
  mockito.when(spy.native(1)).thenReturn(null);
  expect([spy.fn(1), spy.fn()]).toEqual([null, 'answer']);
  expect(() => mockito.verify(spy.native(2)).once()).toThrow(`Expected "${shown}(strictEqual(2))"`);
});

test("sinon's default sandbox holds none of the stubs, and resets all of them", () => {
  sinon.restore();
  const callbacks = Array.from({ length: 20 }, () => mockFunction({ adapter: sinonAdapter }));
  const stubs = callbacks.map(({ instance }) => nativeOf(sinonAdapter, instance).returns('native'));
  const { getFakes } = sinon as unknown as { getFakes(this: void): unknown[] };
  expect(stubs.filter(stub => getFakes().includes(stub))).toEqual([]);
  expect(callbacks[19]!.instance()).toBe('native');
  sinon.reset();
  expect(callbacks.flatMap(callback => callback.calls())).toEqual([]);
  expect(callbacks.map(({ instance }) => instance())).toEqual(Array(20).fill(undefined));
});
