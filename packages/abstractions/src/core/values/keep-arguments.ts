import { isObject } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { fingerprintOf, type Fingerprint } from './fingerprint.ts';
import { format } from './format.ts';
import { snapshotOf, summaryOf, type Kept } from './kept.ts';
import { isMatcherView } from './known-objects.ts';
import { mockedValues } from '../runtime/mocked.ts';
import { withoutTracking } from '../third-party/other-tools.ts';
import { reuseUnchanged } from './reuse.ts';
import { isA, viewOf, type View } from './view.ts';

const MAX_VALUES = 1000;
const MAX_ANSWER_VALUES = 200;
/** Below this many objects and values, looking for an earlier snapshot costs more than it saves. */
const WORTH_REUSING = { objects: 3, values: 30 };
/** How many objects the checksums of one call may walk, beyond those of the largest of them. */
const MAX_EXTRA_WALKING = 20_000;

/** The arguments as they are now, whatever happens to them later. Past 1,000 values, objects are only summarised. */
export function keepArguments(args: readonly unknown[]): readonly unknown[] {
  for (let index = 0; index < args.length; index++) if (isObject(args[index])) return keep(args, MAX_VALUES);
  return args;
}

/** The same for what a mock answers, which only `verifyAgainst` looks at. So it costs less: what does not fit is left as it is. */
export function keepAnswer(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || isA(value, Promise) || mockedValues.has(value))
    return undefined;
  return keep([value], MAX_ANSWER_VALUES)[0];
}

function keep(values: readonly unknown[], budget: number): unknown[] {
  return withoutTracking(() => new Keeper(budget).keep(values));
}

/** An object that waits for its turn. */
interface Claim {
  readonly view: View;
  /** The argument that it is part of. */
  readonly argument: object;
  /** Its part of the budget: each object splits its own evenly among those that it holds. */
  readonly share: number;
  /** Its size, and that of the objects above it, each over its share. The smallest goes first. */
  readonly turn: number;
}

/** Shares the budget by fair queueing, so that no large value crowds out a small one, beside it or far from it. */
class Keeper {
  readonly #budget: number;
  #room: number;
  readonly #kept = new Map<object, Kept | undefined>();
  /** Sorted, with the next turn last. */
  readonly #claims: Claim[] = [];
  #walked = { total: 0, largest: 0 };
  #wholeArguments: Map<object, Fingerprint> | undefined;

  constructor(budget: number) {
    this.#room = this.#budget = budget;
  }

  get #isForArguments(): boolean {
    return this.#budget === MAX_VALUES;
  }

  keep(args: readonly unknown[]): unknown[] {
    this.#claimAll(args, undefined);
    for (let claim = this.#claims.pop(); claim; claim = this.#claims.pop()) this.#serve(claim);

    const all: Kept[] = [];
    for (const kept of this.#kept.values()) if (kept) all.push(kept);
    const isLarge = all.length > WORTH_REUSING.objects || this.#budget - this.#room > WORTH_REUSING.values;
    const fresh = isLarge ? reuseUnchanged(all, this.#kept) : all;
    for (const { items, fields } of fresh) {
      this.#replaceObjects(items);
      this.#replaceObjects(fields.values);
    }
    return this.#replaceObjects([...args]);
  }

  #claimAll(values: readonly unknown[], parent: Claim | undefined): void {
    const views: View[] = [];
    for (const value of values) {
      if (!isObject(value) || this.#kept.has(value)) continue;
      this.#kept.set(value, undefined);
      const view = viewOf(value);
      if (view && this.#isForArguments && isMatcherView(view)) throw matcherPassed(value);
      if (view) views.push(view);
    }
    const share = (parent?.share ?? 1) / views.length;
    for (const view of views) {
      const turn = (parent?.turn ?? 0) + (1 + sizeOf(view)) / share;
      this.#enqueue({ view, argument: parent?.argument ?? view.source, share, turn });
    }
  }

  #enqueue(claim: Claim): void {
    const claims = this.#claims;
    let [low, high] = [0, claims.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (claims[middle]!.turn > claim.turn) low = middle + 1;
      else high = middle;
    }
    if (low === claims.length) claims.push(claim);
    else claims.splice(low, 0, claim);
  }

  #serve(claim: Claim): void {
    const { view } = claim;
    if (sizeOf(view) > this.#room) {
      if (this.#isForArguments)
        this.#kept.set(view.source, summaryOf(view, this.#firstItems(claim), this.#fingerprint(claim)));
      return;
    }
    this.#room -= sizeOf(view);
    const snapshot = snapshotOf(view);
    this.#kept.set(view.source, snapshot);
    const { items, fields } = snapshot;
    this.#claimAll(items.length === 0 ? fields.values : [...items, ...fields.values], claim);
  }

  /** The primitives that a long list starts with, as far as its share of the room goes. */
  #firstItems({ view, share }: Claim): unknown[] {
    const isList = view.type.kind === 'array' || view.type.kind === 'bytes';
    const most = isList ? Math.min(view.length, Math.floor(this.#room * share)) : 0;
    const first: unknown[] = [];
    while (first.length < most && !isObject(view.items[first.length])) first.push(view.items[first.length]);
    this.#room -= first.length;
    return first;
  }

  /** Rows that point back at their table would each walk all of it. Then one checksum of the argument serves them all. */
  #fingerprint({ view, argument }: Claim): Fingerprint {
    const { total, largest } = this.#walked;
    if (total - largest > MAX_EXTRA_WALKING) {
      const wholes = (this.#wholeArguments ??= new Map<object, Fingerprint>());
      if (!wholes.has(argument)) wholes.set(argument, fingerprintOf(argument));
      return wholes.get(argument)!;
    }
    const fingerprint = fingerprintOf(view.source, view);
    this.#walked = { total: total + fingerprint.objects, largest: Math.max(largest, fingerprint.objects) };
    return fingerprint;
  }

  #replaceObjects(values: unknown[]): unknown[] {
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (isObject(value)) values[index] = this.#kept.get(value) ?? value;
    }
    return values;
  }
}

function sizeOf({ length, fields }: View): number {
  return length + (fields?.keys.length ?? 0);
}

function matcherPassed(matcher: object): Error {
  return misuse(
    `The matcher ${format(matcher)} was passed to the double itself, where it means nothing.`,
    'Matchers belong in a selector: mock.when(m => m.find(arg.any())), not mock.instance.find(arg.any()).',
  );
}
