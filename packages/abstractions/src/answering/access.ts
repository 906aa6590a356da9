import type { Call } from '../engine/call.ts';
import type { Channel } from '../model/double.ts';

/** One call, read or write on its way through the engine. */
export interface Access {
  readonly channel: Channel;
  readonly call: Call;
  /** Set for `new`, which reaches the engine as a plain call. */
  readonly newTarget: Function | undefined;
  /** A promise that the answer has just made, and that nobody else holds. */
  freshPromise: unknown;
}
