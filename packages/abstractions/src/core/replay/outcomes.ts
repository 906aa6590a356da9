import type { Call } from '../engine/call.ts';
import { Comparison } from '../matching/comparison.ts';
import { explainDifference } from '../matching/difference.ts';
import { undecided } from '../matching/arguments.ts';
import { isObject, isThenable } from '../runtime/builtins.ts';
import { afterRealTime } from '../runtime/timers.ts';
import { format } from '../values/format.ts';
import { keepArguments } from '../values/keep-arguments.ts';
import { originalOf } from '../values/kept.ts';
import { mockedValues } from '../runtime/mocked.ts';
import { typeOf } from '../values/value-type.ts';

type Pending = 'gave a promise that did not settle' | 'did not call back';

/** How a call ended in the end, after any promise. */
export interface Settled {
  readonly how: 'returned' | 'threw' | 'resolved to' | 'rejected with' | 'called back with' | Pending;
  /** As it was kept. */
  readonly value: unknown;
}

/** How long to wait for a promise of the mock's, which the test may hold open, and for the real one to call back. */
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
  const settled = await patiently(
    settle(() => result),
    'gave a promise that did not settle',
  );
  const isKeptEarlier = keptAnswer !== undefined && originalOf(keptAnswer) === originalOf(settled.value);
  return isKeptEarlier ? { ...settled, value: keptAnswer } : settled;
}

/** The arguments of a callback. Trailing ones that are `undefined` count as left out. */
export function calledBack(args: readonly unknown[] | Promise<unknown[]>): Promise<Settled> {
  const settled = Promise.resolve(args).then((values): Settled => {
    const given = values.slice(0, values.findLastIndex(value => value !== undefined) + 1);
    return { how: 'called back with', value: keep(given) };
  });
  return patiently(settled, 'did not call back');
}

function patiently(settled: Promise<Settled>, how: Pending): Promise<Settled> {
  let cancel!: () => void;
  const pending = new Promise<Settled>(
    resolve => (cancel = afterRealTime(PATIENCE, () => resolve({ how, value: undefined }))),
  );
  return Promise.race([settled, pending]).finally(cancel);
}

export function formatSettled({ how, value }: Settled, width?: number): string {
  return how.includes('did not') ? how : `${how} ${format(value, width)}`;
}

/** Lines that say where two answers differ, which may be none if the answers show it; `undefined` if they agree. */
export function disagreement(
  mocked: Settled,
  real: Settled,
  ignored: ReadonlySet<PropertyKey>,
  call: string,
): string[] | undefined {
  if (mocked.how !== real.how) return [];
  const errors = [mocked.value, real.value].map(originalOf);
  if (errors.every(isError) && mocked.how !== 'returned' && mocked.how !== 'resolved to') {
    const problem = errorDifference(errors[0]!, errors[1]!, ignored);
    return problem === undefined ? undefined : [problem];
  }

  const comparison = new AnswerComparison(ignored);
  if (!comparison.matchesArgument(mocked.value, real.value))
    return comparison.difference!.path.length > 0 || comparison.difference!.cause
      ? [explainDifference('the answer', comparison.difference!)]
      : [];
  if (comparison.lost.length > 0) throw undecided(comparison, `the answer to ${call}`);
  return undefined;
}

/** Messages are for people, but code branches on the class and on `code`. */
function errorDifference(
  mocked: object,
  real: object,
  ignored: ReadonlySet<PropertyKey>,
): string | undefined {
  if (typeOf(mocked).id !== typeOf(real).id) return 'the errors are of different classes';
  const code: unknown = ignored.has('code') ? undefined : Reflect.get(mocked, 'code');
  return code === undefined || code === Reflect.get(real, 'code')
    ? undefined
    : 'the errors have different codes';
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
    if (isError(mocked) && isError(real))
      return (
        errorDifference(mocked, real, this.#ignored) === undefined || super.matches(expected, actual, partial)
      );
    return (
      (typeof mocked === 'function' && typeof real === 'function') || super.matches(expected, actual, partial)
    );
  }

  override matchesAt(...[owner, key, ...rest]: Parameters<Comparison['matchesAt']>): boolean {
    return this.#ignored.has(key) || super.matchesAt(owner, key, ...rest);
  }
}
