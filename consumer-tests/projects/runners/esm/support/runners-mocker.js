import { mock, times } from '@semantic-mocking/abstractions';

/** Holds only if the set-up line's adapter uses the runner's own mocker, and the runner resets before each test. */
export function usesRunnersMocker({ it, expect, mocker }) {
  const store = mock();
  store.when(s => s.find(1)).returns('arranged');

  it('a native stub answers, and the call is recorded', () => {
    store.instance.find.mockReturnValue('native');
    expect(store.instance.find(1)).toBe('native');
    store.verify(s => s.find(1), times.once);
  });

  it('the reset between tests took the call and the stub, and left the arrangement', () => {
    store.verify(s => s.find(1), times.never);
    expect(store.instance.find(1)).toBe('arranged');
    expect(store.instance.find).toHaveBeenCalledTimes(1);
  });

  it('clearAllMocks takes the calls and leaves the stub', () => {
    store.instance.find.mockReturnValue('native');
    store.instance.find(1);
    mocker.clearAllMocks();
    store.verify(s => s.find(1), times.never);
    expect(store.instance.find(1)).toBe('native');
  });

  it('arrangements outlast resetAllMocks and restoreAllMocks', () => {
    store.instance.find(1);
    mocker.resetAllMocks();
    mocker.restoreAllMocks();
    expect(store.instance.find(1)).toBe('arranged');
    store.verify(s => s.find(1), times.once);
  });

  it("calls are numbered together with those of the runner's own mocks", () => {
    const own = mocker.fn();
    own();
    store.instance.find(1);
    expect(store.instance.find.mock.invocationCallOrder).toEqual([own.mock.invocationCallOrder[0] + 1]);
  });
}
