import type { Call } from '../engine/call.ts';
import { Comparison } from '../matching/comparison.ts';
import { explainDifference } from '../matching/difference.ts';
import { undecided } from '../matching/arguments.ts';
import { isObject, isThenable } from '../runtime/builtins.ts';
import { afterRealTime } from '../runtime/timers.ts';
import { format } from '../values/format.ts';
import { keepArguments } from '../values/keep-arguments.ts';
import { originalOf } from '../values/kept.ts';
import { mockedValues } from '../values/mocked.ts';
import { typeOf } from '../values/value-type.ts';

/** How a call ended in the end, after any promise. */
export interface Settled {
  readonly how: 'returned' | 'threw' | 'resolved to' | 'rejected with' | 'gave a promise that did not settle';
  /** As it was kept. */
  readonly value: unknown;
}

/** The mock has answered long ago, so only a promise that the test itself holds open is still pending after this. */
const PATIENCE = 1000;

function keep(value: unknown): unknown {
  return keepArguments([value])[0];
}

export async function settle(run: () => unknown): Promise<Settled> {
  let result: unknown;
  try {
    result = run();
  } catch (error) {
    return { how: 'threw', value: error };
  }
  if (!isThenable(result)) return { how: 'returned', value: keep(result) };
  try {
    return { how: 'resolved to', value: keep(await result) };
  } catch (error) {
    return { how: 'rejected with', value: error };
  }
}

/** What the mock answered, as it was when it did. */
export async function settledByMock({ outcome, result, keptAnswer }: Call): Promise<Settled> {
  if (outcome === 'threw') return { how: 'threw', value: result };
  let cancel!: () => void;
  const pending = new Promise<Settled>(resolve => {
    cancel = afterRealTime(PATIENCE, () =>
      resolve({ how: 'gave a promise that did not settle', value: undefined }),
    );
  });
  const settled = await Promise.race([settle(() => result), pending]).finally(cancel);
  const isKeptEarlier = keptAnswer !== undefined && originalOf(keptAnswer) === originalOf(settled.value);
  return isKeptEarlier ? { ...settled, value: keptAnswer } : settled;
}

export function formatSettled({ how, value }: Settled, width?: number): string {
  return how === 'gave a promise that did not settle' ? how : `${how} ${format(value, width)}`;
}

/** Lines that say where two answers differ, which may be none if the answers show it; `undefined` if they agree. */
export function disagreement(
  mocked: Settled,
  real: Settled,
  ignored: ReadonlySet<PropertyKey>,
  call: string,
): string[] | undefined {
  if (mocked.how !== real.how) return [];
  if (
    isError(mocked.value) &&
    isError(real.value) &&
    (mocked.how === 'threw' || mocked.how === 'rejected with')
  )
    return typeOf(mocked.value).id === typeOf(real.value).id
      ? undefined
      : ['the errors are of different classes'];

  const comparison = new AnswerComparison(ignored);
  if (!comparison.matchesArgument(mocked.value, real.value))
    return comparison.difference!.path.length > 0 || comparison.difference!.cause
      ? [explainDifference('the answer', comparison.difference!)]
      : [];
  if (comparison.lost.length > 0) throw undecided(comparison, `the answer to ${call}`);
  return undefined;
}

function isError(value: unknown): value is object {
  return isObject(value) && !mockedValues.has(value) && typeOf(value).kind === 'error';
}

class AnswerComparison extends Comparison {
  readonly #ignored: ReadonlySet<PropertyKey>;

  constructor(ignored: ReadonlySet<PropertyKey>) {
    super();
    this.#ignored = ignored;
  }

  /** A double stands for any real object, and one function, such as a handle to unsubscribe, for any other. */
  override matches(expected: unknown, actual: unknown, partial?: boolean): boolean {
    const [mocked, real] = [originalOf(expected), originalOf(actual)];
    if (mockedValues.has(mocked) && isObject(real)) return true;
    return (
      (typeof mocked === 'function' && typeof real === 'function') || super.matches(expected, actual, partial)
    );
  }

  override matchesAt(...[owner, key, ...rest]: Parameters<Comparison['matchesAt']>): boolean {
    return this.#ignored.has(key) || super.matchesAt(owner, key, ...rest);
  }
}
