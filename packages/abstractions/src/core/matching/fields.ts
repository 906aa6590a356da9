import { misuse } from '../runtime/errors.ts';
import { unlessItThrows } from '../runtime/unseen.ts';
import { LOST } from '../values/as-it-was.ts';
import { UNREAD } from '../values/getters.ts';
import { isSummary, type ChangeDetector } from '../values/kept.ts';
import { MATCHER_MARK, type MatcherContext } from '../values/known-objects.ts';
import { whileComparing } from '../values/patched-getters.ts';
import type { ValueType } from '../values/value-type.ts';
import { fieldAt, fieldsOf, type Fields, type View } from '../values/view.ts';
import { resolve, valueAt } from './late-reads.ts';

/** What comparing fields needs of the comparison that it is part of. */
export interface FieldContext extends MatcherContext {
  readonly changes: ChangeDetector;
  /** The classes whose getters' results are being compared right now, each with whether it came up again in them. */
  typesInGetters: Map<ValueType, boolean> | undefined;
  /** `matches` for the values under one key of `owner`. */
  matchesAt(owner: View, key: PropertyKey, expected: unknown, actual: unknown, partial: boolean): boolean;
}

/** Both have the same fields, where a missing one counts as `undefined`. */
export function sameFields(expected: View, actual: View, context: FieldContext, partial: boolean): boolean {
  const wanted = fieldsOf(expected);
  const found = inOrderOf(wanted, fieldsOf(actual));
  for (let index = 0; index < found.keys.length; index++) {
    const key = found.keys[index]!;
    const value = wanted.values[index];
    if (key === expected.type.optionalKey && value === null) continue;
    const matched =
      value === UNREAD || found.values[index] === UNREAD
        ? sameAfterReading(expected, actual, key, context, partial)
        : context.matchesAt(actual, key, value, found.values[index], partial);
    if (!matched) return false;
  }
  return true;
}

/** The fields that were found, under the wanted keys first and then under their other ones. */
function inOrderOf(wanted: Fields, found: Fields): Pick<Fields, 'keys' | 'values'> {
  if (
    wanted.keys.length === found.keys.length &&
    wanted.keys.every((key, index) => key === found.keys[index])
  )
    return found;
  refuseSpreadMatcher(wanted);
  const byKey = new Map<PropertyKey, unknown>(wanted.keys.map(key => [key, undefined]));
  found.keys.forEach((key, index) => byKey.set(key, found.values[index]));
  return { keys: [...byKey.keys()], values: [...byKey.values()] };
}

/** For `arg.like`: `actual` has each field of `expected`. It is the object itself if that is opaque. */
export function hasFields(
  expected: View,
  actual: View | { readonly opaque: object },
  context: FieldContext,
): boolean {
  const { keys, values } = fieldsOf(expected);
  refuseSpreadMatcher(fieldsOf(expected));
  return keys.every((key, index) => {
    const wanted = resolve(values[index], expected, key, context.changes);
    if ('opaque' in actual)
      return context.matchesAt(
        expected,
        key,
        wanted,
        unlessItThrows(() => whileComparing(() => Reflect.get(actual.opaque, key)), THREW),
        true,
      );
    const isLost = isSummary(actual) && !(key === 'length' && ['array', 'bytes'].includes(actual.type.kind));
    return context.matchesAt(
      actual,
      key,
      wanted,
      isLost ? LOST : valueAt(actual, key, context.changes),
      true,
    );
  });
}

const THREW = Symbol('a getter that throws');

function sameAfterReading(
  expected: View,
  actual: View,
  key: PropertyKey,
  context: FieldContext,
  partial: boolean,
): boolean {
  const { type } = expected;
  const { changes } = context;
  if (!type.getters.some(getter => getter.key === key)) {
    const fieldOf = (view: View): unknown => resolve(fieldAt(fieldsOf(view), key), view, key, changes);
    return context.matchesAt(actual, key, fieldOf(expected), fieldOf(actual), partial);
  }

  // The test did not name this getter of the class, so it must not fail the comparison by throwing.
  const read = (view: View): unknown => unlessItThrows(() => valueAt(view, key, changes), THREW);
  const [wanted, found, wantedAgain] = [read(expected), read(actual), read(expected)];
  if (Object.is(wanted, wantedAgain)) return context.matchesAt(actual, key, wanted, found, partial);

  // It makes something new each time. `money.negated.negated` never ends, and a clock's reading is no state.
  const inProgress = (context.typesInGetters ??= new Map<ValueType, boolean>());
  if (inProgress.has(type)) {
    inProgress.set(type, true);
    return true;
  }
  inProgress.set(type, false);
  const isState = context.attempt(wanted, wantedAgain);
  // A new list of the same children makes no new instance, so it can be followed to its end.
  if (!inProgress.get(type)) inProgress.delete(type);
  const matched = !isState || context.matchesAt(actual, key, wanted, found, partial);
  inProgress.delete(type);
  return matched;
}

function refuseSpreadMatcher(fields: Fields): void {
  if (!fields.keys.includes(MATCHER_MARK)) return;
  throw misuse(
    'A matcher was spread into an object, so that object would match nothing.',
    'Put all the fields into one matcher: arg.like({ ...fields, more }).',
  );
}
