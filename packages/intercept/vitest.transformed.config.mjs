import unitTests from '../../vitest.config.mjs';
import { intercept } from './dist/vite.mjs';

// The repository's unit tests, with every `new` and use of a function rewritten, in the packages' sources too.
export default {
  ...unitTests,
  plugins: [intercept({ functions: true })],
  test: { ...unitTests.test, setupFiles: ['packages/intercept/test/require-transform.ts'] },
};
