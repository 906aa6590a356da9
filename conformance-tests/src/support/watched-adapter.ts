import type { Adapter, Spy } from '@semantic-mocking/abstractions';

/** The same engine under another name, with a list of the spies that it was asked for. */
export function watched(adapter: Adapter): Adapter & { made: string[] } {
  const made: string[] = [];
  return {
    name: 'watched',
    made,
    createSpy: (name, answer) => (made.push(name), adapter.createSpy(name, answer)),
  };
}

/** The adapter with something more around each spy's function, as another engine might have it. */
export function around(adapter: Adapter, wrap: (fn: Spy['fn']) => Spy['fn']): Adapter {
  return {
    name: 'wrapped',
    createSpy(name, answer) {
      const spy = adapter.createSpy(name, answer);
      return {
        fn: wrap(spy.fn),
        native: spy.native,
        calls: () => spy.calls(),
        clearCalls: () => spy.clearCalls(),
        clearStubs: () => spy.clearStubs(),
      };
    },
  };
}
