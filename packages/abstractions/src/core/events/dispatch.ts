import { doNothing } from '../runtime/builtins.ts';
import type { Turn } from './audience.ts';

/** What the listeners of one event returned and threw. */
export interface Dispatch {
  readonly hadListeners: boolean;
  readonly results: unknown[];
  readonly errors: unknown[];
}

export function dispatch(turns: readonly Turn[], args: readonly unknown[]): Dispatch {
  const outcome: Dispatch = { hadListeners: turns.length > 0, results: [], errors: [] };
  let isStopped = false;
  const release = turns.some(({ isDom }) => isDom) ? onStop(args[0], () => (isStopped = true)) : doNothing;
  for (const { take, isDom } of turns) {
    try {
      outcome.results.push(take(args));
    } catch (error) {
      outcome.errors.push(error);
      isStopped ||= !isDom;
    }
    if (isStopped) break;
  }
  release();
  return outcome;
}

const STOP = 'stopImmediatePropagation';

/** An `Event` does not tell whether it was stopped, so its method is watched. Gives the function that ends the watch. */
function onStop(event: unknown, notify: () => void): () => void {
  if (typeof Event !== 'function' || !(event instanceof Event) || Object.hasOwn(event, STOP))
    return doNothing;
  const stop = event[STOP].bind(event);
  const value = (): void => {
    notify();
    stop();
  };
  Reflect.defineProperty(event, STOP, { value, configurable: true });
  return () => Reflect.deleteProperty(event, STOP);
}
