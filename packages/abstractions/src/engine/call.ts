import { nextOrder } from '../runtime/order.ts';
import { snapshot } from '../values/snapshot.ts';

// Bits of one number, because a long history is mostly these records.
export const RETURNED = 1;
export const THREW = 2;
export const VERIFIED = 4;
export const FORGOTTEN = 8;
const FLAG_BITS = 4;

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

/** Writes a call into a flat list. That halves its memory, and leaves the collector no object to move. */
export function pack(call: Call, list: unknown[]): void {
  list.push(call.order, call.thisValue, call.result, call.flags | (call.args.length << FLAG_BITS));
  for (let index = 0; index < call.args.length; index++) list.push(call.args[index]);
}

export function unpack(list: readonly unknown[], calls: Call[]): void {
  for (let at = 0; at < list.length;) {
    const bits = list[at + 3] as number;
    const args = list.slice(at + 4, at + 4 + (bits >> FLAG_BITS));
    calls.push({
      order: list[at] as number,
      args,
      thisValue: list[at + 1],
      result: list[at + 2],
      flags: bits & ((1 << FLAG_BITS) - 1),
    });
    at += 4 + args.length;
  }
}
