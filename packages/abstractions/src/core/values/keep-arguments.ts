import { isObject } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { mockedValues } from '../runtime/mocked.ts';
import { withoutTracking } from '../third-party/mobx.ts';
import { fingerprintOf, type Fingerprint } from './fingerprint.ts';
import { format } from './format.ts';
import { snapshotOf, summaryOf, type Kept } from './kept.ts';
import { isMatcherView } from './known-objects.ts';
import { reuseUnchanged } from './reuse.ts';
import { unlessUnseen } from '../runtime/unseen.ts';
import { isA, viewOf, type View } from './view.ts';

/** How many values are kept. */
const BUDGETS = { arguments: 1000, answer: 200 };
type Purpose = keyof typeof BUDGETS;

/** Below this many objects and values, looking for an earlier snapshot costs more than it saves. */
const WORTH_REUSING = { objects: 3, values: 30 };
/** How many objects the checksums of one call may walk, beyond those of the largest of them. */
const MAX_EXTRA_WALKING = 20_000;

/** The arguments as they are now, whatever happens to them later. Past 1,000 values, objects are only summarised. */
export function keepArguments(args: readonly unknown[]): readonly unknown[] {
  return args.some(isObject) ? keep(args, 'arguments') : args;
}

/** The same for what a mock answers, which only `verifyAgainst` looks at. So it costs less: what does not fit is left as it is. */
export function keepAnswer(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || isA(value, Promise) || mockedValues.has(value))
    return undefined;
  return keep([value], 'answer')[0];
}

function keep(values: readonly unknown[], purpose: Purpose): unknown[] {
  return withoutTracking(() => new Keeper(purpose).keep(values));
}

/** An object that waits to be kept. */
interface Waiting {
  readonly view: View;
  /** The argument that it is part of. */
  readonly argument: object;
  /** Its part of the budget: each object splits its own evenly among those that it holds. */
  readonly share: number;
  /** Its size, and that of the objects above it, each over its share. The cheapest is kept first. */
  readonly cost: number;
}

/** Shares the budget by fair queueing, so that no large value crowds out a small one, beside it or far from it. */
class Keeper {
  readonly #purpose: Purpose;
  #room: number;
  readonly #kept = new Map<object, Kept | undefined>();
  /** Sorted, with the cheapest last. */
  readonly #queue: Waiting[] = [];
  #walked = { total: 0, largest: 0 };
  #wholeArguments: Map<object, Fingerprint> | undefined;

  constructor(purpose: Purpose) {
    this.#purpose = purpose;
    this.#room = BUDGETS[purpose];
  }

  keep(args: readonly unknown[]): unknown[] {
    this.#enqueueAll(args, undefined);
    for (let waiting = this.#queue.pop(); waiting; waiting = this.#queue.pop()) this.#keepOne(waiting);

    const all = [...this.#kept.values()].filter(kept => kept !== undefined);
    const isLarge =
      all.length > WORTH_REUSING.objects || BUDGETS[this.#purpose] - this.#room > WORTH_REUSING.values;
    const fresh = isLarge ? reuseUnchanged(all, this.#kept) : all;
    for (const { items, fields } of fresh) {
      this.#replaceObjects(items);
      this.#replaceObjects(fields.values);
    }
    return this.#replaceObjects([...args]);
  }

  #enqueueAll(values: readonly unknown[], parent: Waiting | undefined): void {
    const views: View[] = [];
    for (const value of values) {
      if (!isObject(value) || this.#kept.has(value)) continue;
      this.#kept.set(value, undefined);
      const view = unlessUnseen(viewOf, value);
      if (!view) continue;
      if (this.#purpose === 'arguments' && unlessUnseen(isMatcherView, view)) throw matcherPassed(value);
      views.push(view);
    }
    const share = (parent?.share ?? 1) / views.length;
    for (const view of views) {
      const cost = (parent?.cost ?? 0) + (1 + sizeOf(view)) / share;
      const place = this.#queue.findIndex(other => other.cost <= cost);
      const waiting = { view, argument: parent?.argument ?? view.source, share, cost };
      this.#queue.splice(place === -1 ? this.#queue.length : place, 0, waiting);
    }
  }

  #keepOne(waiting: Waiting): void {
    const { view } = waiting;
    if (sizeOf(view) > this.#room) {
      const summarise = (): Kept => summaryOf(view, this.#firstItems(waiting), this.#fingerprint(waiting));
      if (this.#purpose === 'arguments') this.#kept.set(view.source, unlessUnseen(summarise));
      return;
    }
    const snapshot = unlessUnseen(snapshotOf, view);
    if (!snapshot) return;
    this.#room -= sizeOf(view);
    this.#kept.set(view.source, snapshot);
    const { items, fields } = snapshot;
    this.#enqueueAll(items.length === 0 ? fields.values : [...items, ...fields.values], waiting);
  }

  /** The primitives that a long list starts with, as far as its share of the room goes. */
  #firstItems({ view, share }: Waiting): unknown[] {
    const isList = view.type.kind === 'array' || view.type.kind === 'bytes';
    const most = isList ? Math.min(view.length, Math.floor(this.#room * share)) : 0;
    const first: unknown[] = [];
    while (first.length < most && !isObject(view.items[first.length])) first.push(view.items[first.length]);
    this.#room -= first.length;
    return first;
  }

  /** Rows that point back at their table would each walk all of it. Then one checksum of the argument serves them all. */
  #fingerprint({ view, argument }: Waiting): Fingerprint {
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
