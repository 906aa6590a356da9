import type { Adapter, Spy } from '../contracts/adapter.ts';
import { originalOf } from '../values/shape.ts';
import { beginCall, FORGOTTEN, isRunning, pack, RETURNED, THREW, unpack, type Call } from './call.ts';

/** The calls of one spy. The engine decides which calls exist, so its own clear or reset takes them away here too. */
export class History {
  spy: Spy | undefined = undefined;
  readonly #adapter: Adapter;
  // Three stretches of the history, oldest first. Reading it moves all into the first.
  #records: Call[] = [];
  #packed: unknown[] = [];
  readonly #recent: Call[] = [];
  /** How many calls have begun and not ended. */
  #depth = 0;
  #clearWhenIdle = false;

  constructor(adapter: Adapter) {
    this.#adapter = adapter;
  }

  /** The calls that count, oldest first. */
  calls(): readonly Call[] {
    this.#gather();
    if (this.spy) this.#follow(this.spy.calls());
    return this.#records.filter(call => (call.flags & FORGOTTEN) === 0);
  }

  clear(): void {
    if (this.#depth === 0) {
      this.#records = [];
      this.#packed = [];
      this.spy?.clearCalls();
      return;
    }
    // Engines disagree on a clear during a call, and sinon refuses one. So theirs waits until the call has ended.
    this.#gather();
    for (const call of this.#records) call.flags |= FORGOTTEN;
    this.#clearWhenIdle = true;
  }

  begin(call: Call): void {
    this.#recent.push(call);
    this.#depth++;
  }

  end(call: Call, outcome: typeof RETURNED | typeof THREW, result: unknown): void {
    call.flags |= outcome;
    call.result = result;
    if (--this.#depth > 0) return;
    const recent = this.#recent;
    for (let index = 0; index < recent.length; index++) pack(recent[index]!, this.#packed);
    // Setting the length would give up the array's storage.
    while (recent.length > 0) recent.pop();
    if (!this.#clearWhenIdle) return;
    this.#clearWhenIdle = false;
    if (this.calls().length === 0) this.clear();
  }

  #gather(): void {
    unpack(this.#packed, this.#records);
    this.#packed = [];
    while (this.#recent.length > 0) this.#records.push(this.#recent.shift()!);
  }

  #follow(held: readonly (readonly unknown[])[]): void {
    const lagsBehind = this.#depth > 0 && !recordsBeforeAnswering(this.#adapter);
    const comparable = lagsBehind ? this.#records.filter(call => !isRunning(call)) : this.#records;
    if (
      held.length === comparable.length &&
      held.every((args, index) => isCallWith(comparable[index]!, args))
    )
      return;
    const kept = align(comparable, held).concat(lagsBehind ? this.#records.filter(isRunning) : []);
    this.#records = kept.sort((a, b) => a.order - b.order);
  }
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
    return index === -1 ? { ...beginCall(undefined, args), flags: RETURNED } : unclaimed.splice(index, 1)[0]!;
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
