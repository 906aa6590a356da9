import { isObject } from '../runtime/builtins.ts';
import type { Turn } from './audience.ts';

/** What the listeners of one event returned and threw. */
export interface Dispatch {
  readonly hadListeners: boolean;
  readonly results: unknown[];
  readonly errors: unknown[];
}

export function dispatch(turns: readonly Turn[], args: readonly unknown[]): Dispatch {
  const outcome: Dispatch = { hadListeners: turns.length > 0, results: [], errors: [] };
  const propagation = watchPropagation(turns.some(({ isDom }) => isDom) ? args[0] : undefined);
  for (const { take, isDom } of turns) {
    try {
      outcome.results.push(take(args));
    } catch (error) {
      outcome.errors.push(error);
      if (!isDom) break;
    }
    if (propagation.isStopped) break;
  }
  propagation.release();
  return outcome;
}

const STOP = 'stopImmediatePropagation';

/** An `Event` does not tell whether it was stopped, so its method is watched for the length of the dispatch. */
function watchPropagation(event: unknown): { isStopped: boolean; release(): void } {
  const watch = { isStopped: false, release(): void {} };
  if (
    typeof Event !== 'function' ||
    !isObject(event) ||
    !(event instanceof Event) ||
    Object.hasOwn(event, STOP)
  ) {
    return watch;
  }
  const stop = event[STOP].bind(event);
  const value = (): void => {
    watch.isStopped = true;
    stop();
  };
  if (Reflect.defineProperty(event, STOP, { value, configurable: true })) {
    watch.release = () => void Reflect.deleteProperty(event, STOP);
  }
  return watch;
}
