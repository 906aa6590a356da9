import unitTests from '../../vitest.config.mjs';
import { intercept } from './dist/vite.mjs';

// These only start programs, which the plugin does not reach.
const IN_OTHER_PROCESSES = [
  'conformance-tests/test/{cli,processes}.slow.test.ts',
  'tooling/test/docs.test.ts',
  'tooling/test/{commands,example,linting,recipes}.slow.test.ts',
  'packages/migrate/test/running/runners.slow.test.ts',
];
// It applies the transform itself.
const COMPILER_ORACLE = '**/source/oracle/**';

// The repository's unit tests, with every `new` and use of a function rewritten, in the packages' sources too.
export default {
  ...unitTests,
  plugins: [intercept({ functions: true })],
  test: {
    ...unitTests.test,
    exclude: [...IN_OTHER_PROCESSES, COMPILER_ORACLE],
    setupFiles: ['packages/intercept/test/require-transform.ts'],
  },
};
