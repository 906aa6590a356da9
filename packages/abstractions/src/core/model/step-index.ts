import { isObject } from '../runtime/builtins.ts';
import { stepOf, type ArrangedStep } from './arrangement.ts';

interface Branch {
  /** Where the steps that are filed here stand in the list, in rising order. */
  readonly places: number[];
  /** By the next argument. Like a comparison, a Map takes NaN for NaN, and -0 for 0. */
  next: Map<unknown, Branch> | undefined;
}

/**
 * Files each step under the primitives that its arguments start with: `get('users', 1, arg.any())` under `'users'`,
 * and there under `1`. A step that a call's arguments do not lead to would fail to match before any matcher ran.
 * An object is no key, since the test may change it after arranging.
 */
export class StepIndex {
  readonly #steps: readonly ArrangedStep[];
  readonly #root: Branch = { places: [], next: undefined };
  #filed = 0;

  /** The list may grow at its end, and must not change otherwise. */
  constructor(steps: readonly ArrangedStep[]) {
    this.#steps = steps;
  }

  /** The steps that these arguments lead to, from the end of the list. Most callers stop at the first. */
  *candidatesFor(args: readonly unknown[]): Generator<ArrangedStep> {
    while (this.#filed < this.#steps.length) this.#file(this.#filed++);
    const cursors = this.#branchesAlong(args).map(({ places }) => ({ places, at: places.length - 1 }));
    for (;;) {
      const highest = cursors.reduce((a, b) => ((a.places[a.at] ?? -1) > (b.places[b.at] ?? -1) ? a : b));
      if (highest.at < 0) return;
      yield this.#steps[highest.places[highest.at--]!]!;
    }
  }

  #file(place: number): void {
    let branch = this.#root;
    for (const wanted of stepOf(this.#steps[place]!).args ?? []) {
      if (isObject(wanted)) break;
      const next = (branch.next ??= new Map<unknown, Branch>());
      if (!next.has(wanted)) next.set(wanted, { places: [], next: undefined });
      branch = next.get(wanted)!;
    }
    branch.places.push(place);
  }

  /** It goes on past the last argument, since one that is left out matches `undefined`. */
  #branchesAlong(args: readonly unknown[]): Branch[] {
    const branches: Branch[] = [];
    for (let branch: Branch | undefined = this.#root; branch;) {
      const argument = args[branches.length];
      branches.push(branch);
      branch = branch.next?.get(argument);
    }
    return branches;
  }
}
