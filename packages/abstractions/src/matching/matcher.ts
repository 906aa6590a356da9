import { inLibrary } from '../runtime/boundary.ts';
import { Matcher } from '../values/known-objects.ts';
import { Comparison } from './comparison.ts';

export function createMatcher(test: Matcher['test'], describe: () => string): Matcher {
  return new Matcher(test, describe, actual => inLibrary(test, () => test(actual, new Comparison())));
}
