import { callOut, entryPoints } from '../runtime/boundary.ts';
import { keptBehind } from '../values/as-it-was.ts';
import { format } from '../values/format.ts';
import type { AsymmetricMatcher, MatcherContext } from '../values/known-objects.ts';
import { typeOf } from '../values/value-type.ts';

/** Asks the matcher of a runner. Jest's and Vitest's bring their own comparison, and Jasmine's borrow the caller's. */
export function askForeignMatcher(
  matcher: AsymmetricMatcher,
  actual: unknown,
  context: MatcherContext,
): boolean {
  const args = '$$typeof' in matcher ? [actual] : [actual, jasmineTools(context)];
  return Boolean(callOut('user', matcher.asymmetricMatch, matcher, args));
}

/** What Jasmine calls `matchersUtil`. */
function jasmineTools(context: MatcherContext): object {
  return entryPoints({
    // Its matchers pass the sample first or second.
    equals: (a: unknown, b: unknown) =>
      context.attempt(a, keptBehind(b)) || context.attempt(b, keptBehind(a)),
    contains: (whole: unknown, part: unknown) => context.contains(part, keptBehind(whole)),
    pp: (value: unknown) => format(value),
  });
}

/** `sinon.match` and ts-mockito's matchers are typed `any`, so the compiler lets them through. */
export function isEngineMatcher(value: object): boolean {
  if (typeOf(value).kind === 'record') return false;
  return (
    ('test' in value && 'message' in value && 'and' in value && 'or' in value) ||
    ('match' in value &&
      Reflect.getPrototypeOf(Reflect.getPrototypeOf(value) ?? {})?.constructor?.name === 'Matcher')
  );
}
