import type { Arrangement } from '../model/arrangement.ts';
import { requireFunction, runAtOnce } from '../runtime/boundary.ts';
import { misuse } from '../runtime/errors.ts';
import { shared } from '../runtime/shared.ts';

/** While a `byDefault` block runs: for each arrangement made in it, the means to take that back. */
export const defaults: { made: Map<Arrangement, () => void> | undefined } = shared('defaults', () => ({
  made: undefined,
}));

/** A block that fails leaves no arrangement behind. */
export function arrangeByDefault(block: unknown): void {
  requireFunction(block, 'byDefault', 'byDefault(() => mock.when(m => m.list()).resolves([]))');
  const outer = defaults.made;
  const made = (defaults.made = new Map<Arrangement, () => void>());
  try {
    runAtOnce(block, asyncBlock);
    for (const [arrangement, unpatch] of made) outer?.set(arrangement, unpatch);
  } catch (error) {
    for (const [arrangement, unpatch] of [...made].toReversed()) {
      arrangement.withdrawn = true;
      unpatch();
    }
    throw error;
  } finally {
    defaults.made = outer;
  }
}

function asyncBlock(): Error {
  return misuse(
    'The function passed to byDefault is asynchronous, so its arrangements could escape it.',
    'Await what you need first, and keep only when(...) inside.',
  );
}
