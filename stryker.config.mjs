export default {
  testRunner: 'conformance',
  plugins: ['./conformance-tests/test/mutation/runner.mjs'],
  // The core is an entry of its own, or the adapters' chunks would wait for the worker that waits for them.
  buildCommand: [
    'tsdown conformance-tests/test/mutation/worker.ts packages/abstractions/src/index.ts',
    '--no-config --no-dts --target es2022 --out-dir bundle --log-level error',
  ].join(' '),
  mutate: ['packages/abstractions/src/**/*.ts'],
  ignorePatterns: ['dist', 'artifacts', 'reports', 'consumer-tests'],
  disableTypeChecks: false,
  timeoutMS: 20_000,
  reporters: ['progress-append-only', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportMutants: false, reportTests: false },

  thresholds: { high: 95, low: 90, break: 90 },
};
