import { mock as globalTracker, type Mock as NodeMock } from 'node:test';
import { nativeOf, registerAdapter, type Adapter, type Spy } from '@semantic-mocking/abstractions';
import { createSpy, type Tracker } from './spy.ts';

export * from '@semantic-mocking/abstractions';

/**
 * An adapter over a mock tracker of your own. A test's tracker lets go of its mocks when the test ends.
 *
 * @example
 * test('finds a user', t => {
 *   const store = mock<Store>({ adapter: createAdapter(t.mock) });
 * });
 */
export function createAdapter(tracker: Tracker): Adapter<NodeMock<Spy['fn']>> {
  return { name: 'node', createSpy: (_name, answer) => createSpy(tracker, answer) };
}

/** The adapter over the `mock` that `node:test` exports. Importing this package selects it. */
export const adapter: Adapter<NodeMock<Spy['fn']>> = registerAdapter(createAdapter(globalTracker));

/**
 * The node:test mock function behind a double's method.
 *
 * @example
 * native(store.instance.find).mock.mockImplementationOnce(() => ada);
 */
export function native<Method extends (...args: never[]) => unknown>(
  method: Method | undefined,
): NodeMock<Method> {
  return nativeOf(adapter, method) as unknown as NodeMock<Method>;
}
