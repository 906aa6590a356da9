import type { Adapter, Spy } from '../contracts/adapter.ts';
import { nextOrder } from '../runtime/order.ts';
import { originalOf } from '../values/shape.ts';
import { snapshot } from '../values/snapshot.ts';

// Bits of one number, because a long history is mostly these records.
export const RETURNED = 1;
export const THREW = 2;
export const VERIFIED = 4;
const FORGOTTEN = 8;

/** What the library knows of one call, beyond the arguments that the engine holds. */
export interface Call {
  readonly order: number;
  /** Snapshots; `originalOf` gives the values that were passed. */
  readonly args: readonly unknown[];
  readonly thisValue: unknown;
  /** The value returned or thrown. */
  result: unknown;
  flags: number;
}

export function beginCall(thisValue: unknown, args: readonly unknown[]): Call {
  return { order: nextOrder(), args: snapshot(args), thisValue, result: undefined, flags: 0 };
}

export function isRunning(call: Call): boolean {
  return (call.flags & (RETURNED | THREW)) === 0;
}

/** The calls of one spy. The engine decides which calls exist, so its own clear or reset takes them away here too. */
export class History {
  spy: Spy | undefined = undefined;
  records: Call[] = [];
  /** How many calls have begun and not ended. */
  depth = 0;
  readonly #adapter: Adapter;
  #clearWhenIdle = false;

  constructor(adapter: Adapter) {
    this.#adapter = adapter;
  }

  /** The calls that count, oldest first. */
  calls(): readonly Call[] {
    if (this.spy) this.#follow(this.spy.calls());
    return this.records.filter(call => (call.flags & FORGOTTEN) === 0);
  }

  clear(): void {
    if (this.depth === 0) {
      this.records = [];
      this.spy?.clearCalls();
      return;
    }
    // Engines disagree on a clear during a call, and sinon refuses one. So theirs waits until the call has ended.
    for (const call of this.records) call.flags |= FORGOTTEN;
    this.#clearWhenIdle = true;
  }

  end(call: Call, outcome: typeof RETURNED | typeof THREW, result: unknown): void {
    call.flags |= outcome;
    call.result = result;
    if (--this.depth > 0 || !this.#clearWhenIdle) return;
    this.#clearWhenIdle = false;
    if (this.calls().length === 0) this.clear();
  }

  #follow(held: readonly (readonly unknown[])[]): void {
    const lagsBehind = this.depth > 0 && !recordsBeforeAnswering(this.#adapter);
    const comparable = lagsBehind ? this.records.filter(call => !isRunning(call)) : this.records;
    if (
      held.length === comparable.length &&
      held.every((args, index) => isCallWith(comparable[index]!, args))
    )
      return;
    const kept = align(comparable, held).concat(lagsBehind ? this.records.filter(isRunning) : []);
    this.records = kept.sort((a, b) => a.order - b.order);
  }
}

function isCallWith(call: Call, args: readonly unknown[]): boolean {
  return (
    call.args.length === args.length &&
    call.args.every((value, index) => Object.is(value, args[index]) || originalOf(value) === args[index])
  );
}

/**
 * A record for each call that the engine holds. The newest are tried first, since a clear drops the
 * oldest. A call without one was made on the native mock, past the double.
 */
function align(records: readonly Call[], held: readonly (readonly unknown[])[]): Call[] {
  const unclaimed = [...records];
  const claimed = held.toReversed().map(args => {
    const index = unclaimed.findLastIndex(call => isCallWith(call, args));
    return index === -1 ? undefined : unclaimed.splice(index, 1)[0];
  });
  return claimed
    .toReversed()
    .map((call, index) => call ?? { ...beginCall(undefined, held[index]!), flags: RETURNED });
}

const earlyRecorders = new WeakMap<Adapter, boolean>();

/** node:test lists a call only once it has ended, and the contract allows that. */
function recordsBeforeAnswering(adapter: Adapter): boolean {
  if (!earlyRecorders.has(adapter)) {
    const probe: Spy = adapter.createSpy('probe', () =>
      earlyRecorders.set(adapter, probe.calls().length > 0),
    );
    probe.fn();
  }
  return earlyRecorders.get(adapter)!;
}
