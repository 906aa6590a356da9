import { isObject } from '../runtime/builtins.ts';
import { mockedValues } from '../runtime/mocked.ts';
import { peek } from '../values/getters.ts';
import type { Ranked } from './precedence.ts';

interface Settings {
  /** The arrangement or the write that provides it. Chains that this outranks no longer apply. */
  readonly provider?: Ranked | undefined;
  /** False under a mock that ignores or refuses what is not arranged on a real object. */
  readonly runsMethods: boolean;
}

const UNKNOWN = Symbol('not produced yet');

/**
 * What a link would have given if no chain went through it: an earlier answer, a written value, or the real
 * thing. The link's child falls back to it. Getting it may run real code, so that waits until it is needed.
 */
export class Underneath implements Settings {
  readonly provider: Ranked | undefined;
  readonly runsMethods: boolean;
  /** How many of its methods are running for the child. */
  runningMethods = 0;
  #value: unknown;
  #produce: (() => unknown) | undefined;

  private constructor(
    { provider, runsMethods }: Settings,
    value: unknown,
    produce: (() => unknown) | undefined,
  ) {
    this.provider = provider;
    this.runsMethods = runsMethods;
    this.#value = value;
    this.#produce = produce;
  }

  /** A value that is known. `produce` gives it in earnest, and so uses up the arrangement that it comes from. */
  static of(value: unknown, settings: Settings, produce?: () => unknown): Underneath {
    return new Underneath(settings, value, produce);
  }

  /** A value that only running something tells. */
  static from(produce: () => unknown, settings: Settings): Underneath {
    return new Underneath(settings, UNKNOWN, produce);
  }

  get mayBeObject(): boolean {
    return this.#value === UNKNOWN || this.peek() !== undefined;
  }

  /** The value, whatever it is. The first time, this runs what provides it. */
  produce(): unknown {
    const produce = this.#produce;
    if (produce) {
      this.#produce = undefined;
      this.#value = undefined;
      this.#value = produce();
    }
    return this.#value;
  }

  /** The object to fall back to. */
  get(): object | undefined {
    this.produce();
    return this.peek();
  }

  /** The same, as far as it is known without running anything. A chain cannot pass through a promise. */
  peek(): object | undefined {
    const value = this.#value;
    if (!isObject(value)) return undefined;
    const isPromise = !mockedValues.has(value) && peek(value, Symbol.toStringTag) === 'Promise';
    return isPromise ? undefined : value;
  }
}
