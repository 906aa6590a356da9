import unitTests, { coreTests } from '../vitest.config.mjs';

// What each mutant meets. Mutants are in the core, so one adapter will do.
export default {
  resolve: unitTests.resolve,
  test: {
    ...coreTests,
    include: [...coreTests.include, 'conformance-tests/test/adapters.test.ts'],
    env: { ENGINES: 'jest' },
    testTimeout: unitTests.test.testTimeout,
  },
};
