export default {
  testRunner: 'bundle',
  plugins: ['./conformance-tests/test/mutation/runner.mjs'],
  buildCommand: 'tsdown --config-loader native --config conformance-tests/test/mutation/tsdown.config.mjs',
  mutate: ['packages/abstractions/src/**/*.ts'],
  ignorePatterns: ['dist', 'artifacts', 'reports', 'bundle', 'consumer-tests'],
  disableTypeChecks: false,
  // The runner has its own, shorter limits.
  timeoutMS: 120_000,
  reporters: ['progress-append-only', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportMutants: false, reportTests: false },

  thresholds: { high: 95, low: 92, break: 92 },
};
