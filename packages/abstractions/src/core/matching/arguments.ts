import { isObject } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { ADDED_CALLBACK, Matcher } from '../values/known-objects.ts';
import { isA, viewOf } from '../values/view.ts';
import { Comparison, samePrimitive, type Capture } from './comparison.ts';
import { satisfies } from './predicate.ts';

/** The arguments that a selector asks for. */
export interface ArgumentsPattern {
  /** `undefined` for `anyCall`. */
  readonly args: readonly unknown[] | undefined;
  readonly where: Function | undefined;
  /** For `callStartingWith`: any arguments may follow these. */
  readonly isOpenEnded?: boolean;
}

/** Arguments in which no difference was found. */
export interface Fit {
  /** What captors would take from them. */
  readonly captures: readonly Capture[];
  /** Objects that have changed since the call and were not kept. With any, the fit is undecided. */
  readonly lost: readonly object[];
}

export const NO_CAPTURES: readonly Capture[] = [];
const PLAIN_FIT: Fit = { captures: NO_CAPTURES, lost: [] };

/** `undefined` if the arguments do not match. */
export function matchArguments(
  { args, where, isOpenEnded }: ArgumentsPattern,
  actual: readonly unknown[],
): Fit | undefined {
  if (!args) return !where || satisfies(where, actual) ? PLAIN_FIT : undefined;
  let comparison: Comparison | undefined;
  for (let index = 0; index < args.length || (!isOpenEnded && index < actual.length); index++) {
    const wanted = args[index];
    const matched = isObject(wanted)
      ? hasWantedPresence(wanted, index < actual.length) &&
        (comparison ??= new Comparison()).matchesArgument(wanted, actual[index])
      : samePrimitive(wanted, actual[index]) || (index >= args.length && isAddedCallback(actual[index]));
    if (!matched) return undefined;
  }
  return comparison ?? PLAIN_FIT;
}

export function hasWantedPresence(wanted: unknown, isPassed: boolean): boolean {
  const presence = isObject(wanted) && isA(wanted, Matcher) ? wanted.presence : undefined;
  return presence === undefined || (presence === 'passed') === isPassed;
}

function isAddedCallback(value: unknown): boolean {
  return typeof value === 'function' && Object.hasOwn(value, ADDED_CALLBACK);
}

export function isCertain(fit: Fit | undefined): fit is Fit {
  return fit?.lost.length === 0;
}

/** The refusal of a result that rests on an undecided fit. `call` is the call in question, as text. */
export function undecided({ lost }: Pick<Fit, 'lost'>, call: string): Error {
  return misuse(
    `It cannot be told whether ${call} matches: its ${viewOf(lost[0]!)?.type.name ?? 'object'} has changed since the call, and was not kept as it was.`,
    'A call keeps 1,000 values, and of hidden state what simple getters show. Match this part with arg.any() or arg.same(value), or arrange the call and copy what you need in does(...).',
  );
}
