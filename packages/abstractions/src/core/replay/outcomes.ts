import type { Call } from '../engine/call.ts';
import { isThenable } from '../runtime/builtins.ts';
import { afterRealTime } from '../runtime/timers.ts';
import { isObservable, type Observable } from '../third-party/observables.ts';
import { format } from '../values/format.ts';
import { keepArguments } from '../values/keep-arguments.ts';
import { originalOf } from '../values/kept.ts';
import { typeOf } from '../values/value-type.ts';

type Pending = 'gave a promise that did not settle' | 'did not call back';
type Emitted =
  'completed after emitting' | 'emitted, up to an error,' | 'stayed open after emitting' | 'gave a silent';

/** How a call ended in the end, after any promise or observable. */
export interface Settled {
  readonly how:
    'returned' | 'threw' | 'resolved to' | 'rejected with' | 'called back with' | Emitted | Pending;
  /** As it was kept. */
  readonly value: unknown;
}

/** How long to wait for a promise of the mock's, which the test may hold open, for an observable, and for a callback. */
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
  if (isObservable(result)) return emissionsOf(result);
  if (!isThenable(result)) return { how: 'returned', value: keep(result) };
  try {
    const value = await result;
    const emitted = isObservable(value) ? await emissionsOf(value) : undefined;
    return {
      how: 'resolved to',
      value: keep(emitted ? { [emitted.how]: originalOf(emitted.value) } : value),
    };
  } catch (error) {
    return { how: 'rejected with', value: error };
  }
}

/** An observable is all in its closures, so only a subscriber can tell what it is. */
function emissionsOf(observable: Observable): Promise<Settled> {
  const values: unknown[] = [];
  let subscription: { unsubscribe(): void } | undefined;
  const emitted = (how: Emitted): Settled => ({ how, value: keep(values) });
  const ended = new Promise<Settled>(resolve => {
    subscription = observable.subscribe({
      next: value => values.push(value),
      error: error => resolve((values.push(error), emitted('emitted, up to an error,'))),
      complete: () => resolve(emitted('completed after emitting')),
    });
  });
  // Of one that has done nothing, only the class is known.
  const open = (): Settled =>
    values.length > 0
      ? emitted('stayed open after emitting')
      : { how: 'gave a silent', value: typeOf(observable).name };
  return patiently(ended, open).finally(() => subscription?.unsubscribe());
}

/** What the mock answered, as it was when it did. */
export async function settledByMock({ outcome, result, keptAnswer }: Call): Promise<Settled> {
  if (outcome === 'threw') return { how: 'threw', value: result };
  const settling = settle(() => result);
  const settled = await (isThenable(result)
    ? patiently(settling, () => pending('gave a promise that did not settle'))
    : settling);
  const isKeptEarlier = keptAnswer !== undefined && originalOf(keptAnswer) === originalOf(settled.value);
  return isKeptEarlier ? { ...settled, value: keptAnswer } : settled;
}

/** The arguments of a callback. Trailing ones that are `undefined` count as left out. */
export function calledBack(args: readonly unknown[] | Promise<unknown[]>): Promise<Settled> {
  const settled = Promise.resolve(args).then((values): Settled => {
    const given = values.slice(0, values.findLastIndex(value => value !== undefined) + 1);
    return { how: 'called back with', value: keep(given) };
  });
  return patiently(settled, () => pending('did not call back'));
}

function pending(how: Pending): Settled {
  return { how, value: undefined };
}

function patiently(settled: Promise<Settled>, otherwise: () => Settled): Promise<Settled> {
  let cancel!: () => void;
  const timedOut = new Promise<Settled>(
    resolve => (cancel = afterRealTime(PATIENCE, () => resolve(otherwise()))),
  );
  return Promise.race([settled, timedOut]).finally(cancel);
}

export function formatSettled({ how, value }: Settled, print: (value: unknown) => string = format): string {
  return how.includes('did not') ? how : `${how} ${print(value)}`;
}

export function hasValue({ how }: Settled): boolean {
  return how === 'returned' || how === 'resolved to';
}
