export default {
  testRunner: 'vitest',
  plugins: ['@stryker-mutator/vitest-runner'],
  vitest: { configFile: 'tooling/vitest.mutation.config.mjs', related: false },
  mutate: ['packages/abstractions/src/**/*.ts'],
  ignorePatterns: ['dist', 'artifacts', 'reports', 'consumer-tests'],
  disableTypeChecks: false,
  reporters: ['progress-append-only', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportMutants: false, reportTests: false },
  incremental: true,
  incrementalFile: 'reports/mutation/incremental.json',
  thresholds: { high: 95, low: 90, break: 90 },
};
