import { isObject, isStackOverflow } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { askAsymmetricMatcher, isAsymmetricMatcher } from '../third-party/matchers.ts';
import { isForeignMock } from '../third-party/other-tools.ts';
import { asItWas, keptBehind, lookingAsItWas, LOST } from '../values/as-it-was.ts';
import { format } from '../values/format.ts';
import { isKept, isSummary, originalOf, ChangeDetector } from '../values/kept.ts';
import { Matcher, type CaptureStore } from '../values/known-objects.ts';
import { behindStandIn } from '../values/stand-ins.ts';
import type { ValueType } from '../values/value-type.ts';
import { isA, type View } from '../values/view.ts';
import { Assumptions } from './assumptions.ts';
import type { Cause, Difference } from './difference.ts';
import { equalityFor } from './equality.ts';
import { hasFields, sameFields, type FieldContext } from './fields.ts';
import { identityReason } from './identity.ts';
import { resolve } from './late-reads.ts';
import { goesByLooks, looksLikeOneMethod } from './looks.ts';
import { isTakenAsLike } from './partials.ts';
import { satisfies } from './predicate.ts';
import { matchUnordered } from './unordered.ts';

const MAX_DEPTH = 1000;

export interface Capture {
  readonly into: CaptureStore;
  readonly value: unknown;
}

export function samePrimitive(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/**
 * One structural comparison of expected values, which may hold matchers, with actual ones, which may be what
 * a call kept. Data that is lost counts as matching and is noted, so a difference elsewhere still decides.
 */
export class Comparison implements FieldContext {
  readonly captures: Capture[] = [];
  /** The objects whose lost data the match so far rests on. */
  readonly lost: object[] = [];
  readonly changes: ChangeDetector = new ChangeDetector();
  /** Set by the `matches` that failed last. */
  difference: Difference | undefined;
  typesInGetters: Map<ValueType, boolean> | undefined;
  #depth = 0;
  #assumptions: Assumptions | undefined;

  /** With `partial`, plain objects in `expected` name only the fields that matter. */
  matches(expected: unknown, actual: unknown, partial = false): boolean {
    const captured = this.captures.length;
    const lost = this.lost.length;
    const assumed = this.#assumptions?.count ?? 0;
    this.difference = undefined;
    partial ||= isTakenAsLike(expected);
    const wanted = this.#decide(expected, actual, partial);
    if (wanted === true) return true;
    // Not a method of its own: each frame on this path counts a thousand times, and the stack has little to spare.
    if (wanted !== false) {
      this.#depth++;
      const found = this.changes.viewAsItWas(actual);
      const matched =
        partial && wanted.type.kind === 'record'
          ? hasFields(wanted, found ?? { opaque: originalOf(actual) as object }, this)
          : found !== undefined && this.#equals(wanted, found, partial);
      this.#depth--;
      if (matched) return true;
    }
    this.captures.length = captured;
    this.lost.length = lost;
    this.#assumptions?.keepFirst(assumed);
    this.difference ??= { path: [], expected, actual };
    return false;
  }

  /** `matches` for a whole argument. Some nestings, such as Sets of several objects, use up the stack before the limit. */
  matchesArgument(expected: unknown, actual: unknown): boolean {
    try {
      return this.matches(expected, actual);
    } catch (error) {
      throw isStackOverflow(error) && this.#depth > 100 ? tooDeep() : error;
    }
  }

  matchesAt(owner: View, key: PropertyKey, expected: unknown, actual: unknown, partial: boolean): boolean {
    if (actual === LOST || expected === LOST) return this.#lose(owner.source);
    if (looksLikeOneMethod(owner, expected, actual) || this.matches(expected, actual, partial)) return true;
    this.difference!.path.push(key);
    return false;
  }

  attempt(expected: unknown, actual: unknown): boolean {
    const matched = this.matches(expected, actual);
    this.difference = undefined;
    return matched;
  }

  rejects(expected: unknown, actual: unknown): boolean {
    const lost = this.lost.length;
    return !this.attempt(expected, actual) || this.lost.length > lost;
  }

  contains(expected: unknown, actual: unknown): boolean {
    if (typeof actual === 'string') return typeof expected === 'string' && actual.includes(expected);
    const view = this.changes.viewAsItWas(actual);
    if (!view) return false;
    const { items, type } = view;
    const width = type.kind === 'map' || type.kind === 'entries' ? 2 : 1;
    let undecided = items.length < view.length ? [view.source] : [];
    for (let index = 0; index < items.length; index += width) {
      const item =
        width === 2 ? [items[index], items[index + 1]] : resolve(items[index], view, index, this.changes);
      const lost = this.lost.length;
      if (item === LOST) undecided = [view.source];
      else if (!this.attempt(expected, item)) continue;
      else if (this.lost.length === lost) return true;
      else undecided = this.lost.splice(lost);
    }
    return undecided.length > 0 && this.#lose(undecided[0]!);
  }

  capture(into: CaptureStore, value: unknown): void {
    this.captures.push({ into, value });
  }

  #lose(source: object): true {
    this.lost.push(source);
    return true;
  }

  #differ(expected: unknown, actual: unknown, cause: Cause): false {
    this.difference = { path: [], expected, actual, cause };
    return false;
  }

  /** The result, unless it rests on what is inside `expected`; then the view of that. */
  #decide(expected: unknown, actual: unknown, partial: boolean): boolean | View {
    if (!isObject(expected)) return samePrimitive(expected, actual);
    if (isA(expected, Matcher)) return expected.test(actual, this);
    const wanted = this.#verdictOrView(expected, actual);
    if (typeof wanted === 'boolean') return wanted;

    if (this.#depth > MAX_DEPTH) throw tooDeep();
    // A pair that is met again is taken as equal, which ends cycles and shared branches. Shallow data is spared the cost.
    const isMetAgain =
      this.#depth >= 2 && !(this.#assumptions ??= new Assumptions()).add(expected, actual as object, partial);
    return isMetAgain || wanted;
  }

  /** The result, where something other than structure decides; else the view of `expected` to go on with. */
  #verdictOrView(expected: object, actual: unknown): boolean | View {
    const wantedSource = originalOf(expected) as object;
    const foundSource = originalOf(actual);
    const isSameObject = wantedSource === foundSource;
    // The very object matches itself, unless both sides say what it was like at some call.
    const isAtTwoCalls = expected !== actual && isKept(expected) && isKept(actual);
    if (isSameObject && (!isAtTwoCalls || isForeignMock(wantedSource))) return true;
    if (typeof expected === 'function' && behindStandIn(expected) === behindStandIn(foundSource)) return true;
    if (isAsymmetricMatcher(expected)) {
      return this.#ask(onLost =>
        askAsymmetricMatcher(expected, lookingAsItWas(actual, onLost, this.changes), {
          matches: (sample, value) => this.attempt(sample, keptBehind(value)),
          contains: (sample, value) => this.contains(sample, keptBehind(value)),
          print: value => format(value),
        }),
      );
    }
    if (!isObject(foundSource)) return false;
    const equality = equalityFor(wantedSource, foundSource);
    if (equality) {
      const isEqual = this.#ask(onLost => {
        const values = [expected, actual].map(value => asItWas(value, onLost, this.changes));
        return satisfies(equality.isEqual, values, 'An equality');
      });
      return isEqual || this.#differ(expected, actual, { by: 'equality', className: equality.className });
    }

    const wanted = this.changes.viewAsItWas(expected);
    const reason = isSameObject ? undefined : identityReason(wantedSource, wanted);
    if (!reason || goesByLooks(reason, wanted)) return wanted ?? false;
    return this.#differ(expected, actual, { by: 'identity', reason });
  }

  #equals(expected: View, actual: View, partial: boolean): boolean {
    if (expected.type.id !== actual.type.id)
      return this.#differ(shown(expected), shown(actual), { by: 'class' });
    if (expected.length !== actual.length || !samePrimitive(expected.content, actual.content)) return false;
    if (isSummary(expected)) return this.#lose(expected.source);
    if (isSummary(actual)) return this.#sameItems(expected, actual, partial) && this.#lose(actual.source);
    if (expected.type.kind === 'map' || expected.type.kind === 'set') {
      const isPaired = matchUnordered(expected, actual, this, partial);
      // The last trial is not the reason; the collection as a whole is.
      this.difference = undefined;
      if (!isPaired) return false;
    } else if (!this.#sameItems(expected, actual, partial)) return false;
    if (!sameFields(expected, actual, this, partial)) return false;
    return (
      !isForeignMock(actual.source) ||
      this.#differ(expected.source, actual.source, { by: 'identity', reason: 'foreignMock' })
    );
  }

  #sameItems(expected: View, actual: View, partial: boolean): boolean {
    for (let index = 0; index < actual.items.length; index++) {
      const wanted = resolve(expected.items[index], expected, index, this.changes);
      const found = resolve(actual.items[index], actual, index, this.changes);
      if ((wanted === found && found !== LOST) || this.matchesAt(actual, index, wanted, found, partial))
        continue;
      // A position says little about a form's entries, which are short enough to be shown whole.
      if (actual.type.kind === 'entries') this.difference = undefined;
      return false;
    }
    return true;
  }

  /** Asks code that is not the library's. If it uses lost data, its answer means nothing. */
  #ask(question: (onLost: (source: object) => void) => boolean): boolean {
    const lost = this.lost.length;
    try {
      return question(source => this.#lose(source)) || this.lost.length > lost;
    } catch (error) {
      if (this.lost.length === lost) throw error;
      return true;
    }
  }
}

function tooDeep(): Error {
  return misuse(
    'An argument is nested too deep to compare. The limit is 1,000 levels.',
    'Match it with arg.same(value), arg.like(upperLevels) or arg.is(predicate).',
  );
}

/** The value behind a view, for a message: as it was at the call, where that was kept. */
function shown(view: View): unknown {
  return isKept(view) ? view : view.source;
}
