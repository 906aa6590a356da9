// What to mutate is chosen by tooling/src/mutate.ts.
export default {
  testRunner: 'vitest',
  plugins: ['@stryker-mutator/vitest-runner'],
  // Every test imports the whole core, so all are related to every mutant.
  vitest: { configFile: 'tooling/vitest.mutation.config.mjs', related: false },
  ignorePatterns: ['dist', 'artifacts', 'reports', 'consumer-tests', '.released'],
  disableTypeChecks: false,
  reporters: ['progress-append-only', 'clear-text', 'html'],
  clearTextReporter: { reportMutants: false, reportTests: false },
};
