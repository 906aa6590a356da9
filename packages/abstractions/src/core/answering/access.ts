import type { Call } from '../engine/call.ts';
import type { Channel } from '../model/double.ts';

/** One call, read or write on its way through the engine. */
export interface Access {
  readonly channel: Channel;
  readonly call: Call;
  /** Set for `new`. */
  readonly newTarget: Function | undefined;
  /** A promise that the library has made and that cannot reject, so an engine may watch it. */
  fulfilledPromise: unknown;
  /** For `new`: the answer's `this`, and what the answer gave, which an engine swaps for that object if it is none. */
  construction: { readonly object: object; answered?: unknown } | undefined;
}
