import { isObject } from '../runtime/builtins.ts';
import { isAsymmetricMatcher } from '../third-party/matchers.ts';
import { format } from '../values/format.ts';
import { Matcher } from '../values/known-objects.ts';
import { fieldsOf, isA, viewOf } from '../values/view.ts';
import { matchArguments, type ArgumentsPattern } from './arguments.ts';

/** A width that cuts nothing off an argument of a selector. */
const WHOLE = 100_000;

/** Whether some call matches both patterns, as far as that shows. Two matchers agree if they read the same. */
export function mayOverlap(a: ArgumentsPattern, b: ArgumentsPattern): boolean {
  if (!a.args && !b.args) return !a.where || !b.where || a.where === b.where;
  if (!b.args) return !b.where || (!hasMatcher(a.args) && matchArguments(b, a.args!) !== undefined);
  if (!a.args) return mayOverlap(b, a);
  const [first, second] = [a.args, b.args];
  const length = Math.min(
    Math.max(first.length, second.length),
    a.isOpenEnded ? first.length : Infinity,
    b.isOpenEnded ? second.length : Infinity,
  );
  return Array.from({ length }).every((_, index) => mayAgree(first[index], second[index]));
}

function mayAgree(a: unknown, b: unknown): boolean {
  // A user's predicate must never be handed a matcher.
  if (!hasMatcher(b)) return accepts(a, b);
  if (!hasMatcher(a)) return accepts(b, a);
  const texts = [format(a, WHOLE), format(b, WHOLE)];
  return texts[0] === texts[1] || texts.includes('arg.any()');
}

function accepts(wanted: unknown, value: unknown): boolean {
  return matchArguments({ args: [wanted], where: undefined }, [value]) !== undefined;
}

function hasMatcher(root: unknown): boolean {
  const values = new Set([root]);
  for (const value of values) {
    if (!isObject(value)) continue;
    if (isA(value, Matcher) || isAsymmetricMatcher(value)) return true;
    const view = viewOf(value);
    for (const inner of view ? [...Array.from(view.items), ...fieldsOf(view).values] : []) values.add(inner);
  }
  return false;
}
