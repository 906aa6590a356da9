import type { fn } from '@vitest/spy';

const mayBeUnderVitest = typeof process === 'undefined' || process.env['VITEST'] !== undefined;

/**
 * The `vi` object, when Vitest is the runner. Vitest 5 has its own copy of `@vitest/spy`, and mocks from
 * any other escape its resets. Vitest need not be installed otherwise, so the import is dynamic.
 */
export const runnersVi: { fn: typeof fn } | undefined = mayBeUnderVitest
  ? await import('vitest').then(
      ({ vi }) => vi,
      () => undefined,
    )
  : undefined;
