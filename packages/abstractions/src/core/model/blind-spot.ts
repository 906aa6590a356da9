/**
 * What a result says of the calls, weakest first: that there were `some`, their whole `count`, or that there
 * may have been `none`.
 */
export const CLAIMS = ['some', 'count', 'none'] as const;
export type Claim = (typeof CLAIMS)[number];

/** One way in which uses of a member may have gone past its mock. */
export interface BlindSpot {
  /** The weakest claim that cannot be trusted. With `count`, "at least once" still holds. */
  readonly spoils: Claim | undefined;
  /** The same under `guardTests`, which also refuses what a right test can look like. */
  readonly spoilsUnderGuard?: Claim;
  readonly refusal: () => Error;
  /** What a failure says of it. */
  readonly note?: { readonly problem: string; readonly remedy: string };
}

export function blindSpot(refusal: () => Error, spoils: Claim = 'some'): BlindSpot {
  return { spoils, refusal };
}

/** A blind spot that counts only under `guardTests`. */
export function doubt(refusal: () => Error, spoilsUnderGuard: Claim): BlindSpot {
  return { spoils: undefined, spoilsUnderGuard, refusal };
}
