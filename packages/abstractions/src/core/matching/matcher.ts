import { inLibrary } from '../runtime/boundary.ts';
import { keptBehind } from '../values/as-it-was.ts';
import { Matcher } from '../values/known-objects.ts';
import { undecided } from './arguments.ts';
import { Comparison } from './comparison.ts';

export function createMatcher(test: Matcher['test'], describe: () => string): Matcher {
  /** Inside a runner's matcher, which has no way to hand on that something is undecided. */
  const testAlone = (actual: unknown): boolean =>
    inLibrary(testAlone, () => {
      const comparison = new Comparison();
      const matched = test(keptBehind(actual), comparison);
      if (matched && comparison.lost.length > 0) throw undecided(comparison, 'the call');
      return matched;
    });
  return new Matcher(test, describe, testAlone);
}
