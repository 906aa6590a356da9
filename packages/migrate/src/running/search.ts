import type { Choice, ChoiceId } from '../conversion/result.ts';

/** The choices that are taken back in one run. */
export type TakenBack = ReadonlySet<ChoiceId>;

/** What may have caused a difference, the likeliest first. */
export interface Suspects {
  /** In its file, and in the helpers of that. */
  readonly near: readonly Choice[];
  /** The checks that its failure points at. */
  readonly named: readonly ChoiceId[];
}

/** What is known of the causes of one difference. */
interface Inquiry {
  /** Checks come before mocks, so that a mock is blamed only for what exact matchers do not mend. */
  readonly ranked: readonly ChoiceId[];
  readonly near: readonly Choice[];
  readonly named: Set<ChoiceId>;
  /** The runs that showed it. */
  readonly failures: TakenBack[];
  /** The least that was taken back in a run that did not show it. */
  enough?: readonly ChoiceId[];
}

/** How many of the nearest mocks are left on trial, before all near ones are. */
const WIDTHS = [0, 1, 4, Infinity];

/**
 * Finds the choices that cause differences, for all differences at once. For each, it takes back more and more until
 * the difference is gone, and then halves what was taken back. A choice is guilty if a run showed the difference,
 * and lacked only that choice of what is enough.
 */
export class Search {
  readonly #inquiries = new Map<string, Inquiry>();
  readonly #choices: ReadonlyMap<ChoiceId, Choice>;
  readonly #settled: TakenBack;
  /** The checks that any failure has pointed at. */
  readonly #named = new Set<ChoiceId>();

  /** `settled` was taken back in the run that showed the differences, and stays so. */
  constructor(choices: readonly Choice[], settled: TakenBack, differences: ReadonlyMap<string, Suspects>) {
    this.#choices = new Map(choices.map(choice => [choice.id, choice]));
    this.#settled = settled;
    for (const [key, { near, named }] of differences) {
      const all = [...new Set([...near, ...choices])];
      const ranked = [...idsOf(all, 'check'), ...idsOf(all, 'mocks')];
      this.#inquiries.set(key, { ranked, near, named: new Set(), failures: [] });
      this.sawFailure(key, settled, named);
    }
  }

  /** What to take back in the next run, or `undefined` when all is known. */
  next(): TakenBack | undefined {
    const widening = [...this.#inquiries.values()].flatMap(inquiry => this.#widen(inquiry));
    const sure = this.#sure();
    const back = new Set([...sure, ...widening]);
    const forward = new Set<ChoiceId>();
    for (const inquiry of this.#inquiries.values()) {
      const tried = new Set(this.#halve(inquiry, sure).filter(id => !this.#isBack(id, back)));
      const kept = inquiry.enough?.filter(id => !tried.has(id)) ?? [];
      // It waits for a later run if it needs back what another is trying.
      if (tried.size === 0 || kept.some(id => forward.has(id))) continue;
      for (const id of tried) forward.add(id);
      for (const id of kept) back.add(id);
    }
    return widening.length + forward.size > 0 ? back : undefined;
  }

  /** A run showed the difference, and its failure pointed at these checks. */
  sawFailure(key: string, back: TakenBack, named: readonly ChoiceId[]): void {
    const inquiry = this.#inquiries.get(key);
    inquiry?.failures.push(back);
    for (const id of named) {
      inquiry?.named.add(id);
      this.#named.add(id);
    }
  }

  /** A run did not show the difference. */
  sawGone(key: string, back: TakenBack): void {
    const inquiry = this.#inquiries.get(key);
    if (!inquiry) return;
    const near = new Set(inquiry.near.map(({ id }) => id));
    const candidates = inquiry.enough ?? inquiry.ranked.filter(id => near.has(id) || inquiry.named.has(id));
    const taken = candidates.filter(id => this.#isBack(id, back));
    const named = taken.filter(id => inquiry.named.has(id));
    // Where each failure got just the check that it pointed at, those of other tests need not be ruled out.
    const isMendedAsNamed =
      !inquiry.enough &&
      this.#isUntried(named, inquiry) &&
      taken.every(id => this.#named.has(id) || this.#isBack(id, this.#settled));
    inquiry.enough = isMendedAsNamed ? named : taken;
  }

  /** The difference has some other cause than a choice of its own. */
  drop(key: string): void {
    this.#inquiries.delete(key);
  }

  /** Whether it leaves mocks that were not left before the search. */
  leavesMocks(back: TakenBack): boolean {
    return [...back].some(id => this.#choices.get(id)?.kind === 'mocks' && !this.#settled.has(id));
  }

  /** The choices to take back, each with the keys of its differences. If cut short, it names all that it still suspects. */
  verdict(): Map<ChoiceId, Set<string>> {
    const sure = this.#sure();
    const verdict = new Map<ChoiceId, Set<string>>();
    for (const [key, { enough, near }] of this.#inquiries) {
      for (const id of enough ?? near.map(choice => choice.id)) {
        const partOf = this.#choices.get(id)?.partOf;
        const isImplied = this.#settled.has(id) || (partOf !== undefined && sure.has(partOf));
        if (!isImplied) verdict.set(id, (verdict.get(id) ?? new Set<string>()).add(key));
      }
    }
    return verdict;
  }

  /** Leaving a mock takes its checks back too. */
  #isBack(id: ChoiceId, back: TakenBack): boolean {
    const partOf = this.#choices.get(id)?.partOf;
    return back.has(id) || (partOf !== undefined && back.has(partOf));
  }

  /** Whether no run showed the difference with all of these taken back. */
  #isUntried(ids: readonly ChoiceId[], { failures }: Inquiry): boolean {
    return failures.every(back => ids.some(id => !this.#isBack(id, back)));
  }

  /** The least that has not been tried. If nothing near helps, the cause is elsewhere. */
  #widen(inquiry: Inquiry): ChoiceId[] {
    if (inquiry.enough) return [];
    const { named, near, ranked } = inquiry;
    const [checks, mocks] = [idsOf(near, 'check'), idsOf(near, 'mocks')];
    const steps = [[...named], ...WIDTHS.map(width => [...named, ...checks, ...mocks.slice(0, width)])];
    const step = steps.find(ids => this.#isUntried(ids, inquiry));
    if (!step) inquiry.enough = ranked;
    return step ?? [];
  }

  /** For each run that showed the difference, the choices of which one is guilty. The fewest come first. */
  #shortlists({ enough = [], failures }: Inquiry): ChoiceId[][] {
    return failures
      .map(back => enough.filter(id => !this.#isBack(id, back)))
      .filter(ids => ids.length > 0)
      .toSorted((a, b) => a.length - b.length);
  }

  /** What is settled or guilty. */
  #sure(): TakenBack {
    const shortlists = [...this.#inquiries.values()].flatMap(inquiry => this.#shortlists(inquiry));
    return new Set([...this.#settled, ...shortlists.filter(ids => ids.length === 1).flat()]);
  }

  /** The less likely half of the shortest list that has no known culprit, or else all that is not known to be guilty. */
  #halve(inquiry: Inquiry, sure: TakenBack): readonly ChoiceId[] {
    const open = this.#shortlists(inquiry).find(ids => !ids.some(id => this.#isBack(id, sure)));
    if (!open) return inquiry.enough?.filter(id => !this.#isBack(id, sure)) ?? [];
    const mocks = open.filter(id => this.#choices.get(id)!.kind === 'mocks');
    return mocks.length > 0 && mocks.length < open.length ? mocks : open.slice(Math.floor(open.length / 2));
  }
}

function idsOf(choices: readonly Choice[], kind: Choice['kind']): ChoiceId[] {
  return choices.filter(choice => choice.kind === kind).map(({ id }) => id);
}
