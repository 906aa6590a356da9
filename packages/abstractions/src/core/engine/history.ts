import type { Adapter, Spy } from '../../contracts/adapter.ts';
import { nextOrder } from '../runtime/order.ts';
import { originalOf } from '../values/kept.ts';
import { beginCall, type Call } from './call.ts';

/** The calls of one spy. The engine decides which calls exist, so its own clear or reset takes them away here too. */
export abstract class History {
  spy: Spy | undefined = undefined;
  /** The order at which the library last cleared it. An engine's own clear does not count. */
  clearedAt = 0;
  readonly #adapter: Adapter;
  /** Oldest first. */
  #calls: Call[] = [];
  /** How many calls have begun and not ended. */
  #depth = 0;
  #clearWhenIdle = false;

  constructor(adapter: Adapter) {
    this.#adapter = adapter;
  }

  /** Hears of calls as they leave the history. `clearedAt` is 0 after an engine's clear, whose time is not known. */
  protected abstract onCleared(calls: readonly Call[], clearedAt: number): void;

  /** The calls that count, oldest first. */
  calls(): readonly Call[] {
    if (this.spy) this.#follow(this.spy.calls());
    return this.#calls.filter(({ state }) => state !== 'forgotten');
  }

  clear(): void {
    this.clearedAt = nextOrder();
    this.onCleared(this.#calls, this.clearedAt);
    if (this.#depth === 0) {
      this.#calls = [];
      this.spy?.clearCalls();
      return;
    }
    // Engines disagree on a clear during a call, and sinon refuses one. So theirs waits until the call has ended.
    for (const call of this.#calls) call.state = 'forgotten';
    this.#clearWhenIdle = true;
  }

  begin(call: Call): void {
    this.#calls.push(call);
    this.#depth++;
  }

  end(call: Call, outcome: 'returned' | 'threw', result: unknown): void {
    call.outcome = outcome;
    call.result = result;
    if (--this.#depth > 0 || !this.#clearWhenIdle) return;
    this.#clearWhenIdle = false;
    if (this.calls().length === 0) this.clear();
  }

  #follow(held: readonly (readonly unknown[])[]): void {
    const before = this.#calls;
    const lagsBehind = this.#depth > 0 && !recordsBeforeAnswering(this.#adapter);
    const comparable = lagsBehind ? before.filter(call => !isRunning(call)) : before;
    if (
      held.length === comparable.length &&
      held.every((args, index) => isCallWith(comparable[index]!, args))
    )
      return;
    const kept = new Set(align(comparable, held).concat(lagsBehind ? before.filter(isRunning) : []));
    this.#calls = [...kept].sort((a, b) => a.order - b.order);
    this.onCleared(
      before.filter(call => !kept.has(call)),
      0,
    );
  }
}

function isRunning({ outcome }: Call): boolean {
  return outcome === 'running';
}

function isCallWith(call: Call, args: readonly unknown[]): boolean {
  return (
    call.args.length === args.length &&
    call.args.every((value, index) => Object.is(value, args[index]) || originalOf(value) === args[index])
  );
}

/**
 * A record for each call that the engine holds. A call without one was made on the native mock, past the
 * double. If the engine holds fewer, a clear has dropped the oldest, so pairing starts from the newest.
 */
function align(records: readonly Call[], held: readonly (readonly unknown[])[]): Call[] {
  const fromNewest = held.length < records.length;
  const unclaimed = fromNewest ? [...records] : records.toReversed();
  return (fromNewest ? held.toReversed() : held).map(args => {
    const index = unclaimed.findLastIndex(call => isCallWith(call, args));
    return index === -1
      ? { ...beginCall(undefined, args), outcome: 'returned' as const }
      : unclaimed.splice(index, 1)[0]!;
  });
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
