import type { AsyncLocalStorage } from 'node:async_hooks';
import { nodeModule } from '../../core/runtime/builtins.ts';

/** A function that a test gave to a spy, running for one call. */
interface RunningAnswer {
  readonly spy: object;
  readonly args: readonly unknown[];
}

let storage: AsyncLocalStorage<RunningAnswer | undefined> | undefined;
/** Without async context, an answer ends at its first `await`. */
let synchronous: RunningAnswer | undefined;

export function runningAnswer(): RunningAnswer | undefined {
  return storage ? storage.getStore() : synchronous;
}

export function runAsAnswer<Result>(answer: RunningAnswer | undefined, run: () => Result): Result {
  const hooks = storage ? undefined : nodeModule<typeof import('node:async_hooks')>('node:async_hooks');
  storage ??= hooks && new hooks.AsyncLocalStorage();
  if (storage) return storage.run(answer, run);
  const outer = synchronous;
  synchronous = answer;
  try {
    return run();
  } finally {
    synchronous = outer;
  }
}
