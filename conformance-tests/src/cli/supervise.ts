import { setImmediate as nextTurn } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import { restoreAll } from '@semantic-mocking/abstractions';

/** A case was cut short in the middle of synchronous code. */
export class BlockedError extends Error {}

/** Runs a case. It also fails if it never ends, or if the adapter throws or rejects where nobody can catch it. */
export async function supervise(run: () => Promise<void>, timeout: number): Promise<void> {
  let interrupt!: (error: unknown) => void;
  const interrupted = new Promise((_, reject) => (interrupt = reject));
  const timer = setTimeout(() => interrupt(new Error(`The case did not end within ${timeout} ms.`)), timeout);
  process.on('uncaughtException', interrupt).on('unhandledRejection', interrupt);
  try {
    // Node reports an unhandled rejection only once the current turn has ended.
    await Promise.race([start(run, timeout).then(() => nextTurn()), interrupted]);
  } finally {
    // An interrupted case has not undone its own patches.
    restoreAll();
    clearTimeout(timer);
    process.off('uncaughtException', interrupt).off('unhandledRejection', interrupt);
  }
}

/** No timer fires during an endless loop, but a script's timeout ends it. That covers a case up to its first `await`. */
function start(run: () => Promise<void>, timeout: number): Promise<void> {
  try {
    return runInNewContext('run()', { run }, { timeout: Math.ceil(timeout) }) as Promise<void>;
  } catch (cause) {
    throw new BlockedError(`The case blocked the process for ${timeout} ms.`, { cause });
  }
}
