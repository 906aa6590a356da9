/** How often something is expected to have happened. Made by `times`. */
export interface Times {
  readonly min: number;
  readonly max: number;
  /** The member must have had no other call. */
  readonly isOnly?: boolean;
}

/** How a call ended, or that it is still running. */
export type Outcome<Result = unknown> =
  | { readonly type: 'returned'; readonly value: Result }
  | { readonly type: 'threw'; readonly error: unknown }
  | { readonly type: 'running' };

/** One call, read or write that happened on a mock. */
export interface RecordedCall<Args extends unknown[] = unknown[], Result = unknown> {
  readonly kind: 'call' | 'read' | 'write';
  /** The member's key; `undefined` for a call of a mock function itself. */
  readonly member: string | symbol | undefined;
  /** The very values that were passed. A write has one, the written value. */
  readonly args: Args;
  readonly thisValue: unknown;
  readonly outcome: Outcome<Result>;
}
