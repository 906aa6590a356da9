import type { Outcome } from '../../contracts/verification.ts';
import { nextOrder } from '../runtime/order.ts';
import { keepArguments } from '../values/keep-arguments.ts';

/** What the library knows of one call, read or write, beyond the arguments that the engine holds. */
export interface Call {
  readonly order: number;
  /** As they were kept; `originalOf` gives the values that were passed. */
  readonly args: readonly unknown[];
  readonly thisValue: unknown;
  outcome: Outcome['type'];
  /** The value returned or thrown. */
  result: unknown;
  /** An arranged object that it gave or resolved to, as it was then. The tested code may change it afterwards. */
  keptAnswer: unknown;
  /** Set once an arrangement has run a callback among the arguments: with what `callsBack` passed, if it was that. */
  ranCallback: { readonly args?: readonly unknown[] } | undefined;
  /** `forwarded` if another mock answered it, and so has its own record. `forgotten` if it was cleared while it ran. */
  state: 'unverified' | 'verified' | 'forwarded' | 'forgotten';
}

export function beginCall(thisValue: unknown, args: readonly unknown[]): Call {
  const kept = keepArguments(args);
  return {
    order: nextOrder(),
    args: kept,
    thisValue,
    outcome: 'running',
    result: undefined,
    keptAnswer: undefined,
    ranCallback: undefined,
    state: 'unverified',
  };
}
