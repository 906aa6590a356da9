/** A fault in what the user gave. Its message says what to do, and is printed without a stack. */
export class InputError extends Error {}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
