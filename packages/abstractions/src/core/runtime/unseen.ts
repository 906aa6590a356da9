import { isStackOverflow } from './builtins.ts';

/**
 * The guard of all that records, hashes or prints. Those run inside the tested code or make the message of
 * another error, so any failure, such as a detached buffer or a proxy's trap, only means "cannot be seen".
 */
export function unlessUnseen<Args extends unknown[], Result>(
  look: (...args: Args) => Result,
  ...args: Args
): Result | undefined {
  try {
    return look(...args);
  } catch {
    return undefined;
  }
}

/** For a getter that no test named. An overflow of the stack says nothing of the value, and must decide no comparison. */
export function unlessItThrows(read: () => unknown, otherwise: symbol): unknown {
  try {
    return read();
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return otherwise;
  }
}

/** `Array.isArray` runs no trap, and throws only for a revoked proxy. */
export function isRevoked(value: object): boolean {
  return unlessUnseen(Array.isArray, value) === undefined;
}
