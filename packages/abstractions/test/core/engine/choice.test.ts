import { expect, test } from 'vitest';
import { loadCopy, loadFresh, vitestAdapter } from '../../support/load.ts';

test('with no adapter, a mock is refused with the line to add', async () => {
  const { mock, MockUsageError } = await loadFresh();
  expect(mock).toThrow(MockUsageError);
  expect(mock).toThrowErrorMatchingInlineSnapshot(`
    [MockUsageError: No mocking engine is selected.

    Import one adapter, in your runner's set-up file or in the test:

      import '@semantic-mocking/adapter-sinon';]
  `);
});

test('one imported adapter is chosen, two need a choice, and a choice can be withdrawn', async () => {
  const { mockFunction, nativeOf, registerAdapter, useAdapter } = await loadFresh();
  const first = registerAdapter(vitestAdapter('first'));
  registerAdapter(vitestAdapter('first'));
  expect(nativeOf(first, mockFunction().instance)).toBeTypeOf('function');

  const second = registerAdapter(vitestAdapter('second'));
  registerAdapter(vitestAdapter('second'));
  expect(() => mockFunction()).toThrowErrorMatchingInlineSnapshot(`
    [MockUsageError: Several adapters are imported (first, second), and none is chosen.

    Import only one, or choose with the adapter that its package exports:

      useAdapter(adapter);]
  `);
  expect(useAdapter(second)).toBeUndefined();
  expect(nativeOf(second, mockFunction().instance)).toBeTypeOf('function');
  expect(useAdapter(undefined)).toBe(second);
  expect(() => mockFunction()).toThrow('Several adapters');
  expect(() => registerAdapter(null as never)).toThrow('registerAdapter needs an adapter');
});

test('two copies share the choice, matchers, errors, doubles, order and patches', async () => {
  const one = await loadFresh();
  const two = await loadCopy();
  expect(two.mock).not.toBe(one.mock);
  one.registerAdapter(vitestAdapter());

  const [a, b] = [one.mockFunction({ name: 'a' }), two.mockFunction({ name: 'b' })];
  const wrapped = new two.SemanticMock(a);
  a.instance({ id: 1 });
  b.instance(a.instance);
  wrapped.verify(f => f(one.arg.like({ id: two.arg.any() })), one.times.once);
  expect(() => b.verify(f => f(1))).toThrow('b([mock a])');
  expect(() => b.verify(f => f(1))).toThrow(one.VerificationError);
  expect(() => b.instance(one.arg.any())).toThrow(one.MockUsageError);
  expect(() => one.inOrder(() => [b, a].forEach(spy => spy.verify(f => two.anyCall(f))))).toThrow(
    'The order was',
  );

  const real = { now: () => 1 };
  one
    .spyOn(real)
    .when(r => r.now())
    .returns(2);
  two.restoreAll();
  expect(real.now()).toBe(1);
});
