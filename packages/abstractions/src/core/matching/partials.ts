import { shared } from '../runtime/shared.ts';
import { partials } from '../values/known-objects.ts';

// `partial({ id: 1 })` is plain data. Taken as `arg.like`, it matches `{ id: 1, name: 'Ada' }` too.

const trial = shared('partialsAsLike', () => ({ isOn: false, metAny: false }));

/** Whether this part of a selector is to name only the fields that matter. */
export function isTakenAsLike(expected: unknown): boolean {
  return trial.isOn && partials.has(expected as object) && (trial.metAny = true);
}

/** What `search` finds if each `partial`, at any depth, is taken as `arg.like`. `undefined` if it met none. */
export function withPartialsAsLike<Result>(search: () => Result): Result | undefined {
  trial.isOn = true;
  try {
    const result = search();
    return trial.metAny ? result : undefined;
  } finally {
    trial.isOn = trial.metAny = false;
  }
}
