import { inOrder, type Times } from '@semantic-mocking/abstractions';
import { mockStore } from './domain.ts';

/** A mock that has had `find` called with these ids, and a check of an order of `[id, count]` on it. */
export function ordered(...ids: number[]): (...steps: (number | [number, Times | number])[]) => () => void {
  const store = mockStore();
  for (const id of ids) store.instance.find(id);
  return (...steps) =>
    () =>
      inOrder(() => {
        for (const step of steps) {
          const [id, count] = Array.isArray(step) ? step : [step];
          store.verify(s => s.find(id), count);
        }
      });
}
