/** Lets this repository's tests pin every message that the cases provoke. */
export const witness: { see?: ((error: unknown) => void) | undefined } = {};

/** What `action` throws. Fails if it throws nothing. */
export function caught(action: () => unknown): unknown {
  try {
    action();
  } catch (error) {
    witness.see?.(error);
    return error;
  }
  throw new Error(`Expected a throw from ${action.toString()}`);
}

/** What `promise` rejects with. Fails if it resolves. */
export async function rejection(promise: unknown): Promise<unknown> {
  try {
    await promise;
  } catch (error) {
    witness.see?.(error);
    return error;
  }
  throw new Error('Expected a rejection, but the promise resolved.');
}
