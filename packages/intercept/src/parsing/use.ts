/** An expression that goes through a look-up, by offsets in the code. */
export interface Use {
  /**
   * - `callee`: what is called with no receiver.
   * - `owner`: the object of a method call.
   * - `method`: `this.#send` or `super.send`, which no other object can stand in for.
   * - `link`: what is before a `?.` that may skip a later call.
   * - `value`: what is handed on, and `spread` a list of such arguments.
   * - `listener`: an argument of a call that adds or removes one.
   * - `compared`: a side of `===`.
   */
  readonly kind: 'callee' | 'owner' | 'method' | 'link' | 'value' | 'spread' | 'listener' | 'compared';
  readonly start: number;
  readonly end: number;
  readonly traits?: Traits;
  /** What an error message calls the callee. */
  readonly calleeName?: string;
  /** The text of a method's receiver. */
  readonly receiver?: string;
  /** A stack places the call of a name at that name, and any other at its bracket. */
  readonly nameAt?: number | undefined;
  /** It is both the key and the value in `{ rate }`. */
  readonly isShorthand?: boolean;
  /** It is handed on while the file loads, so something may keep it. */
  readonly isKept?: boolean;
}

/** What a look-up has to know of its place. */
export interface Traits {
  /** `send?.()` */
  isOptionalCall?: boolean;
  /** `sdk?.send()` */
  isOptionalMember?: boolean;
  /** `app?.sdk.send()`, where the call is skipped if an earlier `?.` found nothing. */
  isAfterOptional?: boolean;
  /** A later call of the same optional chain has to know whether this one was skipped. */
  isBeforeCall?: boolean;
  addsListener?: boolean;
  removesListener?: boolean;
  /** The name may be a test's own copy of a function, as `real` is in `const real = rate`. */
  isCopy?: boolean;
}
