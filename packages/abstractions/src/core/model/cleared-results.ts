import type { Call } from '../engine/call.ts';
import { isObject } from '../runtime/builtins.ts';
import { mockedValues } from '../runtime/mocked.ts';

/** An object that a call gave before the call was cleared. The tested code may still hold it. */
export interface ClearedResult {
  /** `undefined` stands for any arguments. */
  readonly args: readonly unknown[] | undefined;
  /** The double or mocked method; `undefined` for a real object or function, which is not kept alive. */
  readonly mocked: object | undefined;
  readonly isFunction: boolean;
  /** The order of the call. */
  readonly givenAt: number;
  readonly clearedAt: number;
}

const MAX_REAL_RESULTS = 100;

/** What a verification must still know of cleared calls to follow a chain through them. */
export class ClearedResults {
  readonly #mocked = new Map<object, ClearedResult[]>();
  #real: ClearedResult[] = [];

  add({ order: givenAt, args, outcome, result }: Call, clearedAt: number): void {
    if (outcome !== 'returned' || !isObject(result)) return;
    const isFunction = typeof result === 'function';
    if (mockedValues.has(result)) {
      const given = this.#mocked.get(result) ?? [];
      if (given.length > 0 && isSameList(given.at(-1)!.args, args)) given.pop();
      given.push({ args, mocked: result, isFunction, givenAt, clearedAt });
      this.#mocked.set(result, given);
      return;
    }
    // A clear should let go of arguments, so only a few simple ones are told apart.
    const kept = args.some(isObject) || this.#real.length >= MAX_REAL_RESULTS ? undefined : args;
    const others = this.#real.filter(
      other => other.isFunction !== isFunction || !isSameList(other.args, kept),
    );
    this.#real = [...others, { args: kept, mocked: undefined, isFunction, givenAt, clearedAt }];
  }

  all(): ClearedResult[] {
    return [...[...this.#mocked.values()].flat(), ...this.#real];
  }

  forgetRealOnes(): void {
    this.#real = [];
  }
}

function isSameList(a: readonly unknown[] | undefined, b: readonly unknown[] | undefined): boolean {
  return a?.length === b?.length && (a ?? []).every((value, index) => Object.is(value, b![index]));
}
