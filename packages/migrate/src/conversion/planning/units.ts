import { append, remembered } from '../collections.ts';
import type { Creation, Problem } from '../model.ts';

/** Mocks that are converted together or not at all, because they share a variable or a use. */
export interface Unit {
  readonly mocks: Creation[];
  readonly problems: Problem[];
}

export class Units {
  readonly #units = new Map<Creation, Unit>();

  readonly #dependents = new Map<Creation, (() => void)[]>();

  of(mock: Creation): Unit {
    return remembered(this.#units, mock, () => ({ mocks: [mock], problems: [] }));
  }

  tie(mocks: readonly Creation[]): void {
    for (const mock of mocks) {
      const [large, small] = [this.of(mocks[0]!), this.of(mock)].toSorted(
        (a, b) => b.mocks.length - a.mocks.length,
      ) as [Unit, Unit];
      if (large === small) continue;
      large.problems.push(...small.problems);
      for (const moved of small.mocks) {
        large.mocks.push(moved);
        this.#units.set(moved, large);
      }
    }
  }

  leave(mocks: readonly Creation[], problem: Problem): void {
    for (const unit of new Set(mocks.map(mock => this.of(mock)))) unit.problems.push(problem);
  }

  /** Leaves `mocks` if `other` is left, now or later, but not the other way round. */
  leaveWith(other: Creation, mocks: readonly Creation[], problem: Problem): void {
    append(this.#dependents, other, () => this.leave(mocks, problem));
  }

  /** Brings about what follows from the units that have been left so far. */
  settle(): void {
    const due = [...this.#dependents].filter(([mock]) => !this.converts([mock]));
    for (const [mock, consequences] of due) {
      this.#dependents.delete(mock);
      for (const follow of consequences) follow();
    }
    if (due.length > 0) this.settle();
  }

  /** False for no mocks at all, since what concerns no mock stays as it is. */
  converts(mocks: readonly Creation[]): boolean {
    return mocks.length > 0 && mocks.every(mock => this.of(mock).problems.length === 0);
  }
}
