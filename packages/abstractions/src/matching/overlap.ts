import { Matcher } from '../values/known-objects.ts';
import { isA } from '../values/view.ts';
import { matchArguments, type ArgumentsPattern } from './arguments.ts';

/** Whether some call may match both patterns. Two matchers cannot be compared, so they are taken to agree. */
export function mayOverlap(a: ArgumentsPattern, b: ArgumentsPattern): boolean {
  if (!b.args) return !a.args || a.args.some(isMatcher) || matchArguments(b, a.args) !== undefined;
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
  if (isMatcher(a)) return isMatcher(b) || accepts(a, b);
  return accepts(b, a) || (!isMatcher(b) && accepts(a, b));
}

function accepts(wanted: unknown, value: unknown): boolean {
  return matchArguments({ args: [wanted], where: undefined }, [value]) !== undefined;
}

function isMatcher(value: unknown): boolean {
  return isA(value, Matcher);
}
